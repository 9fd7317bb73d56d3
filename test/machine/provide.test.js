// What a program gives to `provide` sees, and decides, the same things in every release.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, enqueueActions, fromPromise, waitFor } from 'xstate';
import { fc } from '../support/fast-check.bundle.js';

const SQUARES = ['a1', 'a2', 'a3', 'b1', 'b2', 'b3', 'c1', 'c2', 'c3'];

async function contextAfter(implementations, moves, input) {
  const options = { input: { computer: 'o', level: 'hard', delay: 0, seed: 1, ...input } };
  const actor = createActor(ticTacToeMachine.provide(implementations), options).start();
  for (const square of moves) {
    actor.send({ type: 'play', square });
    await waitFor(actor, (snapshot) => !snapshot.matches({ playing: 'computerTurn' }));
  }
  return actor.getSnapshot().context;
}

const banning = (banned) => ({
  guards: {
    isFree: ({ context }, square) =>
      !banned.includes(square) && !context.game.moves.includes(square),
  },
});

describe('a provided isFree', () => {
  it('keeps a person from b2, and lets the computer reply there', async () => {
    const { game, problems } = await contextAfter(banning(['b2']), ['b2', 'a1']);
    expect([game.moves, problems]).to.deep.equal([['a1', 'b2'], []]);
  });

  it('gives the game that the allowed moves would give without it', () =>
    fc.assert(
      fc.asyncProperty(
        fc.subarray(SQUARES),
        fc.shuffledSubarray(SQUARES),
        async (banned, moves) => {
          const guarded = await contextAfter(banning(banned), moves);
          const plain = await contextAfter(
            {},
            moves.filter((square) => !banned.includes(square)),
          );
          expect([guarded.game.moves, guarded.problems]).to.deep.equal([plain.game.moves, []]);
        },
      ),
      { numRuns: 40 },
    ));

  it('does not let an engine play on a taken square', async () => {
    const { game, problems } = await contextAfter({ guards: { isFree: () => true } }, ['a1'], {
      engine: () => 'a1',
    });
    expect(game.moves).to.deep.equal(['a1']);
    expect(problems[0].message).to.match(/"a1" is already taken/);
  });
});

describe('a provided action', () => {
  for (const name of ['place', 'note', 'report']) {
    it(`${name} reads the computer’s square from output, or from square`, async () => {
      const events = [];
      const { [name]: original } = ticTacToeMachine.implementations.actions;
      const spy = enqueueActions(({ event, enqueue }, params) => {
        events.push(event);
        enqueue({ type: 'original', params });
      });
      await contextAfter({ actions: { [name]: spy, original } }, ['a1']);
      expect(events[1]).to.include({ type: 'reply', output: 'b2', square: 'b2' });
      expect(events[1].actorId).to.match(/computerTurn/);
    });
  }

  it('fail reads the search’s error from its event and its params', async () => {
    const error = new Error('no idea');
    const seen = [];
    const actors = { computerReply: fromPromise(() => Promise.reject(error)) };
    const fail = ({ event }, params) =>
      seen.push(event.error, params.error, params.actorId === event.actorId);
    await contextAfter({ actors, actions: { fail } }, ['a1']);
    expect(seen).to.deep.equal([error, error, true]);
  });
});
