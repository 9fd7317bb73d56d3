import { machineWith } from './machine-with.js';
import { computerReply, hintSearch } from './searches.js';

/** The chart, with the built-in computer behind its replies and its hints. */
export const ticTacToeMachine = machineWith({ computerReply, hintSearch });
