import type { ReactiveControllerHost } from 'lit';
import type { Game } from '../../game/types.js';
import type { Confirm } from '../settings/common-settings.js';
import type { CellClickEvent } from '../events/events.js';

/** A fingertip covers a square that is narrower than this, in pixels. */
const SMALL_SQUARE = 32;

/** Holds a first press back as a preview, where the `confirm` setting asks for a second. */
export class ConfirmController {
  readonly #host: ReactiveControllerHost;
  #preview?: { game: Game; square: string };

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** A preview belongs to one position, and goes with it. */
  previewIn(game: Game): string | undefined {
    return this.#preview?.game === game ? this.#preview.square : undefined;
  }

  /** Whether this press is only a preview. */
  holdsBack(
    { detail: { square }, pointer, target }: CellClickEvent,
    game: Game,
    confirm: Confirm,
  ): boolean {
    const isSmall = (): boolean => (target as Element).getBoundingClientRect().width < SMALL_SQUARE;
    const isWanted =
      confirm === 'always'
        ? pointer !== ''
        : confirm === 'small' && pointer === 'touch' && isSmall();
    const isFirst = isWanted && this.previewIn(game) !== square;
    this.#show(isFirst ? { game, square } : undefined);
    return isFirst;
  }

  cancel(): void {
    this.#show(undefined);
  }

  #show(preview?: { game: Game; square: string }): void {
    this.#preview = preview;
    this.#host.requestUpdate();
  }
}
