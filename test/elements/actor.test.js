import { expect } from '@open-wc/testing';
import { createGame } from 'tic-tac-toe-element/game';
import {
  clickAll,
  errorsOf,
  marks,
  mount,
  part,
  playAll,
  record,
  spoken,
  typesOf,
  withReplaced,
} from '../support/board.js';
import { refusal } from '../support/refusal.js';

const SCORE = { x: 1, o: 0, tie: 0 };
const matchOf = (game) => ({ game, undone: [], score: SCORE, counts: false });

describe('an event sent to the actor', () => {
  const cases = [
    [{ type: 'play', square: 'c3' }, (board) => board.play('c3')],
    [{ type: 'undo' }, (board) => board.undo()],
    [{ type: 'reset' }, (board) => board.reset()],
    [{ type: 'hint' }, (board) => board.hint()],
    ...[
      { level: 'hard', delay: 5 },
      { computer: 'x' },
      { size: '7x6', inARow: 4 },
      { size: 5 },
    ].map((setup) => [{ type: 'configure', setup }, (board) => Object.assign(board, setup)]),
  ];
  for (const [event, call] of cases) {
    it(`does what its property or method does: ${JSON.stringify(event)}`, async () => {
      const results = [];
      for (const act of [call, (board) => board.actor.send(event)]) {
        const board = await mount('moves="b2 a1" delay="0" seed="1"');
        const events = record(board);
        act(board);
        await board.settled;
        const { game, size, inARow, computer, level, delay } = board;
        const attributes = [...board.attributes].map(({ name, value }) => name + value).sort();
        const shown = [marks(board), spoken(board), part(board, 'cell-hinted')?.square];
        results.push([
          game,
          size,
          inARow,
          computer,
          level,
          delay,
          attributes,
          shown,
          typesOf(events),
        ]);
      }
      expect(results[1]).to.deep.equal(results[0]);
    });
  }

  it('leaves the properties in agreement after a load, and outlasts the next setting', async () => {
    const board = await mount('size="4"');
    board.actor.send({ type: 'configure', setup: { first: 'o', level: 'easy' } });
    board.actor.send({
      type: 'load',
      match: matchOf(createGame({ size: 7, inARow: 4, moves: 'g7' })),
    });
    board.xName = 'Red';
    await board.settled;
    expect(board).to.deep.include({
      size: 7,
      inARow: 4,
      first: 'o',
      level: 'easy',
      moves: ['g7'],
      score: SCORE,
    });
  });

  it('is taken off the page too', () => {
    const board = document.createElement('tic-tac-toe');
    board.actor.send({ type: 'play', square: 'b2' });
    expect(board.moves).to.deep.equal(['b2']);
  });
});

describe('a failure', () => {
  async function expectPlayable(board, events, codes) {
    await board.settled;
    expect([errorsOf(events).map(({ code }) => code), board.moves]).to.deep.equal([codes, ['b2']]);
    await clickAll(board, ['a1']);
    expect(marks(board)).to.include({ b2: 'x', a1: 'o' });
  }

  const game = createGame({ moves: 'c3' });
  for (const [event, code] of [
    [{ type: 'configure', setup: { level: 'expert' } }, 'bad-setting'],
    [{ type: 'configure', setup: 'hard' }, 'bad-setting'],
    [{ type: 'load' }, 'bad-setting'],
    [{ type: 'load', match: {} }, 'bad-setting'],
    [{ type: 'load', match: matchOf({ ...game, moves: ['a1'] }) }, 'bad-setting'],
    [{ type: 'load', match: { ...matchOf(game), undone: ['c3'] } }, 'occupied'],
    [{ type: 'load', match: { ...matchOf(game), score: { x: -1 } } }, 'bad-setting'],
  ]) {
    it(`is reported, and changes nothing, for ${JSON.stringify(event).slice(0, 60)}`, async () => {
      const board = await mount('moves="b2"');
      const events = record(board);
      board.actor.send(event);
      await expectPlayable(board, events, [code]);
    });
  }

  it('inside the machine is reported, and the game goes on', async () => {
    const board = await mount('moves="b2"');
    const events = record(board);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    board.actor.send({ type: 'play', square: proxy });
    await expectPlayable(board, events, ['failed']);
  });

  const outOfMemory = {
    Int32Array: function () {
      throw new RangeError('Out of memory');
    },
  };

  it('of the computer gives its turn to a person', async () => {
    const board = await mount('computer delay="0" seed="1"');
    const events = record(board);
    await withReplaced(window, outOfMemory, () => playAll(board, ['b2']));
    expect(errorsOf(events)[0].message).to.equal(
      'The computer failed, and the game is as it was: Out of memory',
    );
    await expectPlayable(board, events, ['failed']);
    await playAll(board, ['c3']);
    expect(board.moves).to.have.length(4);
  });

  it('of a hint rejects it, and the next one works', async () => {
    const board = await mount('moves="b2" seed="1"');
    const events = record(board);
    const error = await withReplaced(window, outOfMemory, () => refusal(() => board.hint()));
    expect([error.code, typeof (await board.hint())]).to.deep.equal(['failed', 'string']);
    await expectPlayable(board, events, ['failed']);
  });

  it('is not made by actor.stop(), even in mid-thought', async () => {
    const board = await mount('moves="b2" delay="0" seed="1"');
    const events = record(board);
    board.actor.stop();
    await expectPlayable(board, events, []);
    board.computer = 'x';
    board.actor.stop();
    await board.settled;
    expect(board.moves).to.have.length(3);
  });
});

describe('the tag’s actor', () => {
  it('runs the very machine that the package exports', async () => {
    const { ticTacToeMachine } = await import('tic-tac-toe-element/machine');
    expect((await mount()).actor.logic === ticTacToeMachine).to.equal(true);
  });
});
