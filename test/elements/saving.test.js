import { expect, oneEvent } from '@open-wc/testing';
import {
  errorsOf,
  marks,
  modal,
  mount,
  mountPage,
  playAll,
  withReplaced,
  X_WINS,
} from '../support/board.js';

const FIXTURE = await (await fetch('/test/compat/stored/saved-v1.json')).text();
const FIXTURE_BOARD = 'size="7x6" in-a-row="4"';

const open = (attributes = '') =>
  mountPage(`<tic-tac-toe storage-key="game" ${attributes}></tic-tac-toe>`);

function reopen(board, attributes) {
  board.remove();
  return open(attributes);
}

describe('saving', () => {
  beforeEach(() => localStorage.clear());

  it('stores nothing without a key, or before the first move', async () => {
    await playAll(await mount(), X_WINS);
    await open('size="4"');
    expect(localStorage).to.have.length(0);
  });

  it('opens format 1 whole, and writes it back the same', async () => {
    localStorage.setItem('game', FIXTURE);
    const { board, events } = await open(FIXTURE_BOARD);
    expect([errorsOf(events), board.score]).to.deep.equal([[], { x: 2, o: 3, tie: 1 }]);
    expect(marks(board)).to.deep.equal({ d1: 'o', d2: 'x', e1: 'o', e2: 'x', f1: 'o' });
    board.redo();
    board.redo();
    expect([board.game.winner, board.score.o]).to.deep.equal(['o', 4]);
    board.undo();
    board.undo();
    expect(localStorage.getItem('game')).to.equal(FIXTURE);
  });

  it('scores a finished game once, however often it is reopened', async () => {
    let { board } = await open();
    await playAll(board, X_WINS);
    for (let time = 0; time < 2; time++) ({ board } = await reopen(board));
    expect([board.game.winner, board.score.x, modal(board).open]).to.deep.equal(['x', 1, false]);
    board.undo();
    expect(board.score.x).to.equal(0);
  });

  it('resumes the computer’s turn', async () => {
    const { board } = await open('computer delay="600000" seed="1"');
    board.play('b2');
    expect((await reopen(board, 'computer delay="0" seed="1"')).board.moves).to.have.length(2);
  });

  it('carries on alternating', async () => {
    const { board } = await open('first="alternate"');
    board.play('b2');
    board.reset();
    expect((await reopen(board, 'first="alternate"')).board.game.first).to.equal('o');
  });

  it('lets moves win over the saved game, but keeps its score', async () => {
    localStorage.setItem('game', FIXTURE);
    const { board } = await open(`${FIXTURE_BOARD} moves="a1"`);
    expect([marks(board), board.score.o]).to.deep.equal([{ a1: 'x' }, 3]);
  });

  it('does not take an empty moves for a position', async () => {
    localStorage.setItem('game', FIXTURE);
    expect((await open(`${FIXTURE_BOARD} moves=""`)).board.moves).to.have.length(5);
  });

  it('finds the saved game when the size arrives after the key', async () => {
    localStorage.setItem('game', FIXTURE);
    const { board } = await open();
    Object.assign(board, { size: '7x6', inARow: 4 });
    expect(board.game.moves).to.have.length(5);
  });

  it('saves the game in hand under a key given later, and a new board over its own', async () => {
    const board = await mount();
    await playAll(board, X_WINS);
    board.reset();
    board.storageKey = 'game';
    await board.settled;
    expect(JSON.parse(localStorage.getItem('game')).score.x).to.equal(1);
    board.size = 4;
    await board.settled;
    expect([localStorage.length, JSON.parse(localStorage.getItem('game')).size]).to.deep.equal([
      1,
      '4x4',
    ]);
  });

  it('keeps two games on one page and one key in step, even after time away', async () => {
    const { board: one } = await open();
    const { board: two, page } = await open();
    one.play('b2');
    await two.settled;
    two.play('a1');
    two.remove();
    await one.settled;
    one.play('c3');
    page.append(two);
    await two.settled;
    expect(two.moves).to.deep.equal(['b2', 'a1', 'c3']);
  });

  it('writes nothing from a clone that is never on the page, until a script plays on it', async () => {
    const { board } = await open('moves="b2"');
    await playAll(board, ['a1']);
    const saved = localStorage.getItem('game');
    const clone = board.cloneNode();
    await oneEvent(clone, 'game-change');
    expect([localStorage.getItem('game'), board.moves]).to.deep.equal([saved, ['b2', 'a1']]);
    clone.play('c3');
    expect(JSON.parse(localStorage.getItem('game')).moves).to.deep.equal(['b2', 'c3']);
  });

  it('replies for a game on the same key that left in mid-thought', async () => {
    const { board: leaver } = await open('computer delay="600000" seed="1"');
    const { board } = await open('computer delay="0" seed="1"');
    leaver.play('b2');
    leaver.remove();
    await board.settled;
    expect(board.moves).to.have.length(2);
  });

  const changed = (fields) => JSON.stringify({ ...JSON.parse(FIXTURE), ...fields });
  for (const [name, text, cause] of [
    ['cut short', FIXTURE.slice(0, 50), 'is damaged'],
    ['someone else’s', 'null', 'is damaged'],
    ['an illegal game', changed({ moves: ['d1', 'd1'] }), 'is damaged'],
    ['an illegal redo list', changed({ undone: ['d1'] }), 'is damaged'],
    ['a negative score', changed({ score: { x: -1, o: 0, tie: 0 } }), 'is damaged'],
    ['from a newer release', changed({ version: 2 }), 'is from a newer release (format 2)'],
    ['for another board', changed({ size: '8x8' }), 'is for another board (8x8, 4 in a row)'],
  ]) {
    it(`reports data that is ${name}, leaves it alone, and saves beside it`, async () => {
      localStorage.setItem('game', text);
      const { board, events } = await open(FIXTURE_BOARD);
      await playAll(board, ['a1', 'a2']);
      expect(errorsOf(events).map(({ code }) => code)).to.deep.equal(['storage']);
      expect(errorsOf(events)[0].message).to.include(`storage-key "game" ${cause}`);
      expect((await reopen(board, FIXTURE_BOARD)).board.moves).to.deep.equal(['a1', 'a2']);
      expect(localStorage.getItem('game')).to.equal(text);
    });
  }

  it('leaves alone what a newer release writes in the middle of a game', async () => {
    const { board, events } = await open();
    board.play('b2');
    localStorage.setItem('game', '{"version":2}');
    await playAll(board, ['a1']);
    expect([localStorage.getItem('game'), errorsOf(events).length]).to.deep.equal([
      '{"version":2}',
      1,
    ]);
  });

  for (const [state, method, name] of [
    ['full', 'setItem', 'QuotaExceededError'],
    ['blocked', 'getItem', 'SecurityError'],
  ]) {
    it(`plays on when storage is ${state}, and reports it once`, async () => {
      const fail = () => {
        throw new DOMException('', name);
      };
      await withReplaced(Storage.prototype, { [method]: fail }, async () => {
        const { board, events } = await open();
        await playAll(board, X_WINS);
        expect(board.score.x).to.equal(1);
        expect(errorsOf(events).map(({ code, message }) => [code, message])).to.deep.equal([
          ['storage', `The game is not being saved under storage-key "game": storage is ${state}.`],
        ]);
      });
    });
  }
});
