import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isLarge } from '../../game/size.js';
import { locate, squareName } from '../../game/squares.js';
import type { Marks, Player, Point, Size } from '../../game/types.js';
import type * as en from '../locales/en.js';
import { format } from '../locales/format.js';
import { renderCoordinates, renderGridLines, renderWinningLine } from './overlays.js';

/** A part, a label or a faint mark that is added to one square. */
export interface CellDecoration {
  readonly square: string;
  /** `hinted` gives the square the part `cell-hinted`. */
  readonly part?: string;
  /** A name for the styles alone. */
  readonly style?: string;
  /** What a screen reader is told, as a text with `{label}` for the rest of the square's name. */
  readonly label?: string;
  /** A faint mark, for one that is not on the board. */
  readonly ghost?: Player | null;
  readonly isBusy?: boolean;
  /** Whether its letter and its number stand out among the coordinates. */
  readonly isLit?: boolean;
}

/** All that a board shows. It is plain data, and no rule is applied to it. */
export interface BoardView {
  readonly marks: Marks;
  readonly last?: string;
  readonly line: readonly string[];
  /** Whether the marks outside the line fade. */
  readonly isWon: boolean;
  readonly messages: Readonly<typeof en.squares>;
  readonly decorations: readonly CellDecoration[];
  /** Squares that show a number, counted from 1. */
  readonly numbered?: readonly string[];
  readonly hasCoordinates: boolean;
  readonly hasSlots?: boolean;
  /** The square that Tab lands on. Without one, the board is a picture, and `description` is its name. */
  readonly tabStop?: Point;
  readonly description?: string;
  readonly isDisabled?: boolean;
  /** Whose mark an empty square shows under the pointer. */
  readonly turn?: Player | null;
  /** Whatever else is drawn over the squares. */
  readonly overlays?: unknown;
}

export function renderBoard(view: BoardView): TemplateResult {
  const { marks, messages, tabStop, description, hasCoordinates } = view;
  const size = { columns: marks[0].length, rows: marks.length };
  const decorations = decorationsByRow(view, size);
  const lit = view.decorations.find(({ isLit }) => isLit)?.square;

  // A row is drawn again only if its marks or its decorations have changed, and so is each square in it.
  const rows = marks.map((_, row) =>
    guard([marks[row], JSON.stringify(decorations[row]), messages, size.rows, !tabStop], () => {
      const cells = marks[row].map((mark, col) => {
        const square = squareName(size, { row, col });
        const own = decorations[row].filter((decoration) => decoration.square === square);
        const isStar = isStarPoint(size, { row, col });
        return guard([square, mark, JSON.stringify(own), messages, isStar, !tabStop], () =>
          renderCell(view, { square, mark, isStar }, own),
        );
      });
      const isPlain = decorations[row].length === 0;
      return html`<div class="row" role=${tabStop ? 'row' : nothing} ?data-plain=${isPlain}>
        ${cells}
      </div>`;
    }),
  );

  return html`
    <div class="field" dir="ltr">
      <div class="sheet ${isLarge(size) ? 'large' : ''} ${hasCoordinates ? 'labelled' : ''}">
        ${guard([size.columns, size.rows, hasCoordinates, lit], () => (hasCoordinates ? renderCoordinates(size, lit) : nothing))}
        <div class="squares">
          <div
            part="board"
            role=${tabStop ? 'grid' : 'img'}
            aria-label="${format(messages.board, size)}${tabStop ? '' : `. ${description}`}"
            aria-description=${(tabStop && description) || nothing}
            aria-disabled=${view.isDisabled ? 'true' : nothing}
            data-turn=${view.turn ?? nothing}
            ?data-won=${view.isWon}
          >
            ${rows}
          </div>
          ${guard([size.columns, size.rows], () => (isLarge(size) ? renderGridLines(size) : nothing))}
          ${renderWinningLine(size, view.line)} ${view.overlays}
        </div>
      </div>
    </div>
  `;
}

type OwnDecoration = CellDecoration & { readonly number?: number; readonly isTabStop?: boolean };

/** The decorations for the last move, the line, the numbers and the tab stop, and then those in `view`. */
function decorationsByRow(view: BoardView, size: Size): OwnDecoration[][] {
  const { last, line, numbered = [], tabStop, messages } = view;
  const decorations: OwnDecoration[] = [
    ...numbered.map((square, at) => ({ square, number: at + 1, label: messages.numberedSquare })),
    ...(last ? [{ square: last, part: 'last', label: messages.lastSquare }] : []),
    ...line.map((square) => ({ square, part: 'winning' })),
    ...(tabStop ? [{ square: squareName(size, tabStop), isTabStop: true }] : []),
    ...view.decorations,
  ];
  const byRow = view.marks.map((): OwnDecoration[] => []);
  for (const decoration of decorations) byRow[locate(size, decoration.square).row].push(decoration);
  return byRow;
}

function renderCell(
  { messages, tabStop, hasSlots }: BoardView,
  { square, mark, isStar }: { square: string; mark: Player | null; isStar: boolean },
  decorations: readonly OwnDecoration[],
): TemplateResult {
  const { ghost, number, style, isBusy, isTabStop } = Object.assign(
    {},
    ...decorations,
  ) as OwnDecoration;
  const states = [mark, ...decorations.map(({ part }) => part)].filter(Boolean);
  const { winningSquare, markedSquare, emptySquare } = messages;
  const name = !mark ? emptySquare : states.includes('winning') ? winningSquare : markedSquare;
  const label = decorations.reduce(
    (label, decoration) =>
      decoration.label ? format(decoration.label, { label, number: number ?? '' }) : label,
    format(name, { square, mark: mark?.toUpperCase() ?? '' }),
  );
  return html`<tic-tac-toe-cell
    part=${['cell', ...states.map((state) => `cell-${state}`)].join(' ')}
    role=${tabStop ? 'gridcell' : nothing}
    square=${square}
    mark=${mark ?? nothing}
    ghost=${(!mark && ghost) || nothing}
    number=${number ?? nothing}
    tabindex=${tabStop ? (isTabStop ? 0 : -1) : nothing}
    aria-label=${tabStop ? label : nothing}
    aria-busy=${isBusy ? 'true' : nothing}
    data-style=${style ?? nothing}
    ?data-star=${isStar}
    ?slotted=${hasSlots}
    >${hasSlots ? html`<slot name=${square}></slot>` : nothing}</tic-tac-toe-cell
  >`;
}

/** As on a go board: the centre, and a point in from each corner. The largest also mark the sides. */
function isStarPoint({ columns, rows }: Size, { row, col }: Point): boolean {
  if (Math.min(columns, rows) < 9) return false;
  const kinds = [
    [col, columns],
    [row, rows],
  ].map(([at, side]) => {
    const inset = side < 13 ? 2 : 3;
    return at === inset || at === side - 1 - inset
      ? 'corner'
      : at === (side - 1) / 2
        ? 'middle'
        : '';
  });
  return kinds.every(Boolean) && (kinds[0] === kinds[1] || Math.min(columns, rows) >= 19);
}
