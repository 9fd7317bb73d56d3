import { isOnBoard, squareName } from '../squares.js';
import type { Game, Player, Point } from '../types.js';
import { LineCursor } from './line-cursor.js';
import { squaresOf, type GameTree } from './tree.js';

/** A node that is still being read. */
export interface Draft {
  square?: string;
  comment?: string;
  labels?: Record<string, string>;
  highlights?: string;
  children: Draft[];
}

const MOST_WARNINGS = 20;
const MOVES_QUOTED = 6;

/** Builds a tree from any format, move by move, and notes what it has to leave out. */
export class TreeBuilder {
  readonly game: Game;
  readonly root: Draft = { children: [] };
  /** How many labels, shapes and arrows have been read. */
  markCount = 0;

  readonly #cursor: LineCursor;
  readonly #path: Draft[] = [];
  readonly #warnings: string[] = [];
  #warningCount = 0;

  constructor(game: Game) {
    this.game = game;
    this.#cursor = new LineCursor(game);
  }

  get node(): Draft {
    return this.#path.at(-1) ?? this.root;
  }

  get depth(): number {
    return this.#path.length;
  }

  get result(): Pick<GameTree, 'root' | 'warnings'> {
    const more = this.#warningCount - MOST_WARNINGS;
    const warnings = [...this.#warnings, ...(more > 0 ? [`${more} more were left out.`] : [])];
    return { root: this.root, ...(warnings.length > 0 && { warnings }) };
  }

  /** Adds a move after the current node and goes to it, or else notes why not. `text` is how it was written. */
  add(point: Point, player?: Player, text?: string): boolean {
    const cause = this.#cursor.play(point, player);
    const square = isOnBoard(this.game, point) ? squareName(this.game, point) : undefined;
    if (cause) {
      this.noteCut(`move ${this.depth + 1}, ${square ?? text}, ${cause}`);
      return false;
    }
    const node = { square, children: [] };
    this.node.children.push(node);
    this.#path.push(node);
    return true;
  }

  backTo(depth: number): void {
    this.#cursor.backTo(depth);
    this.#path.splice(depth);
  }

  noteCut(cause: string): void {
    this.warn('A variation is cut', cause);
  }

  /** Notes what is left out at the current node, and why. */
  warn(what: string, cause: string): void {
    if (++this.#warningCount > MOST_WARNINGS) return;
    const moves = squaresOf(this.#path.slice(-MOVES_QUOTED)).join(' ');
    const place = moves ? `after ${this.depth > MOVES_QUOTED ? '… ' : ''}${moves}` : 'at the start';
    this.#warnings.push(`${what} ${place}: ${cause}.`);
  }
}

/** A node's comments become paragraphs of one. */
export function addComment(node: Draft, text: string): void {
  if (!text.trim()) return;
  const lines = text.replace(/\r\n?/g, '\n');
  node.comment = node.comment ? `${node.comment}\n\n${lines}` : lines;
}
