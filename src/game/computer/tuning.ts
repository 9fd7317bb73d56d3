import type { Geometry } from './geometry.js';
import { isTabled } from './line-shapes.js';

/** The figures that shape the engine's search. Test a change with `npm run bench:match`. */
export const TUNING = {
  /** The most marks that the engine may try for one move. It counts these, not time, so that a seed repeats. */
  nodes: 400_000,

  /** The parts of that budget for finding a forced win, and for ruling out moves that allow one. */
  attackShare: 0.06,
  defenceShare: 0.14,
  /** The lengths of forced win looked for in turn, in plies: by fours alone, and with open threes. */
  foursPlies: [3, 7, 19, 39, 79],
  threesPlies: [5, 7, 9, 11, 13, 15, 17, 21, 27],
  /** How many fours in a row are tried where alpha-beta runs out of depth. */
  leafFours: 9,

  /** Moves tried in a position: a base, and more for each ply still to search. */
  baseWidth: 4.5,
  widthPerPly: 1.4,
  rootWidth: 32,
  /** Nor is a move tried if its promise is further than this below the best. */
  baseReach: 260,
  reachPerPly: 110,
  /** Depth is counted in plies. Answering an open three leaves few choices, so it costs less. */
  defenceCost: 0.4,
  /** A move is first searched this much shallower for each place it is down the order. */
  reductionPerRank: 0.27,
  rootReduction: 0.13,
  /** And this much for each point that its promise is below the best. */
  reductionPerShortfall: 0.007,
  largestReduction: 3,
  /** A position this far ahead for each remaining ply is not searched further. */
  futilityMargin: 32,
  /** Nor is one that is this far behind, times the square of the remaining plies. */
  razorMargin: 370,
  /** A position in which no move has done well yet is searched this much shallower. */
  noveltyCost: 0.7,
  /** How near the last depth's score the next is looked for first. */
  window: 40,
  /** The most that a square's history adds to its promise: anywhere, as a reply, and as a sequel. */
  historyCeiling: 80,
  replyCeiling: 110,
  sequelCeiling: 80,
  /** Each depth that keeps the best move leaves this part of the budget, down to the least. */
  steadyShare: 0.75,
  leastShare: 0.25,
};

export type Tuning = typeof TUNING;

/** The tuning with a part of its budget, and less again for runs whose shapes cannot be looked up. */
export function scaled(tuning: Tuning, geometry: Geometry, share: number): Tuning {
  return {
    ...tuning,
    nodes: (tuning.nodes * share) / (isTabled(geometry) ? 1 : 2 * geometry.inARow),
  };
}
