import { html, nothing, type TemplateResult } from 'lit';
import type { CellDecoration } from '../elements/board/board.js';
import type { CellClickEvent } from '../elements/events/events.js';
import { forbiddenDecorations } from '../elements/features/fouls/foul-controller.js';
import { format } from '../elements/locales/format.js';
import { blackIn } from '../elements/panel/card-look.js';
import { BOARD_PARTS } from '../elements/panel/card.styles.js';
import { isIn } from '../elements/picture/area.js';
import { areaAround, cornersOf, readCrop, writeCrop } from '../elements/picture/crop.js';
import { cropFor } from '../elements/tree/contents.js';
import { choiceDecorations } from '../elements/tree/reading-view.js';
import { nodeIn, opened } from '../elements/tree/reading.js';
import { isSolvable } from '../game/computer/solver.js';
import { attempt, GameError } from '../game/error.js';
import type { AnalysedMove } from '../game/index.js';
import { pointsOf } from '../game/set-up.js';
import { locate } from '../game/squares.js';
import { ratedMovesIn } from './findings.js';
import type { AllAnalysisMessages } from './messages.js';
import { percentOf, verdictOf } from './sentences.js';
import type { AnalysisView } from './view.js';

const PARTS = `${BOARD_PARTS}, cell-variation, cell-forbidden`;

/** A shape for each result, so that colour is not the only sign. */
const SIGNS = { win: '▲', tie: '=', loss: '▼' };

/** The board with the engine's ratings on it, or the marks that are being set up. It is one element for both. */
export function renderBoard(
  view: AnalysisView,
  onPress: (event: CellClickEvent) => void,
): TemplateResult {
  const { snapshot, game, naming } = view;
  const { draft } = snapshot.context;
  const node = draft ? undefined : nodeIn(snapshot.context);
  const rated = movesToMark(view);
  return html`<tic-tac-toe-board
    exportparts=${PARTS}
    interactive
    coordinates
    crop=${cropOf(view) || nothing}
    .look=${naming.look}
    .blackSide=${(!draft && blackIn(game, naming.look)) || 'x'}
    .decorations=${draft ? [] : decorationsOf(view, rated)}
    .size=${`${game.columns}x${game.rows}`}
    .position=${draft ? draft.marks : game.position}
    .first=${game.first}
    .moves=${draft ? null : game.moves}
    .numbers=${view.hasNumbers}
    .last=${node?.square}
    .line=${draft ? null : game.line}
    .labels=${node?.labels}
    .highlights=${node?.highlights}
    .messages=${view.boardMessages}
    @cell-click=${onPress}
    >${rated.map((move) => renderRating(view, move, move === rated[0], node?.labels?.[move.square]))}</tic-tac-toe-board
  >`;
}

/** On a large board, moves that lose are marked only if there is no other. */
function movesToMark({ snapshot, game, hasEngine }: AnalysisView): AnalysedMove[] {
  const moves = (hasEngine && ratedMovesIn(snapshot.context)) || [];
  if (isSolvable(game)) return moves.filter(({ outcome }) => outcome);
  return moves.filter(({ outcome }) => outcome !== 'loss' || moves[0].outcome === 'loss');
}

function decorationsOf(view: AnalysisView, rated: readonly AnalysedMove[]): CellDecoration[] {
  const { game, messages } = view;
  return [
    ...forbiddenDecorations(game, messages),
    // A faint mark would show round the edges of a rating.
    ...choiceDecorations(view, game).map((one) =>
      rated.some(({ square }) => square === one.square) ? { ...one, ghost: null } : one,
    ),
    ...rated.map((move) => ({
      square: move.square,
      label: format(messages.ratedSquare, {
        verdict: isSolvable(game)
          ? wordsOf(move, messages).join(' ').trim()
          : verdictOf(move, messages),
      }),
    })),
  ];
}

/** The two lines on a square of a small board: "Win" and "in 2". Its name has the same words, for voice control. */
function wordsOf(
  { outcome, winIn }: AnalysedMove,
  messages: AllAnalysisMessages,
): [string, string] {
  return [
    outcome ? messages[`${outcome}Label`] : '',
    winIn ? format(messages.inMoves, { count: winIn }) : '',
  ];
}

/** It is drawn in the square's slot. The square's name says the same to a screen reader. */
function renderRating(
  { game, messages }: AnalysisView,
  move: AnalysedMove,
  isBest: boolean,
  label: string | undefined,
): TemplateResult {
  const { square, outcome, winIn, chance } = move;
  const [word, length] = wordsOf(move, messages);
  const isSmall = isSolvable(game);
  const content =
    isSmall && outcome
      ? html`<b>${SIGNS[outcome]} <bdi .textContent=${word}></bdi></b>
          <small dir="auto" .textContent=${length}></small>`
      : html`<b .textContent=${outcome ? SIGNS[outcome] + (winIn ?? '') : percentOf(chance)}></b>`;
  return html`<span
    slot=${square}
    class=${isSmall ? 'verdict' : 'rating'}
    aria-hidden="true"
    data-outcome=${outcome ?? nothing}
    ?data-best=${isBest && !isSmall}
    ?data-labelled=${label}
    >${content}</span
  >`;
}

/** The crop is that of the record as it was opened. It grows only if a mark lies outside it. */
function cropOf({ snapshot, tree, game, crop }: AnalysisView): string | null | undefined {
  const { games, index, line } = snapshot.context;
  const first = crop && cropFor(opened(games, index).tree ?? tree, crop);
  const area = attempt(() => readCrop(first, game, []));
  // The board reports a bad value.
  if (!crop || area instanceof GameError) return crop;
  const points = [...pointsOf(tree.game.board), ...line.map(({ square }) => locate(game, square))];
  const outside = points.filter((point) => !isIn(area, point));
  return writeCrop(game, areaAround(game, outside, cornersOf(area)));
}
