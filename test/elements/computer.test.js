import { expect } from '@open-wc/testing';
import { chooseMove, createGame } from 'tic-tac-toe-element/game';
import {
  click,
  clickAll,
  mount,
  part,
  playAll,
  record,
  statusText,
  typesOf,
  withReplaced,
  X_WINS,
} from '../support/board.js';
import { refusal } from '../support/refusal.js';

const QUICK = 'computer delay="0" level="hard" seed="1"';
const STALLED = 'computer delay="600000" seed="1"';

/** A whole game, begun after a board's search, by the end of which that search would have replied. */
const outlastSearch = () => mount('computer="both" delay="0" seed="1"');

describe('the computer', () => {
  it('replies to a click', async () => {
    const board = await mount(QUICK);
    const events = record(board);
    await clickAll(board, ['a1']);
    expect(events.filter(({ type }) => type === 'player-move').at(-1).detail).to.deep.equal({
      player: 'o',
      square: 'b2',
      source: 'computer',
    });
    expect([board.thinking, statusText(board)]).to.deep.equal([false, 'X’s turn']);
  });

  it('opens when it is first, after every reset too', async () => {
    const board = await mount(`${QUICK} first="o"`);
    expect(board.game.plays).to.deep.equal({ x: 0, o: 1 });
    await clickAll(board, ['new-game']);
    expect([board.game.plays, board.undo()]).to.deep.equal([{ x: 0, o: 1 }, false]);
  });

  it('lets nobody move for it', async () => {
    const board = await mount(STALLED);
    const { moves } = board.play('b2');
    const events = record(board);
    await click(board, 'a1');
    expect(await refusal(() => board.play('a1'))).to.include({
      code: 'computer-turn',
      message: '"a1" cannot be played: the computer is on move. Await settled first.',
    });
    expect([board.moves, events, board.thinking, statusText(board)]).to.deep.equal([
      moves,
      [],
      true,
      'Computer is thinking…',
    ]);
  });

  it('holds its mark back until the delay is over', async () => {
    const board = await mount('computer delay="1234" seed="1"');
    const timers = [];
    await withReplaced(window, { setTimeout: (...timer) => timers.push(timer) }, () =>
      board.play('b2'),
    );
    await outlastSearch();
    expect([timers.map(([, delay]) => delay), board.moves]).to.deep.equal([[1234], ['b2']]);
    timers[0][0]();
    await board.settled;
    expect(board.moves).to.have.length(2);
  });

  for (const [name, interrupt, moves] of [
    ['reset', (board) => board.reset(), []],
    ['undo', (board) => board.undo(), []],
    ['a new position', (board) => (board.moves = 'a1 a2'), ['a1', 'a2']],
    ['a new size', (board) => (board.size = 4), []],
    ['a change to two people', (board) => (board.computer = null), ['b2']],
    ['removal', (board) => board.remove(), ['b2']],
  ]) {
    it(`never lands a reply after ${name}`, async () => {
      const board = await mount(QUICK);
      board.play('b2');
      interrupt(board);
      await outlastSearch();
      await board.settled;
      expect(board.moves).to.deep.equal(moves);
    });
  }

  it('starts again with a changed setting, and moves once', async () => {
    const board = await mount(STALLED);
    board.play('b2');
    board.delay = 0;
    await board.settled;
    expect(board.moves).to.have.length(2);
  });

  it('undoes and redoes to the person’s turn, and through a finish', async () => {
    const board = await mount(`${QUICK} moves="a1 b2 a2 a3"`);
    await playAll(board, ['b3']);
    expect(board.score.o).to.equal(1);
    const lengths = ['undo', 'undo', 'redo', 'redo'].map(
      (step) => board[step]() && board.moves.length,
    );
    expect([lengths, board.score.o]).to.deep.equal([[4, 2, 4, 6], 1]);
  });

  it('plays both sides, the same way for the same seed', async () => {
    const games = [];
    for (const seed of [5, 5, 6])
      games.push((await mount(`computer="both" delay="0" size="4" seed="${seed}"`)).game);
    expect(games[0].currentPlayer).to.equal(null);
    expect(games[0]).to.deep.equal(games[1]).and.not.deep.equal(games[2]);
  });

  it('gives the same reply as chooseMove on a large board', async () => {
    const board = await mount(`${QUICK} size="15" moves="h8 i9 i7"`);
    expect(board.moves[3]).to.equal(
      await chooseMove(createGame({ size: 15, moves: 'h8 i9 i7' }), { seed: 1 }),
    );
  });
});

describe('a hint', () => {
  it('highlights the best square at any level, plays nothing, and goes with the next move', async () => {
    const board = await mount('level="easy" moves="a1" seed="1"');
    const events = record(board);
    expect(await board.hint()).to.equal('b2');
    await board.settled;
    expect([part(board, 'cell-hinted').square, typesOf(events)]).to.deep.equal(['b2', []]);
    await playAll(board, ['c3']);
    expect(part(board, 'cell-hinted')).to.equal(null);
  });

  it('comes from the button too', async () => {
    const board = await mount('moves="a1 b1 a2 b2"');
    await clickAll(board, ['hint']);
    expect(part(board, 'cell-hinted').square).to.equal('a3');
  });

  it('is cancelled by a move or by removal', async () => {
    for (const interrupt of [(board) => board.play('b2'), (board) => board.remove()]) {
      const board = await mount();
      const hint = board.hint();
      interrupt(board);
      expect((await refusal(() => hint)).name).to.equal('AbortError');
      expect(part(board, 'cell-hinted')).to.equal(null);
    }
  });

  it('is refused in a finished game and on the computer’s turn', async () => {
    const finished = await mount(`moves="${X_WINS}"`);
    const waiting = await mount(STALLED);
    waiting.play('b2');
    const errors = [await refusal(() => finished.hint()), await refusal(() => waiting.hint())];
    expect(errors.map(({ code }) => code)).to.deep.equal(['game-over', 'computer-turn']);
  });
});
