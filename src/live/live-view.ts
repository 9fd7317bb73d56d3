import { html } from 'lit';
import type { Localized } from '../elements/controllers/messages-controller.js';
import { format } from '../elements/locales/format.js';
import type { View } from '../elements/panel/view.js';
import { statusText, unnamedPlayer } from '../elements/panel/sentences.js';
import { sideNames } from '../elements/picture/look.js';
import { opponentOf } from '../game/game.js';
import { blackOf } from '../game/set-up.js';
import type { Player } from '../game/types.js';
import { NO_SCORE } from '../machine/match.js';
import { renderClocks } from './clocks.js';
import { isOver, resultOf, winnerOf } from './context.js';
import { endingText } from './ending-text.js';
import type { LiveValues } from './live-settings.js';
import type { AllLiveMessages } from './messages.js';
import { requestToAnswer } from './intentions.js';
import { buttonsOf, type Press } from './live-buttons.js';
import { noteOf } from './live-note.js';
import { connectionOf, publicGame, type LiveSnapshot } from './public-state.js';

/** Turns the state of the connection's machine into plain data. */
export function viewOf(
  snapshot: LiveSnapshot,
  settings: LiveValues,
  { language, messages }: Localized<AllLiveMessages>,
  { press, closeModal }: { press: Press; closeModal: () => void },
): View {
  const { context } = snapshot;
  const { game, room, side, presence, lastChange, requests } = context;
  const isOnline = connectionOf(snapshot) === 'online';

  const black = settings.look === 'stones' ? blackOf(game) : null;
  const sides = sideNames(black, messages);
  const nameOf = (player: Player): string => room?.seats[player]?.name ?? sides[player];
  const cardNameOf = (player: Player): string =>
    player === side
      ? messages.you
      : (room?.seats[player]?.name ??
        (side ? messages.friend : unnamedPlayer(player, black, messages)));
  const names = { x: nameOf('x'), o: nameOf('o') };
  const cardNames = { x: cardNameOf('x'), o: cardNameOf('o') };
  const [pending] = requests.flatMap(({ intention, position }) =>
    intention.type === 'play' && position === room?.position ? intention.square : [],
  );

  const isAsked = Boolean(
    requestToAnswer(context) ?? (side && room?.offer && room.offer.by !== side),
  );
  const ending = endingText(room, names, messages, { side, overrides: settings.messages });
  const isPlayable = isOnline && !pending && !isOver(context) && game.currentPlayer === side;

  return {
    settings,
    language,
    messages,
    game,
    lastChange,
    score: room?.score ?? NO_SCORE,
    black,
    names,
    cardNames,
    status: statusOf(snapshot, { names, cardNames }, messages),
    note: noteOf(context, isOnline, { language, messages, names, sides, ending }),
    ending: resultOf(room) ? endingText(room, names, messages) : undefined,
    isQuestion: isOnline && isAsked,
    besideStatus: [
      isOnline && presence.watchers > 0
        ? html`<span
            part="watchers"
            .textContent=${format(messages.watchers, { count: presence.watchers })}
          ></span>`
        : undefined,
      room?.clock && renderClocks(cardNames, messages),
    ],
    letteredSide: side && !room?.seats[opponentOf(side)]?.name ? opponentOf(side) : undefined,
    // A mark that is on its way to the server.
    decorations: pending
      ? [{ square: pending, part: 'preview', ghost: game.currentPlayer, isBusy: true }]
      : [],
    isPlayable,
    isAwaitingTurn: !isPlayable && !isOver(context) && (side !== null || !room),
    isOver: isOver(context),
    winner: winnerOf(context),
    // The modal would cover the note, so it stays closed while that shows an offer or a lost
    // connection.
    isModalOpen:
      context.isAnnouncing &&
      side !== null &&
      isOnline &&
      !isAsked &&
      !room?.offer &&
      !room?.declined,
    closeModal,
    isDisabled: false,
    buttons: buttonsOf(context, isOnline, sides, messages, press).filter(
      ({ part }) => !(settings.noUndo && part === 'undo'),
    ),
  };
}

function statusOf(
  snapshot: LiveSnapshot,
  players: Pick<View, 'names' | 'cardNames'>,
  messages: AllLiveMessages,
): string {
  const { room, side } = snapshot.context;
  const game = publicGame(snapshot.context);
  if (snapshot.context.refusal?.reason === 'no-room') return messages.noRoom;
  if (connectionOf(snapshot) !== 'online')
    return room ? messages.reconnecting : messages.connecting;
  if (game.currentPlayer && side && !room?.seats[opponentOf(side)]) return messages.waiting;
  return side && game.currentPlayer === side
    ? messages.yourTurn
    : statusText(game, players, messages);
}
