import { format } from '../elements/language/format.js';
import { ICONS } from '../elements/theme/drawings.js';
import type { Button, Names, GameView } from '../elements/view/view.js';
import { statusText } from '../elements/announcements/sentences.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import { NO_SCORE } from '../machine/match.js';
import { isOver, winnerOf, type LiveContext } from './context.js';
import type { AllLiveMessages } from './messages.js';
import type { LiveOptions } from './live-settings.js';
import type { Ask } from './protocol.js';
import { connectionOf, type LiveSnapshot } from './public-state.js';

export type Press = (button: Ask | 'decline' | 'resign') => void;

const FLAG = 'M6 21V4m0 1h12l-3 4 3 4H6';
const TICK = 'm5 12.5 4.5 4.5L19 7.5';

/** What there is to see in a state of the connection's machine. */
export function viewOf(
  snapshot: LiveSnapshot,
  { noUndo }: LiveOptions,
  messages: AllLiveMessages,
  press: Press,
): GameView {
  const { context } = snapshot;
  const { game, room, side, lastChange, requests } = context;
  const isOnline = connectionOf(snapshot) === 'online';

  const nameOf = (player: Player): string => room?.seats[player]?.name ?? player.toUpperCase();
  const cardOf = (player: Player): string =>
    player === side
      ? messages.you
      : (room?.seats[player]?.name ??
        (side ? messages.friend : format(messages.player, { mark: nameOf(player) })));
  const names = { x: nameOf('x'), o: nameOf('o') };
  const [pending] = requests.flatMap(({ intention, position }) =>
    intention.type === 'play' && position === room?.position ? intention.square : [],
  );

  const isPlayable = isOnline && !pending && !isOver(context) && game.currentPlayer === side;

  return {
    game,
    lastChange,
    score: room?.score ?? NO_SCORE,
    names,
    cards: { x: cardOf('x'), o: cardOf('o') },
    status: statusOf(snapshot, names, messages),
    note: noteOf(context, isOnline, names, messages),
    pending,
    isPlayable,
    isAwaitingTurn: !isPlayable && !isOver(context) && (side !== null || !room),
    isOver: isOver(context),
    winner: winnerOf(context),
    // An offer, or word of a lost connection, needs the place that the modal covers.
    isModalOpen:
      context.isAnnouncing && side !== null && isOnline && !room?.offer && !room?.declined,
    isDisabled: false,
    controls: controlsOf(context, isOnline, messages, press).filter(
      ({ part }) => !(noUndo && part === 'undo'),
    ),
  };
}

function statusOf(snapshot: LiveSnapshot, names: Names, messages: AllLiveMessages): string {
  const { game, room, side } = snapshot.context;
  const winner = winnerOf(snapshot.context);
  if (connectionOf(snapshot) !== 'online')
    return room ? messages.reconnecting : messages.connecting;
  if (winner) return format(messages.win, { name: names[winner] });
  if (game.currentPlayer && side && !room?.seats[opponentOf(side)]) return messages.waiting;
  return side && game.currentPlayer === side
    ? messages.yourTurn
    : statusText(game, false, names, messages);
}

/** The one thing that matters most just now. */
function noteOf(
  context: LiveContext,
  isOnline: boolean,
  names: Names,
  messages: AllLiveMessages,
): string | undefined {
  const { room, side, presence, notice, refusal, failures } = context;
  if (notice === 'refused' || notice === 'notSent' || notice === 'confirmResign')
    return messages[notice];
  if (!isOnline)
    return refusal?.code === 'limit'
      ? messages.busy
      : failures > 0
        ? messages.unreachable
        : undefined;
  const resigned = room?.resigned && format(messages.resigned, { name: names[room.resigned] });
  if (!room || !side) return resigned || messages.watching;

  const friend = opponentOf(side);
  const about = (text: string): string => format(text, { name: names[friend] });
  if (!room.seats[friend]) return presence[side] > 1 ? messages.ownInvite : undefined;
  if (room.offer?.by === friend)
    return about(room.offer.type === 'undo' ? messages.asksUndo : messages.asksNewGame);
  if (presence[friend] === 0) return about(messages.left);
  if (room.offer) return about(messages.asked);
  if (room.declined === friend) return about(messages.declined);
  return notice ? about(messages[notice]) : resigned || undefined;
}

function controlsOf(
  context: LiveContext,
  isOnline: boolean,
  messages: AllLiveMessages,
  press: Press,
): Button[] {
  const { game, room, side } = context;
  const canAct = isOnline && side !== null && Boolean(room?.seats[opponentOf(side)]);
  const button = (
    part: string,
    icon: string,
    label: string,
    action: Parameters<Press>[0],
    isEnabled = true,
  ): Button => ({
    part,
    icon,
    label,
    isEnabled: canAct && isEnabled,
    press: () => press(action),
  });
  const offer = side && room?.offer;
  if (offer && offer.by !== side) {
    return [
      button('accept', TICK, messages.accept, offer.type),
      button('decline', ICONS.close, messages.decline, 'decline'),
    ];
  }
  // The button that made an offer takes it back, so focus stays where it is.
  const asking = (
    type: Ask,
    part: 'new-game' | 'undo',
    label: string,
    isEnabled: boolean,
  ): Button =>
    offer?.type === type
      ? button(part, ICONS.close, messages.cancel, 'decline')
      : button(part, ICONS[part], label, type, isEnabled);
  return [
    asking('reset', 'new-game', messages.newGame, true),
    asking('undo', 'undo', messages.undo, side !== null && game.plays[side] > 0 && !room?.resigned),
    ...(isOver(context) ? [] : [button('resign', FLAG, messages.resign, 'resign')]),
  ];
}
