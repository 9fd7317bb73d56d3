import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { winningRuns } from '../../game/lines.js';
import { columnName, locate, squareName } from '../../game/squares.js';
import type { Game, Point } from '../../game/types.js';
import { format } from '../language/messages.js';
import type { View } from './view.js';

/** Boards with a longer side than this show their coordinates. */
const LONGEST_PLAIN_SIDE = 5;

export function grid(view: View): TemplateResult {
  const { game, messages, tabStop, hint, isPlayable } = view;
  const { columns, rows } = game;
  const isLarge = Math.max(columns, rows) > LONGEST_PLAIN_SIDE;

  // A row is redrawn only if its marks change, or one of these enters it or leaves it.
  const [last, hinted] = [game.moves.at(-1), hint].map((name) =>
    name ? locate(game, name) : null,
  );
  const highlights = [last, hinted, tabStop];
  const winningLine = game.winner && game.line;
  const renderedRows = game.board.map((marks, row) =>
    guard(
      [marks, messages, winningLine, ...highlights.map((at) => at?.row === row && at.col)],
      () => renderRow(view, row),
    ),
  );

  return html`
    <div class="field ${isLarge ? 'large' : ''}" dir="ltr">
      ${guard([columns, rows], () => (isLarge ? renderCoordinates(game) : nothing))}
      <div class="squares">
        <div
          part="board"
          role="grid"
          aria-label="${format(messages.board, { columns, rows })}"
          aria-disabled=${isPlayable ? nothing : 'true'}
          data-turn=${isPlayable ? game.currentPlayer : nothing}
          ?data-won=${game.status === 'won'}
        >
          ${renderedRows}
        </div>
        ${game.winner && last ? renderStrokes(game, last) : nothing}
      </div>
    </div>
  `;
}

function renderRow({ game, messages, tabStop, hint }: View, row: number): TemplateResult {
  const last = game.moves.at(-1);
  const cells = game.board[row].map((mark, col) => {
    const square = squareName(game, { row, col });
    const [isLast, isHinted] = [square === last, square === hint];
    const isWinning = game.line.includes(square);
    const isTabStop = row === tabStop.row && col === tabStop.col;

    return guard([square, mark, isLast, isHinted, isWinning, isTabStop, messages], () => {
      const { winningSquare, markedSquare, emptySquare } = messages;
      const label = isWinning ? winningSquare : mark ? markedSquare : emptySquare;
      const states = [mark, isLast && 'last', isWinning && 'winning', isHinted && 'hinted'];
      return html`<tic-tac-toe-cell
        part=${['cell', ...states.filter(Boolean).map((state) => `cell-${state}`)].join(' ')}
        role="gridcell"
        square=${square}
        mark=${mark ?? nothing}
        tabindex=${isTabStop ? 0 : -1}
        aria-label=${format(label, { square, mark: mark?.toUpperCase() ?? '' })}
      ></tic-tac-toe-cell>`;
    });
  });
  return html`<div class="row" role="row">${cells}</div>`;
}

function renderCoordinates({ board, rows }: Game): TemplateResult {
  return html`
    <div class="ranks" aria-hidden="true">
      ${board.map((_, row) => html`<span .textContent=${rows - row}></span>`)}
    </div>
    <div class="files" aria-hidden="true">
      ${board[0].map((_, col) => html`<span .textContent=${columnName(col)}></span>`)}
    </div>
  `;
}

/** How far a stroke runs past the middle of its end squares, in squares. */
const OVERSHOOT = 0.32;

/** One stroke for each winning run. A unit is a square, with whole numbers at their centres. */
function renderStrokes(game: Game, last: Point): TemplateResult {
  const strokes = winningRuns(game, last).map((run) => {
    const [from, next, to] = [run[0], run[1], run[run.length - 1]];
    const dx = (next.col - from.col) * OVERSHOOT;
    const dy = (next.row - from.row) * OVERSHOOT;
    return svg`<path d="M${from.col - dx} ${from.row - dy} ${to.col + dx} ${to.row + dy}" pathLength="1" />`;
  });
  return html`<div class="strokes">
    <svg part="line" viewBox="-0.5 -0.5 ${game.columns} ${game.rows}" aria-hidden="true">
      ${strokes}
    </svg>
  </div>`;
}
