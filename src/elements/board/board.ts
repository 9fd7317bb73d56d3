import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { forbidden } from '../../game/forbidden.js';
import { locate, squareName } from '../../game/squares.js';
import type { Foul, Game, Player, Point, Size } from '../../game/types.js';
import { format } from '../language/format.js';
import { foulText } from '../language/rule-texts.js';
import type { AllMessages } from '../language/messages.js';
import { coordinates, crosshair, ruling, shield, strokes } from './overlays.js';
import type { View } from '../view/view.js';

/** Boards with a longer side than this are drawn as a ruled sheet, with coordinates. */
const LONGEST_PLAIN_SIDE = 5;

export function isLarge({ columns, rows }: Size): boolean {
  return Math.max(columns, rows) > LONGEST_PLAIN_SIDE;
}

export function board(view: View): TemplateResult {
  const { game, messages, tabStop, hint, preview, pending, review, numbers, isPlayable } = view;
  const { columns, rows } = game;

  // A row is redrawn only if its marks change, or one of these enters it or leaves it.
  const [last, previewed, ...others] = [game.moves.at(-1), preview, hint, pending].map((name) =>
    name ? locate(game, name) : null,
  );
  const highlights = [last, previewed, ...others, tabStop];
  const everywhere = [messages, numbers, game.winner && game.line, review];
  const fouls = forbidden(game);
  const foulsIn = (row: number): string =>
    String(Object.entries(fouls).filter(([square]) => locate(game, square).row === row));
  const drawnRows = game.board.map((marks, row) =>
    guard(
      [marks, foulsIn(row), ...everywhere, ...highlights.map((at) => at?.row === row && at.col)],
      () => {
        const cells = marks.map((_, col) => {
          const look = cellViewOf(view, { row, col }, fouls);
          return guard([...Object.values<unknown>({ ...look }), messages], () =>
            cell(look, messages),
          );
        });
        return html`<div class="row" role="row">${cells}</div>`;
      },
    ),
  );

  return html`
    <div class="field" dir="ltr">
      <div class="sheet ${isLarge(game) ? 'large' : review ? 'named' : ''}">
        ${guard([columns, rows, preview], () => (isLarge(game) ? coordinates(game, previewed) : nothing))}
        <div class="squares">
          <div
            part="board"
            role="grid"
            aria-label="${format(messages.board, { columns, rows })}"
            aria-description=${view.offersHint ? messages.keys : messages.keysNoHint}
            aria-disabled=${view.isDisabled ? 'true' : nothing}
            data-turn=${isPlayable ? game.currentPlayer : nothing}
            ?data-won=${game.status === 'won'}
          >
            ${drawnRows}
          </div>
          ${guard([columns, rows], () => (isLarge(game) ? ruling(game) : nothing))} ${strokes(game)}
          ${previewed ? crosshair(game, previewed) : nothing}
          ${view.isAwaitingTurn ? shield(view.onEarlyPress) : nothing}
        </div>
      </div>
    </div>
  `;
}

/** All that sets one square apart, as values that can be compared. */
interface CellView {
  readonly square: string;
  readonly mark: Player | null;
  /** A mark that is not on the board: previewed, on its way, or a review's other move. */
  readonly ghost: Player | null;
  readonly number: number;
  readonly foul?: Foul;
  readonly isLast: boolean;
  readonly isWinning: boolean;
  readonly isHinted: boolean;
  readonly isPreviewed: boolean;
  readonly isPending: boolean;
  readonly isMistake: boolean;
  readonly isBetter: boolean;
  readonly isTabStop: boolean;
  readonly isStar: boolean;
}

function cellViewOf(view: View, point: Point, fouls: Record<string, Foul>): CellView {
  const { game, hint, preview, pending, review, numbers, tabStop } = view;
  const square = squareName(game, point);
  const mark = game.board[point.row][point.col];
  // The moves of a review's line are counted from 1, unless every move shows its number.
  const counted = numbers ? game.moves : (review?.line ?? []);
  const isPlanned = square === preview || square === pending;
  const isCompared = square === review?.mistake || square === review?.better;
  return {
    square,
    mark,
    ghost: isPlanned ? game.currentPlayer : review && isCompared && !mark ? review.player : null,
    number: counted.indexOf(square) + 1,
    foul: fouls[square],
    isLast: square === game.moves.at(-1),
    isWinning: game.line.includes(square),
    isHinted: square === hint,
    isPreviewed: square === preview,
    isPending: square === pending,
    isMistake: square === review?.mistake,
    isBetter: square === review?.better,
    isTabStop: point.row === tabStop.row && point.col === tabStop.col,
    isStar: isStar(game, point),
  };
}

function cell(look: CellView, messages: AllMessages): TemplateResult {
  const { square, mark, ghost, number, isLast, isWinning, isHinted, isMistake, isBetter } = look;
  const states = [
    mark,
    look.foul && 'forbidden',
    isLast && 'last',
    isWinning && 'winning',
    (isHinted || isBetter) && 'hinted',
    (look.isPreviewed || look.isPending) && 'preview',
  ];
  const { winningSquare, markedSquare, emptySquare } = messages;
  const name = isWinning ? winningSquare : mark ? markedSquare : emptySquare;
  const foul = look.foul ? foulText(look.foul, messages) : '';
  const label = [
    number > 0 && messages.numberedSquare,
    isLast && messages.lastSquare,
    isHinted && messages.hintedSquare,
    isMistake && messages.mistakeSquare,
    isBetter && messages.betterSquare,
    look.foul && messages.forbiddenSquare,
  ].reduce<string>(
    (label, addition) => (addition ? format(addition, { label, number, foul }) : label),
    format(name, { square, mark: mark?.toUpperCase() ?? '' }),
  );
  return html`<tic-tac-toe-cell
    part=${['cell', ...states.filter(Boolean).map((state) => `cell-${state}`)].join(' ')}
    role="gridcell"
    square=${square}
    mark=${mark ?? nothing}
    ghost=${ghost ?? nothing}
    number=${number || nothing}
    tabindex=${look.isTabStop ? 0 : -1}
    aria-label=${label}
    aria-busy=${look.isPending ? 'true' : nothing}
    ?data-mistake=${isMistake}
    ?data-star=${look.isStar}
  ></tic-tac-toe-cell>`;
}

/** As on a go board: the centre, and a point in from each corner. The largest also mark the sides. */
function isStar({ columns, rows }: Game, { row, col }: Point): boolean {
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
