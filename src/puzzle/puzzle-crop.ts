import { isIn } from '../elements/picture/area.js';
import { areaAround, cornersOf, readCrop, writeCrop } from '../elements/picture/crop.js';
import { attempt, GameError } from '../game/error.js';
import { pointsOf } from '../game/set-up.js';
import { locate } from '../game/squares.js';
import { movesIn, type PuzzleContext } from './context.js';

/**
 * The board's `crop`. It holds still, unless a reply or the solver's winning move lies outside it. Then it
 * grows, so that no move is hidden and the puzzle can always be solved. The board reports a bad value.
 */
export function cropFor(context: PuzzleContext, crop: string): string {
  const { start, winningMoves } = context;
  const area = attempt(() => readCrop(crop, start, pointsOf(start.board)));
  if (area instanceof GameError) return crop;
  const outside = [...movesIn(context), ...winningMoves]
    .map((square) => locate(start, square))
    .filter((point) => !isIn(area, point));
  return writeCrop(start, areaAround(start, outside, cornersOf(area)));
}
