import { describe, it } from 'node:test';
import { expect } from 'chai';
import { baseMachine, ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, fromPromise, waitFor } from 'xstate';

const withSearch = (search) =>
  baseMachine.provide({
    actors: { computerReply: fromPromise(search), hintSearch: fromPromise(search) },
  });

async function afterReply(machine) {
  const actor = createActor(machine, { input: { computer: 'o', moves: 'b2' } }).start();
  await waitFor(actor, (snapshot) => !snapshot.matches({ playing: 'computerTurn' }));
  return actor;
}

describe('baseMachine', () => {
  it('is the same chart as ticTacToeMachine', () =>
    expect(baseMachine.config).to.equal(ticTacToeMachine.config));

  it('takes a square in any form from a provided search', async () => {
    for (const square of ['A3', 0, { row: 0, col: 0 }]) {
      const actor = await afterReply(withSearch(async () => square));
      expect(actor.getSnapshot().context.game.moves).to.deep.equal(['b2', 'a3']);
      actor.send({ type: 'reset' });
      actor.send({ type: 'hint' });
      const { context } = await waitFor(actor, ({ context }) => context.hint.status === 'found');
      expect(context.hint.square).to.equal('a3');
    }
  });

  for (const [what, machine, cause] of [
    ['missing', baseMachine, /not provided with (computerReply|hintSearch)/],
    ['nothing', withSearch(async () => {}), /undefined is not a square/],
    ['taken', withSearch(async () => 'b2'), /"b2" is already taken/],
    ['off the board', withSearch(async () => 'z9'), /"z9" is off the board/],
    ['a rejection', withSearch(() => Promise.reject(new Error('no idea'))), /no idea/],
  ]) {
    it(`names a reply or a hint that is ${what}, and gives a person the turn`, async () => {
      const actor = await afterReply(machine);
      const { value, context } = actor.getSnapshot();
      expect([value, context.problems[0].code]).to.deep.equal([{ playing: 'oTurn' }, 'failed']);
      expect(context.problems[0].message).to.match(cause);

      actor.send({ type: 'hint' });
      const { problems } = (await waitFor(actor, ({ context }) => !context.hint)).context;
      expect(problems).not.to.equal(context.problems);
      expect(problems[0].message).to.match(cause);
      actor.send({ type: 'play', square: 'a1' });
      expect(actor.getSnapshot().context.game.moves).to.deep.equal(['b2', 'a1']);
    });
  }
});
