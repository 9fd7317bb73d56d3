import { html, nothing } from 'lit';
import { isLarge } from '../../game/size.js';
import type { Point } from '../../game/types.js';
import type { BoardView } from '../board/board.js';
import type { View } from './view.js';

/** The part of a game's view that the board draws. `onEarlyPress` gets presses that come between turns. */
export function boardOf(view: View, tabStop: Point, onEarlyPress: () => void): BoardView {
  const { game, messages } = view;
  // It takes the pointer between turns, which makes Playwright wait before it clicks. So would
  // `aria-disabled`, but every square would report that, and among so many reports Orca drops the move.
  const shield = html`<div class="shield" @mousedown=${keepFocus} @click=${onEarlyPress}></div>`;
  return {
    marks: game.board,
    black: view.black,
    last: game.moves.at(-1),
    line: game.line,
    isWon: game.status === 'won',
    messages,
    decorations: view.decorations,
    numbered: view.settings.numbers ? game.moves : view.numbered,
    hasCoordinates: isLarge(game) || view.black !== null,
    tabStop,
    description: view.hasHintKey ? messages.keys : messages.keysNoHint,
    isDisabled: view.isDisabled,
    turn: view.isPlayable ? game.currentPlayer : null,
    overlays: [view.overlays, view.isAwaitingTurn ? shield : nothing],
  };
}

function keepFocus(event: Event): void {
  event.preventDefault();
}
