// The parts of the panel that the replay and the analysis share.
import { html, nothing, type TemplateResult } from 'lit';
import { playerOfMove } from '../../game/game.js';
import { movesOnMainLine, type GameTree, type TreeNode } from '../../game/tree/tree.js';
import type { Game } from '../../game/types.js';
import type { CellDecoration } from '../board/board.js';
import { directionOf } from '../locales/direction.js';
import { format } from '../locales/format.js';
import { renderCardButton } from '../panel/buttons.js';
import { renderMoveList } from '../panel/move-list.js';
import type { AllBoardMessages } from '../picture/picture.js';
import { ICONS, mark } from '../theme/drawings.js';
import {
  choicesIn,
  errorIn,
  gameAfter,
  isOnMainLine,
  moveIn,
  pathIn,
  pathToMainLine,
  type Reading,
  type ReadingEvent,
} from './reading.js';
import { isAtEndOfGame, nameOf, resultOf, type Naming } from './sentences.js';

export interface ReadingView {
  readonly reading: Reading;
  readonly isLoading: boolean;
  readonly isPlaying: boolean;
  readonly naming: Naming;
  readonly boardMessages: AllBoardMessages;
  readonly crop: string | null | undefined;
  readonly hasNumbers: boolean;
  readonly send: (event: ReadingEvent) => void;
}

const TO_START = 'M7 6v12m10-12-6 6 6 6';
const TO_END = 'M17 6v12M7 6l6 6-6 6';
const TO_MAIN_LINE = 'M6 4v16M19 18v-2a5 5 0 0 0-5-5h-4m3.5-3.5L10 11l3.5 3.5';

/** That the record is on its way, or why it, or a part of it, cannot be shown. */
export function renderProblems({ reading, isLoading, naming: { messages } }: ReadingView): unknown {
  if (isLoading) return html`<p .textContent=${messages.loading}></p>`;
  const error = errorIn(reading);
  if (error)
    return html`<p part="error">${messages.unreadable} <bdi lang="en">${error.message}</bdi></p>`;
  const warnings = reading.tree?.warnings;
  if (!warnings) return nothing;
  return html`<details class="warnings">
    <summary .textContent=${messages.partlyRead}></summary>
    <p lang="en" .textContent=${warnings.join('\n')}></p>
  </details>`;
}

export function renderHeader({ reading, naming }: ReadingView, tree: GameTree): TemplateResult {
  const result = resultOf(tree, naming);
  const isHidden = reading.hidesFuture && !isAtEndOfGame(reading);
  return html`<header ?data-two-rows=${reading.hidesFuture}>
    <p part="names">
      ${(['x', 'o'] as const).map((player) => html`<span>${mark(player)}<bdi .textContent=${nameOf(tree, player, naming)}></bdi></span> `)}
    </p>
    <p
      part="result"
      dir=${directionOf(result, naming.messages)}
      .textContent=${isHidden ? '' : result}
    ></p>
  </header>`;
}

export function renderSteps({ reading, isPlaying, naming, send }: ReadingView): TemplateResult {
  const { messages } = naming;
  const move = moveIn(reading);
  const { length } = reading.line;
  const step = (
    part: 'first' | 'previous' | 'next' | 'last',
    path: string,
    to: number,
  ): TemplateResult =>
    renderCardButton(
      {
        part,
        path,
        label: messages[part],
        isBrief: true,
        isEnabled: to !== move && to >= 0 && to <= length,
      },
      () => send({ type: 'go', move: to }),
    );
  const action = isPlaying ? 'pause' : 'play';
  const play = renderCardButton(
    {
      part: 'play',
      path: ICONS[action],
      label: messages[action],
      isBrief: true,
      isEnabled: length > 0,
    },
    () => send({ type: action }),
  );
  return html`<div part="controls">
    ${step('first', TO_START, 0)} ${step('previous', ICONS.previous, move - 1)} ${play}
    ${step('next', ICONS.next, move + 1)} ${step('last', TO_END, length)}
  </div>`;
}

/** The line that the reader is in. `describeMistake` gives the name of an entry that is a mistake. */
export function renderLine(
  { reading, naming: { messages }, send }: ReadingView,
  tree: GameTree,
  describeMistake?: (index: number, label: string) => string | undefined,
): TemplateResult {
  const line = reading.hidesFuture ? pathIn(reading) : reading.line;
  const onMainLine = movesOnMainLine(tree.root, line);
  return renderMoveList({
    game: gameAfter(tree, line),
    label: messages.moves,
    current: moveIn(reading) - 1,
    describe: (index) => {
      const { square, children } = line[index];
      const isAside = index >= onMainLine;
      const plain = `${index + 1} ${square}`;
      let label = isAside ? format(messages.variationMove, { label: plain }) : plain;
      if (children.length > 1) label = format(messages.forkMove, { label, count: children.length });
      const mistake = isAside ? undefined : describeMistake?.(index, label);
      return {
        label: mistake ?? (label === plain ? undefined : label),
        isMistake: mistake !== undefined,
        kind:
          [isAside && 'aside', children.length > 1 && 'fork'].filter(Boolean).join(' ') ||
          undefined,
      };
    },
    onPick: (index) => send({ type: 'go', move: index + 1 }),
  });
}

/** A button for each move that may come next, and the way back to the main line. */
export function renderVariations(view: ReadingView, game: Game): TemplateResult {
  const { reading, naming, send } = view;
  const { messages } = naming;
  const path = pathIn(reading);
  const labels = (path.at(-1) ?? reading.tree?.root)?.labels;
  const choice = (node: TreeNode, at: number): TemplateResult => {
    const square = node.square as string;
    // A shape is not a name, but a letter or a number is how a comment refers to the move.
    const label = labels?.[square]?.match(/^.{1,3}$/u)?.[0];
    const text = reading.hidesFuture
      ? format(messages.variation, { number: at + 1 })
      : [label, square].filter(Boolean).join(': ');
    return html`<button
      type="button"
      part="variation"
      class=${playerOfMove(game, path.length)}
      aria-keyshortcuts=${at < 9 ? at + 1 : nothing}
      ?data-next=${node === reading.line[path.length]}
      @click=${() => send({ type: 'follow', path: [...path, node] })}
    >
      <bdi .textContent=${text}></bdi>
    </button>`;
  };
  const back = renderCardButton(
    {
      part: 'main-line',
      path: TO_MAIN_LINE,
      label: messages.mainLine,
      isEnabled: !isOnMainLine(reading),
    },
    () => send({ type: 'follow', path: pathToMainLine(reading) }),
  );
  return html`<div class="branches">
    <div part="variations" role="group" aria-label=${messages.variations}>
      ${choicesIn(reading).map(choice)}
    </div>
    ${back}
  </div>`;
}

/** A faint mark on each square that may come next. */
export function choiceDecorations({ reading, naming }: ReadingView, game: Game): CellDecoration[] {
  return (reading.hidesFuture ? [] : choicesIn(reading)).map(({ square }) => ({
    square: square as string,
    part: 'variation',
    ghost: game.currentPlayer,
    label: naming.messages.variationMove,
  }));
}
