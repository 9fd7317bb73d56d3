// A random walk over the demo's controls in two tabs. It keeps its own account of what was played,
// from what the game's tag showed, and checks the page and its storage against that after each step.
import assert from 'node:assert/strict';
import { paste } from './demo.js';
import { travel } from './demo-games.js';

const LINKS = [
  'opponent=friend&first=x&size=3&moves=a1_b1_a2',
  'opponent=easy&first=x&size=3&moves=b2_a1',
  'opponent=friend&first=o&size=4&moves=',
];

const pick = (list, number) => list[number % list.length];

/** Each runs in the page, and gets a random number. Only these may change a game. */
const MOVES = {
  move: (number) => window.walk.move(number),
  finish: async (number) => {
    for (let count = 0; count < 16; count++) await window.walk.move(number + 7 * count);
  },
  undo: () => window.walk.pressPart('undo'),
  redo: () => window.walk.pressPart('redo'),
};

const CONTROLS = {
  newGame: () => window.walk.pressPart('new-game'),
  size: (number) => window.walk.press('[name=size]:is([value="3"], [value="4"])', number),
  opponent: (number) => window.walk.press('[name=opponent]:not([value=online])', number),
  friend: () => window.walk.press('[name=opponent][value=friend]', 0),
  computer: () => window.walk.press('[name=opponent][value=computer]', 0),
  first: (number) => window.walk.press('[name=first]', number),
  strength: (number) => {
    const slider = document.querySelector('#step');
    if (slider) Object.assign(slider, { value: number % 3 }).dispatchEvent(new Event('change'));
  },
  score: (number) => window.walk.press('#clear-score, #restore-score:not([hidden])', number),
  notice: (number) => window.walk.press('#leave, #leave-past, #leave-puzzle', number),
  past: () => window.walk.press('#past', 0),
  listed: (number) => window.walk.press('.resume, #past-list a, #review-past', number),
  puzzle: () => window.walk.press('#more-puzzles', 0),
};

/** Each step alone, and some runs of steps that chance would seldom bring together. */
export const RUNS = [
  ...Object.keys({ ...MOVES, ...CONTROLS }),
  ...['link', 'file', 'reload', 'back', 'forward', 'tab'],
  'move move',
  'friend move computer',
  'friend newGame move size computer size',
  'move newGame move',
  'newGame move newGame move listed',
  'move newGame strength undo',
  'link move notice',
  'past listed',
  'finish undo',
  'finish reload undo finish',
  'finish opponent undo redo',
  'finish score undo finish',
  'friend tab size computer tab reload',
].map((run) => run.split(' '));

/** Gives each page that loads the helpers that the steps call. */
export const prepareWalk = (page) =>
  page.evaluateOnNewDocument(() => {
    const board = () => document.querySelector('#table tic-tac-toe');
    const nextTask = () => new Promise((resolve) => setTimeout(resolve));
    const isDrawn = () =>
      document.querySelector('#table :is(tic-tac-toe, tic-tac-toe-puzzle), past-games h2');
    window.walk = {
      press(selector, number) {
        const all = document.querySelectorAll(selector);
        all[number % all.length]?.click();
      },
      pressPart: (part) => board()?.shadowRoot.querySelector(`[part=${part}]`)?.click(),
      async move(number) {
        const free = board()
          ?.game.board.flat()
          .flatMap((mark, index) => (mark ? [] : index));
        if (board()?.game.currentPlayer) board().play(free[number % free.length]);
        await this.settle();
      },
      /** The computer hurries in this tab only, as it would if the other were in the background. */
      async settle() {
        for (let tries = 0; tries < 5000 && !(await nextTask(), isDrawn()); tries++);
        const tag = board();
        if (tag?.thinking) await Object.assign(tag, { delay: 0 }).settled;
        if (tag) tag.delay = null;
        await nextTask();
      },
      screen() {
        const text = (selector) => document.querySelector(selector)?.textContent.trim();
        const { game, score, computer, level, strength, size } = board() ?? {};
        return {
          address: location.hash,
          heading: text('#play h2'),
          chosen: [...document.querySelectorAll('#side :checked, #step')]
            .map(({ value }) => value)
            .join(),
          ...(game && {
            series: history.state?.guest?.id ?? String(size),
            moves: game.moves.join(' '),
            result: game.status === 'tie' ? 'tie' : game.winner,
            score: { ...score },
            opponent: computer
              ? String(strength ?? { easy: 0, medium: 3, hard: 10 }[level])
              : 'friend',
          }),
        };
      },
      series: () =>
        Object.keys(localStorage)
          .filter((key) => key.includes(':series:'))
          .map((key) => JSON.parse(localStorage[key])),
      async past() {
        const done = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const name = 'tic-tac-toe-demo:past';
        if (!(await indexedDB.databases()).some((database) => database.name === name)) return [];
        const database = await done(indexedDB.open(name));
        const stored = await done(database.transaction('shelf').objectStore('shelf').get('games'));
        database.close();
        return stored?.games ?? [];
      },
      /** Whether the game on show is the stored one. Another tab's change takes a moment to arrive. */
      isUpToDate() {
        const { series, moves } = this.screen();
        const stored = this.series().find(({ id }) => id === series);
        return !stored || stored.games[0].options.moves.join(' ') === moves;
      },
    };
  });

