import type { GameMachine } from './chart.js';
import { machineWith } from './machine-with.js';
import { computerReply, hintSearch } from './searches.js';

/** The chart, with the built-in computer behind its replies and its hints. */
export const ticTacToeMachine: GameMachine = machineWith({ computerReply, hintSearch });
