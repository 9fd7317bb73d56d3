import { html, nothing, type TemplateResult } from 'lit';
import { blackIn } from '../elements/panel/card-look.js';
import { BOARD_PARTS } from '../elements/panel/card.styles.js';
import { contentsOf, cropFor } from '../elements/tree/contents.js';
import {
  choiceDecorations,
  renderHeader,
  renderLine,
  renderSteps,
  renderVariations,
  type ReadingView,
} from '../elements/tree/reading-view.js';
import { choicesIn, gameAfter, pathIn } from '../elements/tree/reading.js';
import type { ReadingMessages } from '../elements/tree/sentences.js';
import type { GameTree } from '../game/index.js';

type RequiredKey =
  | 'win'
  | 'tie'
  | 'played'
  | 'moves'
  | 'first'
  | 'previous'
  | 'next'
  | 'last'
  | 'play'
  | 'pause'
  | 'against'
  | 'start'
  | 'position'
  | 'loading'
  | 'unreadable'
  | 'game';

/** The messages as a page gives them. No key is ever added to the required ones, so a full set stays full. */
export type ReplayMessages = Pick<ReadingMessages, RequiredKey> & Partial<ReadingMessages>;

export function renderGame(view: ReadingView, tree: GameTree): TemplateResult {
  const { reading, naming } = view;
  const path = pathIn(reading);
  const game = gameAfter(tree, path);
  const node = path.at(-1) ?? tree.root;
  const { hasComments, hasVariations } = contentsOf(tree);
  const comment = html`<div
    part="comment"
    role="note"
    tabindex="0"
    aria-label=${naming.messages.comment}
    .textContent=${node.comment?.trim() ?? ''}
  ></div>`;
  return html`
    ${renderHeader(view, tree)}
    <tic-tac-toe-board
      exportparts=${hasVariations ? `${BOARD_PARTS}, cell-variation` : BOARD_PARTS}
      coordinates
      crop=${cropFor(tree, view.crop) || nothing}
      .look=${naming.look}
      .blackSide=${blackIn(game, naming.look) ?? 'x'}
      .decorations=${choiceDecorations(view, game)}
      .size=${`${game.columns}x${game.rows}`}
      .position=${game.position}
      .first=${game.first}
      .moves=${game.moves}
      .numbers=${view.hasNumbers}
      .last=${game.moves.at(-1)}
      .line=${game.line}
      .labels=${node.labels}
      .highlights=${node.highlights}
      .messages=${view.boardMessages}
      @click=${(event: Event) => chooseSquare(view, event)}
    ></tic-tac-toe-board>
    ${renderSteps(view)} ${reading.line.length > 0 ? renderLine(view, tree) : nothing}
    ${hasVariations ? renderVariations(view, game) : nothing} ${hasComments ? comment : nothing}
  `;
}

/** The board stays a picture, so that the arrow keys step. The buttons under it are the keyboard's way to choose. */
function chooseSquare({ reading, send }: ReadingView, event: Event): void {
  const squares = event
    .composedPath()
    .map((target) => (target as Partial<Element>).getAttribute?.('square'));
  const choice = choicesIn(reading).find(({ square }) => squares.includes(square));
  if (choice) send({ type: 'follow', path: [...pathIn(reading), choice] });
}
