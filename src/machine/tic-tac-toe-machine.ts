import { baseMachine, type GameMachine } from './chart.js';
import { computerReply, hintSearch } from './searches.js';

/** The chart, with the built-in computer behind its replies and its hints. */
export const ticTacToeMachine = baseMachine.provide({
  actors: { computerReply, hintSearch },
}) as GameMachine;
