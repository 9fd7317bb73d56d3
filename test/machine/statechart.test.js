import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame } from 'tic-tac-toe-element/game';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, fromPromise, waitFor } from 'xstate';
import { getShortestPaths, getStateNodes } from 'xstate/graph';
import { emptySquares } from '../support/reference.js';

const TIE = 'b2 a1 a3 c1 b1 b3 a2 c2 c3';
const loadOf = (moves) => ({
  type: 'load',
  match: { game: createGame({ moves }), undone: [], score: { x: 0, o: 0, tie: 0 }, counts: false },
});

function eventsFor({ context: { game }, children }) {
  const [square] = emptySquares(game);
  return [
    ...['undo', 'redo', 'reset', 'dismiss', 'hint', 'dropHint'].map((type) => ({ type })),
    ...[null, 'x', 'o'].map((computer) => ({ type: 'configure', setup: { computer } })),
    { type: 'configure', setup: { size: 4 } },
    { type: 'load', match: null },
    { type: 'rewind', moves: 0 },
    ...[TIE, TIE.slice(0, -3)].map(loadOf),
    ...(square ? [{ type: 'play', square }] : []),
    ...Object.keys(children).map((id) => ({ type: `xstate.done.actor.${id}`, output: square })),
    ...Object.keys(children).map((id) => ({ type: `xstate.error.actor.${id}`, error: 'no' })),
  ];
}

describe('the statechart', () => {
  it('has no state or transition that cannot be reached', () => {
    // The graph supplies the computer's replies as events.
    const never = fromPromise(() => new Promise(() => {}));
    const machine = ticTacToeMachine.provide({
      actors: { computerReply: never, hintSearch: never },
    });
    const nodes = [machine.root, ...getStateNodes(machine.root)];
    const unvisited = new Set(nodes.slice(1));
    const untaken = new Set(
      nodes.flatMap((node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])]),
    );
    expect(untaken.size).to.be.above(15);

    const inspect = ({ type, snapshot, _transitions }) => {
      if (type !== '@xstate.microstep') return;
      snapshot._nodes.forEach((node) => unvisited.delete(node));
      _transitions.forEach((transition) => untaken.delete(transition));
    };
    const paths = getShortestPaths(machine, {
      events: eventsFor,
      stopWhen: ({ context }) => context.game.columns > 3,
      serializeState: ({ value, context }) =>
        JSON.stringify([
          value,
          context.game.columns,
          context.game.moves,
          context.undone.length > 0,
          context.setup.computer,
          context.hint?.status === 'searching',
        ]),
    });
    for (const { state, steps } of paths) {
      for (const last of eventsFor(state)) {
        const actor = createActor(machine, { inspect }).start();
        for (const { event } of steps.slice(1)) actor.send(event);
        expect(actor.getSnapshot().value).to.deep.equal(state.value);
        actor.send(last);
        actor.stop();
      }
    }
    expect([...unvisited].map(({ id }) => id)).to.deep.equal([]);
    expect([...untaken].map(({ source, eventType }) => `${source.id} ${eventType}`)).to.deep.equal(
      [],
    );
  });

  it('passes the turn, ends in a result and starts again', () => {
    const actor = createActor(ticTacToeMachine, { input: { moves: 'a1 b1 a2' } }).start();
    const events = [
      { type: 'play', square: 'b2' },
      { type: 'play', square: 'a3' },
      { type: 'dismiss' },
      { type: 'reset' },
    ];
    const values = events.map((event) => {
      actor.send(event);
      return actor.getSnapshot().value;
    });
    expect(values).to.deep.equal([
      { playing: 'xTurn' },
      { won: 'announcing' },
      { won: 'resting' },
      { playing: 'xTurn' },
    ]);
    expect(actor.getSnapshot().context.score).to.deep.equal({ x: 1, o: 0, tie: 0 });
  });

  it('ignores a move that the rules refuse', () => {
    const actor = createActor(ticTacToeMachine, { input: { moves: 'b2' } }).start();
    for (const square of ['b2', 'z9', null]) actor.send({ type: 'play', square });
    const { status, context } = actor.getSnapshot();
    expect([status, context.game.moves]).to.deep.equal(['active', ['b2']]);
  });

  it('plays itself to a tie, and reports each move', async () => {
    const actor = createActor(ticTacToeMachine, {
      input: { computer: 'both', level: 'hard', delay: 0, seed: 1 },
    });
    const sources = [];
    actor.on('moved', ({ source }) => sources.push(source));
    await waitFor(actor.start(), (snapshot) => snapshot.matches('tie'));
    expect(sources).to.deep.equal(Array(9).fill('computer'));
  });
});
