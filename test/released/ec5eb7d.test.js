import { expect } from '@open-wc/testing';
import 'tic-tac-toe-element';
import * as game from 'tic-tac-toe-element/game';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, waitFor } from 'xstate';
import { smallBoardReplies } from './replies.js';
import { machineScript, SEEDS, tagScript } from './scripts.js';

const recording = await (await fetch('/test/fixtures/released-ec5eb7d.json')).json();

describe('as released in ec5eb7d', () => {
  for (const seed of SEEDS) {
    it(`the tag and the machine do the same (seed ${seed})`, async () => {
      const library = { ticTacToeMachine, createGame: game.createGame, createActor, waitFor };
      expect(await tagScript(seed)).to.deep.equal(recording.tag[seed]);
      expect(await machineScript(seed, library)).to.deep.equal(recording.machine[seed]);
    });
  }

  it('a seed gets the same replies on small boards, at every level and strength', async () =>
    expect(await smallBoardReplies(game)).to.deep.equal(recording.replies));
});
