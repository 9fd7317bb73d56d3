import { endingOf, playerOfMove } from '../game.js';
import { startingMarks } from '../set-up.js';
import { isOnBoard } from '../squares.js';
import type { Player, Point, Rules } from '../types.js';

/** Walks along the lines of a tree on one board. A `Game` for each of 100,000 nodes would be too slow. */
export class LineCursor {
  readonly #rules: Rules;
  readonly #board: (Player | null)[][];
  readonly #points: Point[] = [];

  constructor(rules: Rules) {
    this.#rules = rules;
    this.#board = startingMarks(rules);
  }

  get length(): number {
    return this.#points.length;
  }

  get player(): Player {
    return playerOfMove(this.#rules, this.length);
  }

  /** Makes a move, or returns why it cannot be made. */
  play(point: Point, player = this.player): string | undefined {
    const rules = this.#rules;
    if (endingOf(rules, this.#board, this.#points.at(-1)).winner) return 'comes after the win';
    if (player !== this.player) return 'is by the player who has just moved';
    if (!isOnBoard(rules, point)) return `is off the ${rules.columns}x${rules.rows} board`;
    if (this.#board[point.row][point.col]) return 'is on a square that is taken';
    this.#board[point.row][point.col] = player;
    this.#points.push(point);
    return undefined;
  }

  backTo(length: number): void {
    for (const { row, col } of this.#points.splice(length)) this.#board[row][col] = null;
  }
}
