import { html, nothing, type TemplateResult } from 'lit';
import { playerOfMove } from '../../game/game.js';
import { format } from '../locales/format.js';
import type { AllMessages } from '../locales/messages.js';
import type { ReviewSnapshot } from '../features/review/review-machine.js';

/** The moves of a game under review, with its mistakes marked. It is one tab stop, like the grid. */
export function moveList(
  snapshot: ReviewSnapshot,
  messages: AllMessages,
  go: (move: number) => void,
): TemplateResult {
  const { game, findings, examined, move: current } = snapshot.context;
  const { moves } = game;
  if (snapshot.matches('examining')) {
    // WebKit keeps a progress bar low whatever its styles say, so a box holds the list's place.
    return html`<div class="progress">
      <progress aria-label=${messages.review} max=${moves.length} value=${examined}></progress>
    </div>`;
  }
  const entries = moves.map((square, move) => {
    const player = playerOfMove(game, move);
    const isMistake = findings.some(({ mistake }) => mistake.move === move);
    const label = `${move + 1}. ${format(messages.markedSquare, { square, mark: player.toUpperCase() })}`;
    return html`<li>
      <button
        type="button"
        part="move"
        class=${player}
        tabindex=${move === current ? 0 : -1}
        aria-current=${move === current ? 'step' : nothing}
        aria-label=${isMistake ? format(messages.mistakeSquare, { label }) : label}
        ?data-mistake=${isMistake}
        @click=${() => go(move)}
      >
        <small .textContent=${move + 1}></small> <span .textContent=${square}></span>
      </button>
    </li>`;
  });
  return html`<ol part="moves" aria-label=${messages.moves}>
    ${entries}
  </ol>`;
}

/** Scrolls the list to an entry. `scrollIntoView` would scroll the page too, and rectangles change under a transform. */
export function centreCurrent(entry: HTMLElement): void {
  const list = entry.closest('ol') as HTMLElement;
  list.scrollLeft = entry.offsetLeft + (entry.offsetWidth - list.clientWidth) / 2;
  list.scrollTop = entry.offsetTop + (entry.offsetHeight - list.clientHeight) / 2;
}

/** Where a key leads in a list of moves. Left and right follow the direction of the text. */
export function stepTo(
  { key, target }: KeyboardEvent,
  from: number,
  count: number,
): number | undefined {
  const onward =
    getComputedStyle((target as Element).parentElement ?? (target as Element)).direction === 'rtl'
      ? -1
      : 1;
  const moves: Record<string, number | undefined> = {
    ArrowLeft: from - onward,
    ArrowRight: from + onward,
    ArrowUp: from - 1,
    ArrowDown: from + 1,
    Home: 0,
    End: count - 1,
  };
  return moves[key];
}
