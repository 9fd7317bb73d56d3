import { msg } from '@lit/localize';
import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { GameErrorEvent, GameReviewEvent } from 'tic-tac-toe-element';
import type { RoomChangeEvent, RoomState, TicTacToeLive } from 'tic-tac-toe-element/live';
import type { ChoiceEvent } from '../choices/choices-view.js';
import { boardName, boardOf, type Choices } from '../choices/choices.js';
import { lookFor } from '../choices/looks.js';
import type { Preferences } from '../choices/preferences.js';
import { reportOf, type Online, type RoomEvent } from './online.js';
import { inheritedSecret, SERVER } from './server.js';

type Send = (event: RoomEvent | ChoiceEvent) => void;

/** The last state that each tag gave in `room-change`. */
const roomStates = new WeakMap<TicTacToeLive, RoomState>();

/** What the play area shows in a room. */
export function roomView(
  online: Online,
  choices: Choices,
  preferences: Preferences,
  send: Send,
): TemplateResult {
  const { stage, visit, report } = online;
  if (stage === 'loading') return html`<div class="placeholder"><p>${msg('Connecting…')}</p></div>`;
  if (stage === 'unreachable')
    return html`<div class="placeholder">
      <p role="alert">${msg('Playing online needs a network.')}</p>
      <button id="retry" class="primary" @click=${() => send({ type: 'retry' })}>
        ${msg('Try again')}
      </button>
    </div>`;
  if (stage === 'gone')
    return html`<div class="placeholder">
      <p role="alert">
        ${msg('This game is no longer there. Ask for a new invite, or send one yourself.')}
      </p>
      <button
        id="start-again"
        class="primary"
        @click=${() => send({ type: 'invite', role: 'player' })}
      >
        ${msg('New invite')}
      </button>
    </div>`;

  const onRoomChange = ({ target, detail }: RoomChangeEvent): void => {
    roomStates.set(target as TicTacToeLive, detail);
    reportRoom(target as TicTacToeLive, send);
  };
  const youWin = msg('You win');
  // The tag would say that a seat is free, and those who came to watch are offered none.
  const messages = visit.role === 'player' ? { youWin } : { seatFree: msg('Waiting for players') };
  // The secret, the board and the clock matter on the way in only, so each is given once.
  return html`<tic-tac-toe-live
    class=${visit.role}
    .server=${SERVER}
    .secret=${guard([], inheritedSecret)}
    .room=${visit.room}
    .size=${guard([], () => choices.size)}
    .rule=${guard([], () => choices.rule)}
    .clock=${guard([], () => choices.clock)}
    .name=${preferences.name}
    .messages=${guard([youWin], () => messages)}
    look=${lookFor(report ? boardOf(report.game) : choices, preferences.look)}
    ?watch=${visit.role !== 'player'}
    ?no-create=${!visit.isNew}
    ?sound=${preferences.sound}
    ?numbers=${preferences.numbers}
    @room-change=${onRoomChange}
    @game-change=${({ target }: Event) => reportRoom(target as TicTacToeLive, send)}
    @game-review=${({ detail }: GameReviewEvent) => send({ type: 'reviewed', mistakes: detail.mistakes })}
    @game-error=${({ detail }: GameErrorEvent) =>
      detail.error.reason === 'no-room' && send({ type: 'roomGone' })}
  ></tic-tac-toe-live>`;
}

function reportRoom(tag: TicTacToeLive, send: Send): void {
  const room = roomStates.get(tag);
  if (room && tag.room && tag.isConnected)
    send({ type: 'roomChange', report: reportOf(tag, room) });
}

/** The last change of board that each tag was asked for. The next waits for it, since an act names its position. */
const boardChanges = new WeakMap<TicTacToeLive, Promise<unknown>>();

/**
 * Asks the friend to play on another board or clock, or sets those where there is nobody to ask. To choose
 * the room's own again takes the offer back.
 */
export function offerBoard(
  tag: TicTacToeLive,
  { size, rule, clock = null }: Choices,
  send: Send,
): void {
  async function offer(): Promise<unknown> {
    const isSame =
      boardName({ size, rule }) === boardName(boardOf(tag.game)) && clock === tag.clock;
    return isSame ? tag.side && tag.decline() : tag.reset({ size, rule, clock });
  }
  // If it is refused, the tag has said why, and the choices go back to the room's.
  const change = (boardChanges.get(tag) ?? tag.settled)
    .then(offer)
    .catch(() => reportRoom(tag, send));
  boardChanges.set(tag, change);
}
