import { expect } from '@open-wc/testing';
import 'tic-tac-toe-element';
import { createGame } from 'tic-tac-toe-element/game';
import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
import { createActor, waitFor } from 'xstate';
import { machineScript, SEEDS, tagScript } from './scripts.js';

const recording = await (await fetch('/test/fixtures/released-cc96fc5.json')).json();

function expectSame(lines, recorded) {
  expect(lines).to.have.length(recorded.length);
  for (const [step, line] of recorded.entries()) expect(lines[step], `step ${step}`).to.equal(line);
}

describe('as released in cc96fc5', () => {
  for (const seed of SEEDS) {
    it(`the tag returns, dispatches, shows and saves the same (seed ${seed})`, async () =>
      expectSame(await tagScript(seed), recording.tag[seed]));

    it(`the machine takes the same steps (seed ${seed})`, async () => {
      const library = { ticTacToeMachine, createGame, createActor, waitFor };
      expectSame(await machineScript(seed, library), recording.machine[seed]);
    });
  }
});
