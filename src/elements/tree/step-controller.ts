import { GameError } from '../../game/error.js';
import { squaresOf } from '../../game/tree/tree.js';
import type { Game } from '../../game/types.js';
import { errorIn, pathIn, type Reading } from './reading.js';

interface Listeners {
  readonly onMove: (move: number) => void;
  readonly onError: (error: GameError) => void;
}

interface Shown {
  /** The position before the first move, which stands for the game that is open. */
  readonly start?: Game;
  readonly squares: readonly string[];
  readonly error?: GameError;
  readonly warnings?: readonly string[];
}

/** Compares each update with the last one, and reports a step, an error or a part that was left out. */
export class StepController {
  readonly #reading: () => Reading;
  readonly #listeners: Listeners;
  #shown: Shown = { squares: [] };
  #hadStepped = false;

  constructor(reading: () => Reading, listeners: Listeners) {
    this.#reading = reading;
    this.#listeners = listeners;
  }

  /** Whether the last update showed a game. */
  get hasShown(): boolean {
    return this.#shown.start !== undefined;
  }

  /** A screen reader is told of steps, and not of the move on which a record opens. */
  get hasStepped(): boolean {
    const now = this.#now;
    return now.start === this.#shown.start && (this.#hadStepped || this.#hasMovedTo(now));
  }

  /** The tag calls this after each update. */
  report(): void {
    const before = this.#shown;
    const now = this.#now;
    const hasMoved = this.#hasMovedTo(now);
    this.#hadStepped = this.hasStepped;
    this.#shown = now;
    if (now.error && now.error !== before.error) this.#listeners.onError(now.error);
    if (now.warnings && now.warnings !== before.warnings)
      this.#listeners.onError(new GameError('bad-record', now.warnings.join(' ')));
    if (hasMoved) this.#listeners.onMove(now.squares.length);
  }

  get #now(): Shown {
    const reading = this.#reading();
    const { game: start, warnings } = reading.tree ?? {};
    return { start, warnings, squares: squaresOf(pathIn(reading)), error: errorIn(reading) };
  }

  #hasMovedTo({ start, squares }: Shown): boolean {
    const before = this.#shown;
    if (!start || !before.start) return false;
    return start === before.start
      ? squares.join() !== before.squares.join()
      : squares.length !== before.squares.length;
  }
}
