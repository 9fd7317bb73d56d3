import { format } from '../elements/locales/format.js';
import { goalText } from '../elements/locales/rule-messages.js';
import type { Names } from '../elements/panel/view.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import type { LiveContext } from './context.js';
import { requestToAnswer } from './intentions.js';
import type { AllLiveMessages } from './messages.js';
import type { Offer, RoomView } from './protocol.js';

/** The note under the status. Of the things that apply, it is the most urgent. `sides` are the seats' names. */
export function noteOf(
  context: LiveContext,
  isOnline: boolean,
  names: Names,
  sides: Names,
  messages: AllLiveMessages,
): string | undefined {
  const { room, side, notice, refusal } = context;
  const isWarning = notice === 'refused' || notice === 'notSent' || notice === 'confirmResign';
  if (!isOnline)
    return isWarning && !refusal?.reason ? messages[notice] : offlineNote(context, messages);
  if (!room) return undefined;

  const question = side && questionFor(context, room, side, names, sides, messages);
  if (question) return isWarning ? `${messages[notice]} ${question}` : question;
  const isAboutSeat =
    notice === 'seatRefused' ||
    notice === 'seatHeld' ||
    notice === 'seatAsked' ||
    notice === 'seatRest';
  if (isWarning || notice === 'rolledBack' || (isAboutSeat && !side)) return messages[notice];
  const resigned =
    room.resigned &&
    format(room.clock?.isOut ? messages.outOfTime : messages.resigned, {
      name: names[room.resigned],
    });
  return side
    ? playerNote(context, room, side, resigned, names, messages)
    : watcherNote(context, room, resigned, names, messages);
}

function offlineNote(
  { refusal, failures }: LiveContext,
  messages: AllLiveMessages,
): string | undefined {
  const { notAllowed, crowded, askAgain, cannotStore } = messages;
  const causes: Record<string, string | undefined> = {
    origin: notAllowed,
    address: crowded,
    'no-room': askAgain,
    store: cannotStore,
    unconfirmed: cannotStore,
  };
  if (refusal?.reason) return causes[refusal.reason];
  if (refusal)
    return refusal.code === 'limit'
      ? messages.busy
      : refusal.code === 'storage'
        ? cannotStore
        : messages.unreachable;
  return failures > 0 ? messages.unreachable : undefined;
}

function questionFor(
  context: LiveContext,
  { request, offer }: RoomView,
  side: Player,
  names: Names,
  sides: Names,
  messages: AllLiveMessages,
): string | undefined {
  if (request && requestToAnswer(context))
    return format(messages.asksSeat, {
      name: request.name ?? messages.watcher,
      mark: sides[request.side],
    });
  if (!offer || offer.by === side) return undefined;
  const text = offerText(offer, names[offer.by], messages);
  if (offer.clock === undefined) return text;
  return `${text} ${offer.clock ? format(messages.withClock, { clock: offer.clock }) : messages.noClock}`;
}

function offerText({ type, board }: Offer, name: string, messages: AllLiveMessages): string {
  if (!board) return format(type === 'undo' ? messages.asksUndo : messages.asksNewGame, { name });
  return format(messages.asksBoard, {
    name,
    size: board.size.replace('x', '×'),
    goal: goalText(board, messages),
  });
}

function playerNote(
  { presence, notice }: LiveContext,
  room: RoomView,
  side: Player,
  resigned: string | null,
  names: Names,
  messages: AllLiveMessages,
): string | undefined {
  const friend = opponentOf(side);
  const about = (text: string): string => format(text, { name: names[friend] });
  if (!room.seats[friend]) return presence[side] > 1 ? messages.ownInvite : undefined;
  if (presence[friend] === 0) return `${resigned ?? ''} ${about(messages.left)}`.trim();
  if (room.offer) return about(messages.asked);
  if (room.declined === friend) return about(messages.declined);
  return notice === 'arrived' || notice === 'back'
    ? about(messages[notice])
    : (resigned ?? undefined);
}

function watcherNote(
  { standing, presence, protocol }: LiveContext,
  { request, seats }: RoomView,
  resigned: string | null,
  names: Names,
  messages: AllLiveMessages,
): string {
  const isDeserted = protocol > 2 && seats.x && seats.o && presence.x + presence.o === 0;
  if (isDeserted && (request || standing !== 'replaced') && !resigned) return messages.bothAway;
  if (standing === 'asking' && request)
    return format(messages.asked, { name: names[opponentOf(request.side)] });
  if (standing === 'replaced') return messages.replaced;
  return resigned ?? (seats.x && seats.o ? messages.watching : messages.seatFree);
}
