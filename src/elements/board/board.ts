import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { isLarge } from '../../game/size.js';
import { locate, squareName } from '../../game/squares.js';
import type { Marks, Player, Point, Size } from '../../game/types.js';
import type * as en from '../locales/en.js';
import { format } from '../locales/format.js';
import { range, wholeBoard, type Area } from '../picture/area.js';
import { isStarPoint } from '../picture/grid.js';
import { sideNames } from '../picture/look.js';
import { renderCoordinates, renderGrid, renderWinningLine } from './overlays.js';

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
  /** What is drawn on the square, in the place of its number, its star point and the lines through it. */
  readonly content?: TemplateResult;
}

/** All that a board shows. It is plain data, and no rule is applied to it. */
export interface BoardView {
  readonly marks: Marks;
  /** The part that is on show. By default it is the whole board. */
  readonly area?: Area;
  /** The side that has the black stones, or `null` if the look is marks. */
  readonly black: Player | null;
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
  /** Whether the board has been drawn before, so that a mark in a new cell is one that has been added. */
  readonly wasDrawn?: boolean;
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
  const { marks, black, messages, tabStop, description, hasCoordinates } = view;
  const size = { columns: marks[0].length, rows: marks.length };
  const area = view.area ?? wholeBoard(size);
  const hasStones = black !== null;
  const decorations = decorationsByRow(view, size);
  const lit = view.decorations.find(({ isLit }) => isLit)?.square;
  const line = view.line.map((square) => locate(size, square));
  const gaps = view.decorations.flatMap(({ square, content }) =>
    content ? locate(size, square) : [],
  );
  const layout = JSON.stringify([size, area, black, !tabStop]);

  // A row is drawn again only if its marks or its decorations have changed, and so is each square in it.
  const rows = range(area.top, area.bottom).map((row) =>
    guard([marks[row], JSON.stringify(decorations[row]), messages, layout], () => {
      const cells = range(area.left, area.right).map((col) => {
        const square = squareName(size, { row, col });
        const mark = marks[row][col];
        const own = decorations[row].filter((decoration) => decoration.square === square);
        const isStar = !hasStones && isStarPoint(size, { row, col });
        if (!tabStop && !mark && own.length === 0) return renderPlainSquare(square, isStar);
        return guard([mark, JSON.stringify(own), messages, layout], () =>
          renderCell(view, { square, mark, isStar }, own),
        );
      });
      const isPlain = decorations[row].length === 0;
      return html`<div class="row" role=${tabStop ? 'row' : nothing} ?data-plain=${isPlain}>
        ${cells}
      </div>`;
    }),
  );

  const classes = [
    hasStones ? 'stones' : 'marks',
    hasStones || isLarge(size) ? 'lined' : 'tiled',
    hasCoordinates ? 'with-coordinates' : '',
  ];
  return html`
    <div class="field" dir="ltr">
      <div class="sheet ${classes.join(' ')}">
        ${guard([layout, hasCoordinates, lit], () => (hasCoordinates ? renderCoordinates(size, area, lit) : nothing))}
        <div class="squares">
          ${guard([layout, JSON.stringify(gaps)], () => renderGrid(size, area, hasStones, gaps))}
          ${renderWinningLine(line, area, hasStones)}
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
          ${view.overlays}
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

/** In a picture, an empty square takes no press and draws nothing, so it needs no shadow root. */
function renderPlainSquare(square: string, isStar: boolean): TemplateResult {
  return html`<div part="cell" square=${square} ?data-star=${isStar}>
    <slot name=${square}></slot>
  </div>`;
}

function renderCell(
  { messages, black, tabStop, hasSlots, wasDrawn }: BoardView,
  { square, mark, isStar }: { square: string; mark: Player | null; isStar: boolean },
  decorations: readonly OwnDecoration[],
): TemplateResult {
  const { ghost, number, style, isBusy, isTabStop, content } = Object.assign(
    {},
    ...decorations,
  ) as OwnDecoration;
  const states = [mark, ...decorations.map(({ part }) => part)].filter(Boolean);
  const { winningSquare, markedSquare, emptySquare } = messages;
  const name = !mark ? emptySquare : states.includes('winning') ? winningSquare : markedSquare;
  const label = decorations.reduce(
    (label, decoration) =>
      decoration.label ? format(decoration.label, { label, number: number ?? '' }) : label,
    format(name, { square, mark: mark ? sideNames(black, messages)[mark] : '' }),
  );
  return html`<tic-tac-toe-cell
    part=${['cell', ...states.map((state) => `cell-${state}`)].join(' ')}
    role=${tabStop ? 'gridcell' : nothing}
    square=${square}
    mark=${mark ?? nothing}
    ghost=${(!mark && ghost) || nothing}
    number=${(!content && number) || nothing}
    tabindex=${tabStop ? (isTabStop ? 0 : -1) : nothing}
    aria-label=${tabStop ? label : nothing}
    aria-busy=${isBusy ? 'true' : nothing}
    data-style=${style ?? nothing}
    ?data-star=${isStar && !content}
    ?data-added=${wasDrawn}
    ?slotted=${hasSlots}
    >${hasSlots ? html`${content}<slot name=${square}></slot>` : nothing}</tic-tac-toe-cell
  >`;
}
