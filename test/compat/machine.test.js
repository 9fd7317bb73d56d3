import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as game from 'tic-tac-toe-element/game';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, waitFor } from 'xstate';
import { recorded } from './recordings.js';
import { machineScript, SEEDS } from './scripts/calls.js';
import { smallBoardReplies } from './scripts/replies.js';

for (const seed of SEEDS) {
  it(`the machine takes the same steps as in every release (seed ${seed})`, async () => {
    const library = { ticTacToeMachine, createGame: game.createGame, createActor, waitFor };
    const lines = await machineScript(seed, library);
    for (const [release, bySeed] of recorded('machine'))
      assert.deepEqual({ [release]: lines }, { [release]: bySeed[seed] });
  });
}

it('a seed gets the same replies on small boards, at every level and strength', async () => {
  const games = await smallBoardReplies(game);
  for (const [release, replies] of recorded('replies'))
    assert.deepEqual({ [release]: games }, { [release]: replies });
});
