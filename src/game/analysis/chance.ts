import { isWin } from '../computer/scores.js';

/** `node bench/chance.js fit` fits these two to the results of self-play on 15x15. */
export const CHANCE = {
  /** The score that raises the log-odds by one. */
  scale: 670,
  /** The chance of a win that the search sees and has not proved. No estimate goes beyond it. */
  ceiling: 0.97,
};

/** The expected result of a position with this score, from 0 to 1. */
export function chanceOf(score: number, { scale, ceiling } = CHANCE): number {
  const lead = isWin(Math.abs(score)) ? Math.sign(score) : Math.tanh(score / scale / 2);
  // Engines may differ in the last digit of tanh(), and the result has to be the same in all of them.
  return Math.round(10_000 * (0.5 + lead * (ceiling - 0.5))) / 10_000;
}
