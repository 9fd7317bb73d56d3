import { DIRECTIONS } from '../rules/grid.js';
import { isOnBoard } from '../squares.js';
import type { Point, Rule, Rules } from '../types.js';

export const DIRECTION_COUNT = 4;

/**
 * The lines of a board. A square is its index in reading order. A *slot* is a square and a
 * direction, `square * DIRECTION_COUNT + direction`. A line is named by its first slot.
 */
export class Geometry {
  readonly columns: number;
  readonly rows: number;
  readonly inARow: number;
  readonly rule?: Rule;
  readonly squares: number;
  /** The change in square index for one step in each direction. */
  readonly steps: Int32Array;
  /** For each slot: its line, its place along that line, and the line's length. */
  readonly lineOf: Uint16Array;
  readonly placeOf: Uint8Array;
  readonly lengthOf: Uint8Array;
  /** The slots at which a whole window starts. */
  readonly windows: number[] = [];

  constructor(rules: Rules) {
    this.columns = rules.columns;
    this.rows = rules.rows;
    this.inARow = rules.inARow;
    this.rule = rules.rule;
    this.squares = rules.columns * rules.rows;
    this.steps = new Int32Array(DIRECTIONS.map(({ row, col }) => row * rules.columns + col));
    const slots = this.squares * DIRECTION_COUNT;
    this.lineOf = new Uint16Array(slots);
    this.placeOf = new Uint8Array(slots);
    this.lengthOf = new Uint8Array(slots);

    for (let line = 0; line < slots; line++) {
      const from = this.pointOf(Math.floor(line / DIRECTION_COUNT));
      const direction = line % DIRECTION_COUNT;
      const { row, col } = DIRECTIONS[direction];
      const fits = (steps: number): boolean =>
        isOnBoard(rules, { row: from.row + steps * row, col: from.col + steps * col });
      if (fits(-1)) continue;

      let length = 1;
      while (fits(length)) length++;
      for (let place = 0; place < length; place++) {
        const slot = line + place * this.steps[direction] * DIRECTION_COUNT;
        this.lineOf[slot] = line;
        this.placeOf[slot] = place;
        this.lengthOf[slot] = length;
        if (place + this.inARow <= length) this.windows.push(slot);
      }
    }
  }

  pointOf(square: number): Point {
    return { row: Math.floor(square / this.columns), col: square % this.columns };
  }

  /** How many moves a chess king would need between two squares. */
  distance(a: number, b: number): number {
    const from = this.pointOf(a);
    const to = this.pointOf(b);
    return Math.max(Math.abs(from.row - to.row), Math.abs(from.col - to.col));
  }

  /** Whether two squares are in a line, and near enough to be part of one win. */
  areAligned(a: number, b: number): boolean {
    const { lineOf, placeOf } = this;
    for (let direction = 0; direction < DIRECTION_COUNT; direction++) {
      const from = a * DIRECTION_COUNT + direction;
      const to = b * DIRECTION_COUNT + direction;
      if (lineOf[from] === lineOf[to]) return Math.abs(placeOf[from] - placeOf[to]) < this.inARow;
    }
    return false;
  }
}
