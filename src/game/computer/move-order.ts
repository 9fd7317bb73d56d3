import type { History } from './history.js';
import type { Position } from './position.js';
import { hasOpenTwo } from './shapes.js';

/** A move is its priority and its square in one integer, so comparing moves compares priorities. */
const SQUARE_BITS = 9;
const SQUARE_MASK = (1 << SQUARE_BITS) - 1;
const TOP_PRIORITY = 1 << 20;

/**
 * Yields a position's moves, most promising first. Most searches stop after one or two, so each is
 * selected on demand and the rest are never sorted.
 */
export class MoveOrder {
  readonly #position: Position;
  readonly #moves: Int32Array;
  #top = 0;
  remaining = 0;
  /** How much less promising the move from the last `next()` is than the best one. */
  shortfall = 0;

  constructor(position: Position) {
    this.#position = position;
    this.#moves = new Int32Array(position.geometry.squares);
  }

  /**
   * Starts again with `squares`, or with the empty squares whose promise is within `reach` of the
   * best. `history` adds to each square's promise, for how well it has done elsewhere in the search.
   */
  fill(favourite: number, squares?: number[], history?: History, reach = TOP_PRIORITY): void {
    const position = this.#position;
    const { taken, patterns } = position;
    const isChoosy = !squares && reach < TOP_PRIORITY;
    const moves = this.#moves;
    const candidates = squares ? squares.length : moves.length;
    let count = 0;
    let top = -TOP_PRIORITY;
    for (let i = 0; i < candidates; i++) {
      const square = squares ? squares[i] : i;
      if (isChoosy ? !hasOpenTwo(patterns[square]) : taken[square]) continue;
      let priority = position.promise(square) + (history ? history.bonus(square) : 0);
      if (priority > top) top = priority;
      if (square === favourite) priority = TOP_PRIORITY;
      if (squares || priority > top - reach) moves[count++] = (priority << SQUARE_BITS) | square;
    }
    this.remaining = count;
    this.#top = top;
  }

  next(): number {
    const moves = this.#moves;
    const last = --this.remaining;
    let best = moves[last];
    for (let i = 0; i < last; i++) {
      const move = moves[i];
      if (move > best) {
        moves[i] = best;
        best = move;
      }
    }
    this.shortfall = Math.max(0, this.#top - (best >> SQUARE_BITS));
    return best & SQUARE_MASK;
  }
}

/** One order for each move number, made when first needed, so that a search reuses its lists. */
export function moveOrders(position: Position): () => MoveOrder {
  const orders: MoveOrder[] = [];
  const start = position.moves.length;
  return () => (orders[position.moves.length - start] ??= new MoveOrder(position));
}
