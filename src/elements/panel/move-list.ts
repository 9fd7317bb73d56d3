import { css, html, nothing, type TemplateResult } from 'lit';
import { playerOfMove } from '../../game/game.js';
import type { Game } from '../../game/types.js';

interface MoveList {
  readonly game: Game;
  readonly label: string;
  /** The index of the move on show, or -1 for the starting position. */
  readonly current: number;
  /** `kind` is for the styles alone. */
  readonly describe?: (index: number) => { label?: string; isMistake: boolean; kind?: string };
  readonly onPick: (index: number) => void;
}

/** A game's moves as buttons. The list is one tab stop, like the board. */
export function renderMoveList({
  game,
  label,
  current,
  describe,
  onPick,
}: MoveList): TemplateResult {
  const entries = game.moves.map((square, index) => {
    const description = describe?.(index);
    return html`<li>
      <button
        type="button"
        part="move"
        class=${playerOfMove(game, index)}
        tabindex=${index === Math.max(0, current) ? 0 : -1}
        aria-current=${index === current ? 'step' : nothing}
        aria-label=${description?.label ?? nothing}
        data-kind=${description?.kind ?? nothing}
        ?data-mistake=${description?.isMistake}
        @click=${() => onPick(index)}
      >
        <small .textContent=${index + 1}></small> <span .textContent=${square}></span>
      </button>
    </li>`;
  });
  return html`<ol part="moves" aria-label=${label}>
    ${entries}
  </ol>`;
}

/** Centres an entry in its list. `scrollIntoView` would scroll the page too, and rectangles change under a transform. */
export function scrollToEntry(entry: HTMLElement): void {
  const list = entry.closest('ol');
  if (!list) return;
  list.scrollLeft = entry.offsetLeft + (entry.offsetWidth - list.clientWidth) / 2;
  list.scrollTop = entry.offsetTop + (entry.offsetHeight - list.clientHeight) / 2;
}

/** Where an arrow key, Home or End leads in a list that runs from 0 to `last`. It may be one past either end. */
export function stepForKey(
  key: string,
  from: number,
  last: number,
  isRightToLeft = false,
): number | undefined {
  const right = isRightToLeft ? -1 : 1;
  const destinations: Record<string, number | undefined> = {
    ArrowLeft: from - right,
    ArrowRight: from + right,
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    Home: 0,
    End: last,
  };
  return destinations[key];
}

export const moveListStyles = css`
  [part='moves'] {
    position: relative;
    display: flex;
    gap: 0.25em;
    margin: 0;
    padding: 0;
    overflow: auto hidden;
    list-style: none;
    scrollbar-width: thin;
  }

  [part='move'] {
    align-items: baseline;
    gap: 0.25em;
    padding: 0.45em 0.6em;
    border-bottom: 3px solid var(--_player);
    border-radius: 0.4em;
    background: var(--_surface);
    font-size: 0.9em;
    direction: ltr;
  }

  [data-black] [part='move'] {
    border-bottom-color: transparent;
  }

  [data-black] [part='move']::before {
    content: '';
    align-self: center;
    width: 1em;
    height: 1em;
    background: center / contain no-repeat;
    background-image: var(--ttt-x-image, var(--_x-stone));
    forced-color-adjust: none;
  }

  [data-black] [part='move'].o::before {
    background-image: var(--ttt-o-image, var(--_o-stone));
  }

  [part='move'] small {
    font-weight: 400;
  }

  [part='move'][data-mistake] {
    background: color-mix(in srgb, var(--_warning) 30%, transparent);
  }

  /* A question mark, as in chess, so that colour is not the only sign. */
  [part='move'][data-mistake]::after {
    content: '?';
    font-weight: 800;
  }

  [part='move'][aria-current] {
    --_accent: currentColor;
    background: var(--_modal-background);
    color: var(--_modal-color);
  }

  @media (forced-colors: active) {
    [part='move'][aria-current] {
      border: 2px solid Highlight;
    }
  }
`;
