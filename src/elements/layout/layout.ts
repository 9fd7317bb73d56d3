import { html, nothing, type TemplateResult } from 'lit';
import { board } from '../board/board.js';
import { isLarge } from '../../game/size.js';
import { allBoardStyles } from '../board/styles.js';
import type { CellClickEvent } from '../events/events.js';
import { besideStyles } from './beside.styles.js';
import { layoutStyles } from './layout.styles.js';
import { naturalHeightStyles } from './natural-height.styles.js';
import { buttonStyles } from '../theme/button.styles.js';
import { controls } from '../panel/buttons.js';
import type { FocusController } from '../controllers/focus-controller.js';
import { liveRegion } from '../panel/live-region.js';
import { panelStyles } from '../panel/panel.styles.js';
import { playStyles } from '../panel/play.styles.js';
import { scoreboard } from '../panel/score.js';
import { headline } from '../panel/status.js';
import type { View } from '../panel/view.js';

export const gameStyles = [
  buttonStyles,
  ...allBoardStyles,
  playStyles,
  panelStyles,
  layoutStyles,
  naturalHeightStyles,
  besideStyles,
];

/** How this person meets the view. */
interface Reader {
  readonly language: string;
  /** What the live region says. */
  readonly speech: string;
  readonly focus: FocusController;
}

export interface Handlers {
  readonly onCellClick: (event: CellClickEvent) => void;
  readonly onPlayAgain: () => void;
  readonly onClose: () => void;
  readonly onKey: (event: KeyboardEvent) => void;
  /** Answers a press on the board while it waits for the other side. */
  readonly onEarlyPress: () => void;
}

/**
 * The whole game. Every text in the views is bound to `textContent`: a page translator swaps text
 * nodes for its own, and Lit would go on writing to the ones that had gone.
 */
export function frame(
  view: View,
  { language, speech, focus }: Reader,
  handlers: Handlers,
): TemplateResult {
  const { game, messages } = view;
  const squares = board({
    marks: game.board,
    last: game.moves.at(-1),
    line: game.line,
    isWon: game.status === 'won',
    messages,
    looks: view.looks ?? [],
    numbered: view.numbered,
    hasCoordinates: isLarge(game),
    tabStop: focus.tabStop,
    description: view.keys ?? messages.keysNoHint,
    isDisabled: view.isDisabled,
    turn: view.isPlayable ? game.currentPlayer : null,
    overlays: [view.overlays, view.isAwaitingTurn ? shield(handlers.onEarlyPress) : nothing],
  });
  // The language is set inside the frame, whose `all: initial` would undo its choice of glyphs.
  // layout.styles.ts says what each of the other boxes is for.
  return html`
    <div
      class="frame"
      data-columns=${game.columns}
      data-rows=${game.rows}
      ?data-wide=${game.columns > 1.1 * game.rows}
      @cell-click=${handlers.onCellClick}
      @modal-play-again=${handlers.onPlayAgain}
      @modal-review=${view.onReview}
      @modal-close=${handlers.onClose}
      @keydown=${handlers.onKey}
      @focusin=${focus}
      @focusout=${focus}
    >
      <div class="natural"><div></div></div>
      <div class="room" lang=${language}>
        <div class="gauge">
          <div>
            <div class="game" data-showing=${view.showing ?? nothing}>
              ${scoreboard(view)} ${view.inPlaceOfScore} ${headline(view)}
              <div class="middle">${squares}</div>
              ${controls(view, focus.focusedPart)} ${liveRegion(speech)}
            </div>
          </div>
        </div>
      </div>
    </div>
  `;
}

/**
 * Takes the pointer between turns, which is what makes Playwright wait before it clicks. So would
 * `aria-disabled`, but every square would report that, and in such a flood Orca drops the move.
 */
function shield(onPress: () => void): TemplateResult {
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<div class="shield" @mousedown=${keepFocus} @click=${onPress}></div>`;
}
