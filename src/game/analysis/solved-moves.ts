import { after } from '../computer/judges.js';
import { MINE, type Position } from '../computer/position.js';
import { rank } from '../computer/random.js';
import { BEST_SCORE, DRAW } from '../computer/scores.js';
import { WIN } from '../computer/shapes.js';
import type { Pausable } from '../computer/slices.js';
import { Solver } from '../computer/solver.js';
import { bestFirst, provedMove, type OnProgress, type RatedMove } from './analysed-move.js';

/** A position that takes fewer nodes than this is reported only when it is finished. */
const NODES_PER_REPORT = 20_000;

/** Every move's result under perfect play. Until a move is solved, it is listed with no outcome. */
export function* solvedMoves(position: Position, onProgress: OnProgress): Pausable<RatedMove[]> {
  const solver = new Solver(position);

  function* playOut(square: number): Pausable<number[]> {
    if (position.threat(MINE, square) === WIN) return [square];
    const rest = yield* after(position, square, function* () {
      return position.isFull ? [] : yield* playOut((yield* solver.best(() => 0.5)).square);
    });
    return [square, ...rest];
  }

  function* solve(square: number): Pausable<RatedMove> {
    if (position.threat(MINE, square) === WIN) return provedMove('win', 1, [square]);
    const score = -(yield* after(position, square, () => solver.score()));
    const line = yield* playOut(square);
    if (score === DRAW) return provedMove('tie', null, line);
    const plies = BEST_SCORE - Math.abs(score) - position.moves.length;
    return provedMove(score > 0 ? 'win' : 'loss', Math.ceil(plies / 2), line);
  }

  const squares = rank(position.emptySquares(), (at) => position.promise(at));
  const moves = squares.map((square): RatedMove => ({
    outcome: null,
    winIn: null,
    chance: 0.5,
    line: [square],
  }));
  let reportedAt = position.nodes;
  for (const [place, square] of squares.entries()) {
    if (position.nodes - reportedAt > NODES_PER_REPORT) {
      onProgress([...moves].sort(bestFirst));
      reportedAt = position.nodes;
    }
    moves[place] = yield* solve(square);
    yield;
  }
  return moves.sort(bestFirst);
}
