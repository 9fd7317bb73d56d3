import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { createGame, writeRecord } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';
import { fc } from '../support/fast-check.bundle.js';
import {
  cell,
  errorsOf,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  spoken,
  statusText,
  X_WINS,
} from '../support/board.js';

const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar'];

const imageOf = (element, pseudo) => getComputedStyle(element, pseudo).backgroundImage;
const imageOn = (board, square) => imageOf(cell(board, square).shadowRoot.querySelector('svg'));
const colourOf = (image) =>
  image.includes('rgb(35, 35, 38)') ? 'black' : image.includes('gradient') && 'white';

/** Every text and accessible name in a tag, through shadow roots. */
function textsIn({ shadowRoot }) {
  return [...(shadowRoot?.querySelectorAll('*') ?? [])].flatMap((element) => [
    element.children.length === 0 ? element.textContent : '',
    element.getAttribute('aria-label') ?? '',
    ...textsIn(element),
  ]);
}

async function mountCard(markup) {
  const tag = await fixture(markup);
  await tag.settled;
  return [tag, tag.shadowRoot.querySelector('tic-tac-toe-board')];
}

describe('look="stones"', () => {
  it('names the sides Black and White, and keeps x and o for programs', async () => {
    const { board, events } = await mountPage('<tic-tac-toe look="stones"></tic-tac-toe>');
    expect(statusText(board)).to.equal('Black’s turn');
    await playAll(board, X_WINS.slice(0, 2));
    expect(spoken(board)).to.equal('White played b1. Black’s turn');
    await playAll(board, X_WINS.slice(2));
    expect([statusText(board), cell(board, 'b1').getAttribute('aria-label')]).to.deep.equal([
      'Black wins',
      'b1, White',
    ]);
    expect([
      events[0].detail.player,
      board.game.winner,
      part(board, 'cell-o').square,
    ]).to.deep.equal(['x', 'x', 'b2']);
    await expect(board).to.be.accessible();
  });

  it('gives the black stones to whoever moves first or, from a position, to X', async () => {
    for (const [attributes, black] of [
      ['', 'x'],
      ['first="o"', 'o'],
      ['first="o" position="x../.../..."', 'x'],
    ]) {
      const board = await mount(`look="stones" moves="a1 b1" ${attributes}`);
      for (const square of ['a1', 'b1']) {
        const isBlack = cell(board, square).mark === black;
        expect(colourOf(imageOn(board, square))).to.equal(isBlack ? 'black' : 'white');
        expect(cell(board, square).getAttribute('aria-label')).to.include(
          isBlack ? 'Black' : 'White',
        );
      }
    }
  });

  it('swaps the colours when the players take turns to start', async () => {
    const board = await mount('look="stones" first="alternate"');
    board.reset();
    await playAll(board, ['b2']);
    expect([
      cell(board, 'b2').mark,
      colourOf(imageOn(board, 'b2')),
      statusText(board),
    ]).to.deep.equal(['o', 'black', 'White’s turn']);
  });

  it('shows stones in the score, the modal and the list of moves', async () => {
    const board = await mount('look="stones"');
    await playAll(board, X_WINS);
    const marks = [
      ...part(board, 'score').querySelectorAll('svg'),
      modal(board).shadowRoot.querySelector('.mark'),
    ];
    expect(marks.map((mark) => colourOf(imageOf(mark)))).to.deep.equal(['black', 'white', 'black']);
    await board.review();
    await board.settled;
    const entries = [...board.shadowRoot.querySelectorAll('[part=move]')].slice(0, 2);
    expect(entries.map((entry) => colourOf(imageOf(entry, '::before')))).to.deep.equal([
      'black',
      'white',
    ]);
  });

  it('leaves no X or O in any text of any tag, in any language', async () => {
    for (const lang of LANGUAGES) {
      const game = await mount(`look="stones" lang="${lang}" computer="o" delay="0" seed="1"`);
      await playAll(game, ['a1']);
      await game.review();
      await game.settled;
      const [replay] = await mountCard(
        `<tic-tac-toe-replay look="stones" lang="${lang}" numbers>${X_WINS.join(' ')}</tic-tac-toe-replay>`,
      );
      const [puzzle] = await mountCard(
        `<tic-tac-toe-puzzle look="stones" lang="${lang}" position="xo./.x./..o" delay="0"></tic-tac-toe-puzzle>`,
      );
      puzzle.play('a1');
      await puzzle.settled;
      const texts = [game, replay, puzzle].flatMap(textsIn).join(' ');
      expect(texts, lang).not.to.match(/\b[XO]\b|undefined/);
      expect(/Black|White/.test(texts), lang).to.equal(lang === 'en');
    }
  });

  it('draws O as Black in a replay and a puzzle that O began', async () => {
    const [replay, inReplay] = await mountCard(
      `<tic-tac-toe-replay look="stones">${writeRecord(createGame({ first: 'o', moves: 'a1 b2' }))}</tic-tac-toe-replay>`,
    );
    const [puzzle, inPuzzle] = await mountCard(
      '<tic-tac-toe-puzzle look="stones" first="o" moves="a1 b1 a2 b2"></tic-tac-toe-puzzle>',
    );
    for (const board of [inReplay, inPuzzle])
      expect([cell(board, 'a1').mark, colourOf(imageOn(board, 'a1'))]).to.deep.equal([
        'o',
        'black',
      ]);
    expect(inReplay.shadowRoot.querySelector('[role=img]').getAttribute('aria-label')).to.include(
      'Black on a1.',
    );
    const task = puzzle.shadowRoot.querySelector('[part=task]');
    expect([task.textContent.trim(), colourOf(imageOf(task.querySelector('svg')))]).to.deep.equal([
      'Black to play and win in 1',
      'black',
    ]);
    replay.messages = { black: 'Slate' };
    await replay.settled;
    expect(textsIn(replay).join(' ')).not.to.include('Black');
  });

  it('changes without touching the game, and refuses another word', async () => {
    const { board, events } = await mountPage('<tic-tac-toe moves="b2"></tic-tac-toe>');
    await Object.assign(board, { look: 'Stones' }).settled;
    await Object.assign(board, { look: 'pebbles' }).settled;
    expect([board.look, board.moves, statusText(board)]).to.deep.equal([
      'stones',
      ['b2'],
      'White’s turn',
    ]);
    expect(errorsOf(events).map(({ message }) => message)).to.deep.equal([
      'look cannot be "pebbles": use marks or stones.',
    ]);
    await Object.assign(board, { look: null }).settled;
    expect([imageOn(board, 'b2'), statusText(board)]).to.deep.equal(['none', 'O’s turn']);
  });

  it('takes a press in the corner of a square, also on one that shows a preview', async () => {
    const board = await mount('look="stones" size="7" confirm="always"');
    const { x, y } = cell(board, 'c3').getBoundingClientRect();
    for (let press = 0; press < 2; press++) {
      await sendMouse({ type: 'click', position: [Math.ceil(x + 2), Math.ceil(y + 2)] });
      await board.settled;
    }
    expect(board.moves).to.deep.equal(['c3']);
  });

  it('has a line through the centre of every square, on generated boards', async () => {
    const side = fc.integer({ min: 3, max: 20 });
    for (const [columns, rows] of fc.sample(fc.tuple(side, side), 8)) {
      const board = await mount(`look="stones" size="${columns}x${rows}"`);
      const grid = part(board, 'grid');
      for (const square of ['a1', 'b2', `${String.fromCharCode(96 + columns)}${rows}`]) {
        const { x, y, width, height } = cell(board, square).getBoundingClientRect();
        const centre = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(
          grid.getScreenCTM().inverse(),
        );
        expect(centre.x).to.be.closeTo(square.charCodeAt(0) - 97, 0.08);
        expect(centre.y).to.be.closeTo(rows - Number(square.slice(1)), 0.08);
      }
      const { x, y, width, height } = grid.querySelector('.edges').getBBox();
      expect([x, y, width, height]).to.deep.equal([0, 0, columns - 1, rows - 1]);
    }
  });
});

describe('a page’s own image', () => {
  for (const look of ['marks', 'stones']) {
    it(`takes the place of one side’s ${look}`, async () => {
      const image = 'linear-gradient(rgb(1, 2, 3), rgb(4, 5, 6))';
      const board = await mount(`look="${look}" moves="a1 b1" style="--ttt-x-image: ${image}"`);
      const strokeOn = (square) =>
        getComputedStyle(cell(board, square).shadowRoot.querySelector('path')).stroke;
      expect([imageOn(board, 'a1'), strokeOn('a1')]).to.deep.equal([image, 'none']);
      expect([imageOn(board, 'b1') === 'none', strokeOn('b1') !== 'none']).to.deep.equal(
        Array(2).fill(look === 'marks'),
      );
    });
  }
});