const look = (page) =>
  page.evaluate(async () => {
    const { walk } = window;
    await walk.settle();
    return { screen: walk.screen(), all: walk.series(), past: await walk.past() };
  });

async function take(page, step, number) {
  if (step === 'reload') return page.reload();
  if (step === 'back' || step === 'forward') {
    const isPossible = await page.evaluate(
      `navigation.${step === 'back' ? 'canGoBack' : 'canGoForward'}`,
    );
    return isPossible && travel(page, step === 'back' ? -1 : 1);
  }
  if (step === 'link' || step === 'file') {
    const text =
      step === 'link' ? `#${pick(LINKS, number)}&v=1` : pick(['b2 c3', 'a1 b1 a2 b2 a3'], number);
    const before = await page.evaluateHandle(() => ({
      tag: document.querySelector('tic-tac-toe'),
      hash: location.hash,
    }));
    await paste(page, text);
    // A file's reader has to be fetched, and then there is a new tag.
    if (step === 'file')
      await before.evaluate(async ({ tag, hash }) => {
        const isSame = () =>
          hash === location.hash && document.querySelector('tic-tac-toe') === tag;
        for (let tries = 0; tries < 5000 && isSame(); tries++)
          await new Promise((resolve) => setTimeout(resolve));
      });
  }
  const inPage = MOVES[step] ?? CONTROLS[step];
  if (inPage) await page.evaluate(inPage, number);
  return page.evaluate(() => new Promise(requestAnimationFrame));
}

/** Takes the steps, each `[name, number]`. It returns the games that were played, by their ids. */
export async function walk(tabs, steps) {
  const played = new Map();
  let page = tabs[0];
  await page.bringToFront();
  let before = await look(page);

  for (const [index, [step, number]] of steps.entries()) {
    const where = `after ${steps
      .slice(Math.max(0, index - 12), index + 1)
      .map(([name]) => name)
      .join(' ')} (step ${index})`;
    if (step === 'tab') await (page = tabs.find((tab) => tab !== page)).bringToFront();
    await take(page, step, number);
    await look(page);
    for (const tab of tabs) await tab.waitForFunction('walk.isUpToDate()', { polling: 10 });
    const now = await look(page);
    const { screen } = now;
    if (step === 'reload')
      assert.deepEqual(screen, before.screen, `A reload changed the screen ${where}`);

    const series = now.all.find(({ id }) => id === screen.series);
    const id = series?.games[0].id;
    const earlier = before.all.find(({ id }) => id === screen.series)?.games[0];
    const isMove = (step === 'move' || step === 'finish') && before.screen.moves !== screen.moves;
    const isRedone =
      step === 'redo' &&
      earlier !== undefined &&
      [...earlier.options.moves, ...earlier.undone].join(' ').startsWith(screen.moves);
    // The computer moves when it is let take over, and in its own game wherever that is shown.
    const isReply =
      played.has(id) &&
      !isRedone &&
      screen.opponent !== 'friend' &&
      screen.moves.startsWith(played.get(id).moves) &&
      screen.moves.length === played.get(id).moves.length + 3 &&
      (played.get(id).opponent !== 'friend' || step === 'notice');
    const isStep = (step === 'undo' || step === 'redo') && played.has(id) && earlier?.id === id;
    const isLinkedReply =
      step === 'link' && played.has(id) && screen.moves.startsWith(played.get(id).moves);
    if (isMove || isReply) played.set(id, { ...screen });
    else if (isStep || isLinkedReply)
      played.set(id, { ...screen, opponent: played.get(id).opponent });

    checkGames(now, played, where);
    if (series) {
      const current = series.scores[screen.opponent]?.at(-1) ?? { x: 0, o: 0, tie: 0 };
      assert.deepEqual(screen.score, current, `The score on show ${where}`);
    }
    before = now;
  }
  return played;
}

function checkGames({ all, past }, played, where) {
  const kept = all.flatMap(({ games }) => games);
  const finished = [...played].filter(([, { result }]) => result);
  for (const [id, { moves, result }] of played) {
    const copies = kept
      .filter((game) => game.id === id)
      .map(({ options }) => options.moves.join(' '));
    if (!result || copies.length > 0)
      assert.deepEqual(copies, [moves], `A game was lost or changed ${where}`);
  }
  assert.deepEqual(
    past.map(({ sitting, options }) => `${sitting} ${options.moves.join(' ')}`).sort(),
    finished.map(([id, { moves }]) => `${id} ${moves}`).sort(),
    `The past games ${where}`,
  );
  const points = all.flatMap(({ id, scores }) =>
    Object.entries(scores).flatMap(([opponent, list]) =>
      list
        .flatMap(Object.entries)
        .flatMap(([result, count]) => Array(count).fill(`${id} ${opponent} ${result}`)),
    ),
  );
  assert.deepEqual(
    points.sort(),
    finished.map(([, game]) => `${game.series} ${game.opponent} ${game.result}`).sort(),
    `The points ${where}`,
  );
}
