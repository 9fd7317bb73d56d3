import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createGame } from 'tic-tac-toe-element/game';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor } from 'xstate';

const matchOf = (moves) => ({
  game: createGame({ moves }),
  undone: [],
  score: { x: 0, o: 0, tie: 0 },
  counts: false,
});

function contextAfter(...events) {
  const actor = createActor(ticTacToeMachine).start();
  for (const event of events) actor.send(event);
  return actor.getSnapshot().context;
}

describe('a match that is loaded with another set aside', () => {
  const load = { type: 'load', match: matchOf(''), setAside: matchOf('b2 a1') };

  it('goes back to that one on Undo, until a person has moved', () => {
    expect(contextAfter(load, { type: 'undo' }).game.moves).to.deep.equal(['b2', 'a1']);
    const undone = contextAfter(
      load,
      { type: 'play', square: 'c3' },
      { type: 'undo' },
      { type: 'undo' },
    );
    expect(undone.game.moves).to.deep.equal([]);
  });

  it('is refused whole if that one is no match', () => {
    const { game, problems } = contextAfter({
      type: 'load',
      match: matchOf('c3'),
      setAside: { game: 1 },
    });
    expect([game.moves, problems.map(({ code }) => code)]).to.deep.equal([[], ['bad-setting']]);
  });
});
