// Ways to look at the demo's games, for the tests that move between its boards, lists and tabs.
import { textOf } from './demo.js';
import { open, stateOf } from './pages.js';

export const WIN = ['a1', 'b1', 'a2', 'b2', 'a3'];

export async function reload(page, selector = '#table tic-tac-toe') {
  await page.reload();
  await page.waitForSelector(selector);
}

export const openTab = (page, url = page.url()) => open(page.browserContext(), url);

/** Goes back or forward, and waits until the page has drawn what is there. */
export const travel = (page, steps) =>
  page.evaluate(async (steps) => {
    history.go(steps);
    await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
    await new Promise(requestAnimationFrame);
  }, steps);

export const scoreOf = async (page) => Object.values((await stateOf(page)).score).join('–');

/** Makes the computer answer at once, with the first free one of these squares. */
export const letComputerPlay = (page, squares) =>
  page.$eval(
    '#table tic-tac-toe',
    (board, squares) => {
      board.delay = 0;
      board.engine = ({ moves }) => squares.find((square) => !moves.includes(square));
    },
    squares,
  );

export const lists = (page, count, list = '#past-list') =>
  page.waitForFunction(
    (count, list) =>
      document.querySelector('#past-list') &&
      document.querySelectorAll(`${list} li`).length === count,
    { polling: 20 },
    count,
    list,
  );

/** The moves of each game in a list, once it is on show. */
export async function listedMoves(page, list = '#past-list') {
  await page.waitForSelector('#past-list');
  return page.$$eval(`${list} tic-tac-toe-board`, (all) => all.map(({ moves }) => moves.join(' ')));
}

/** The puzzle on show. */
export async function puzzleOn(page) {
  await page.waitForSelector('#table tic-tac-toe-puzzle');
  return page.$eval('#table tic-tac-toe-puzzle', async (puzzle) => {
    await Object.assign(puzzle, { delay: 0 }).settled;
    return { game: puzzle.game, winIn: puzzle.winIn, state: puzzle.state };
  });
}

/** Solves it as a person would who asks for each hint. */
export async function solve(page) {
  await page.bringToFront();
  await puzzleOn(page);
  await page.$eval('#table tic-tac-toe-puzzle', async (puzzle) => {
    for (let moves = 0; moves < 20 && puzzle.state === 'solving'; moves++) {
      puzzle.play(await puzzle.hint());
      await puzzle.settled;
    }
  });
}

export const solvedCount = async (page) => Number(/\d+/.exec(await textOf(page, '#progress')));
