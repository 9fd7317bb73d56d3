import { msg } from '@lit/localize';
import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { guard } from 'lit/directives/guard.js';
import type { GameErrorEvent } from 'tic-tac-toe-element';
import type { RoomChangeEvent, RoomState, TicTacToeLive } from 'tic-tac-toe-element/live';
import { boardName, boardOf, type Choices } from '../model/choices.js';
import type { Page } from '../machine/page.js';
import { lookFor } from '../model/looks.js';
import { inheritedSecret, SERVER } from '../model/server.js';

/** What the play area shows in the `room` state. */
export function roomView(page: Page): unknown {
  const { snapshot, send } = page;
  const { tagKey, visit, choices, game, preferences } = snapshot.context;
  if (!visit || snapshot.matches({ room: 'loading' }))
    return html`<div class="placeholder"><p>${msg('Connecting…')}</p></div>`;
  if (snapshot.matches({ room: 'unreachable' }))
    return html`<div class="placeholder">
      <p role="alert">${msg('Playing online needs a network.')}</p>
      <button id="retry" class="primary" @click=${() => send({ type: 'retry' })}>
        ${msg('Try again')}
      </button>
    </div>`;
  if (snapshot.matches({ room: 'gone' }))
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

  const report = ({ target }: Event, room: RoomState | null): void => {
    if (room) reportRoom(page, target as TicTacToeLive, room);
  };
  // The tag would say that a seat is free, and those who came to watch are offered none.
  const seatFree = visit.role !== 'player' && msg('Waiting for players');
  // The secret, the board and the clock matter on the way in only, so each is given once.
  return keyed(
    tagKey,
    html`<tic-tac-toe-live
      class=${visit.role}
      .server=${SERVER}
      .secret=${guard([], inheritedSecret)}
      .room=${visit.room}
      .size=${guard([], () => choices.size)}
      .rule=${guard([], () => choices.rule)}
      .clock=${guard([], () => choices.clock)}
      .name=${preferences.name}
      .messages=${guard([seatFree], () => (seatFree ? { seatFree } : null))}
      look=${lookFor(game ? boardOf(game) : choices, preferences.look)}
      ?watch=${visit.role !== 'player'}
      ?no-create=${!visit.isNew}
      ?sound=${preferences.sound}
      ?numbers=${preferences.numbers}
      @room-change=${(event: RoomChangeEvent) => report(event, event.detail)}
      @game-change=${(event: Event) => report(event, page.snapshot.context.room)}
      @game-error=${({ detail }: GameErrorEvent) =>
        detail.error.reason === 'no-room' && send({ type: 'roomGone' })}
    ></tic-tac-toe-live>`,
  );
}

function reportRoom(
  { send }: Page,
  { room: name, game, score, clock }: TicTacToeLive,
  room: RoomState,
): void {
  if (name) send({ type: 'roomChange', name, room, game, score, clock });
}

/** Asks the friend to play on another board or clock. To choose the room's own again takes the offer back. */
export function offerBoard(page: Page, { size, rule, clock = null }: Choices): void {
  const { board } = page;
  if (!board || !('decline' in board)) return;
  const isSame =
    boardName({ size, rule }) === boardName(boardOf(board.game)) && clock === board.clock;
  const report = (): void => {
    const { room } = page.snapshot.context;
    if (room && board === page.board) reportRoom(page, board, room);
  };
  // If it is refused, the tag has said why, and the choices go back to the room's.
  (isSame ? board.decline() : board.reset({ size, rule, clock })).catch(report);
}
