import { html, nothing, svg, type TemplateResult } from 'lit';
import { winningRuns } from '../../game/lines.js';
import { columnName, locate } from '../../game/squares.js';
import type { Game, Point } from '../../game/types.js';

export function coordinates({ board, rows }: Game, lit: Point | null): TemplateResult {
  const label = (text: string | number, isLit: boolean): TemplateResult =>
    html`<span ?data-lit=${isLit}><small .textContent=${text}></small></span>`;
  return html`
    <div class="ranks" aria-hidden="true">
      ${board.map((_, row) => label(rows - row, row === lit?.row))}
    </div>
    <div class="files" aria-hidden="true">
      ${board[0].map((_, col) => label(columnName(col), col === lit?.col))}
    </div>
  `;
}

export function ruling({ columns, rows }: Game): TemplateResult {
  const across = Array.from({ length: rows + 1 }, (_, row) => `M0 ${row}H${columns}`);
  const down = Array.from({ length: columns + 1 }, (_, col) => `M${col} 0V${rows}`);
  return html`<svg
    class="ruling"
    viewBox="0 0 ${columns} ${rows}"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <path d=${[...across, ...down].join('')} />
  </svg>`;
}

/** How far a stroke runs past the middle of its end squares, in squares. */
const OVERSHOOT = 0.32;

/** One stroke for each winning run. A unit is a square, with whole numbers at their centres. */
export function strokes(game: Game): TemplateResult | typeof nothing {
  if (game.line.length === 0) return nothing;
  const paths = winningRuns(game, locate(game, game.moves.at(-1))).map((run) => {
    const [from, next, to] = [run[0], run[1], run[run.length - 1]];
    const dx = (next.col - from.col) * OVERSHOOT;
    const dy = (next.row - from.row) * OVERSHOOT;
    return svg`<path d="M${from.col - dx} ${from.row - dy} ${to.col + dx} ${to.row + dy}" pathLength="1" />`;
  });
  return html`<div class="overlay">
    <svg part="line" viewBox="-0.5 -0.5 ${game.columns} ${game.rows}" aria-hidden="true">
      ${paths}
    </svg>
  </div>`;
}

/** A finger hides the square that it is on, so its row and column are lit out to the coordinates. */
export function crosshair({ columns, rows }: Game, { row, col }: Point): TemplateResult {
  return html`<div class="overlay">
    <svg class="bands" viewBox="0 0 ${columns} ${rows}" aria-hidden="true">
      <path d="M0 ${row + 0.5}H${columns}M${col + 0.5} 0V${rows}" />
    </svg>
  </div>`;
}

/**
 * Takes the pointer between turns, which is what makes Playwright wait before it clicks. So would
 * `aria-disabled`, but every square would report that, and in such a flood Orca drops the move.
 */
export function shield(onPress: () => void): TemplateResult {
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<div class="shield" @mousedown=${keepFocus} @click=${onPress}></div>`;
}
