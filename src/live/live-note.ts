import type { Localized } from '../elements/controllers/messages-controller.js';
import { format } from '../elements/locales/format.js';
import type { Names } from '../elements/panel/view.js';
import { opponentOf } from '../game/game.js';
import type { Player } from '../game/types.js';
import { isConfirmation, resultOf, type LiveContext } from './context.js';
import { requestToAnswer } from './intentions.js';
import type { AllLiveMessages } from './messages.js';
import { offerText } from './offer-text.js';
import type { RoomView } from './protocol.js';

/** What a note is made of. */
export interface NoteTexts extends Localized<AllLiveMessages> {
  readonly names: Names;
  /** What the seats are called, whoever is in them. */
  readonly sides: Names;
  /** How the game ended, if its board does not show that. */
  readonly ending?: string;
}

/** The note under the status. Of the things that apply, it is the most urgent. */
export function noteOf(
  context: LiveContext,
  isOnline: boolean,
  texts: NoteTexts,
): string | undefined {
  const { room, side, notice, refusal } = context;
  const { messages } = texts;
  const isWarning = notice === 'refused' || notice === 'notSent' || isConfirmation(notice);
  if (!isOnline)
    return isWarning && !refusal?.reason ? messages[notice] : offlineNote(context, messages);
  if (!room) return undefined;

  const question = side && questionFor(context, room, side, texts);
  if (question) return isWarning ? `${messages[notice]} ${question}` : question;
  if (context.standing === 'queued') return joined(messages.seatAsked, messages.seatQueued);
  const isAboutSeat =
    notice === 'seatRefused' ||
    notice === 'seatHeld' ||
    notice === 'seatAsked' ||
    notice === 'seatRest';
  if (isWarning || notice === 'rolledBack' || (isAboutSeat && !side)) return messages[notice];
  return side ? playerNote(context, room, side, texts) : watcherNote(context, room, texts);
}

function joined(...sentences: (string | undefined)[]): string | undefined {
  return sentences.filter(Boolean).join(' ') || undefined;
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
  texts: NoteTexts,
): string | undefined {
  const { messages, names, sides } = texts;
  if (request && requestToAnswer(context))
    return format(messages.asksSeat, {
      name: request.name ?? messages.watcher,
      mark: sides[request.side],
    });
  return offer && offer.by !== side ? offerText(offer, names[offer.by], texts) : undefined;
}

/** The ending stays beside any news of the friend, until a new game is asked for. */
function playerNote(
  { presence, oldPages, notice }: LiveContext,
  { seats, offer, declined }: RoomView,
  side: Player,
  { messages, names, ending }: NoteTexts,
): string | undefined {
  const friend = opponentOf(side);
  const about = (text: string): string => format(text, { name: names[friend] });
  if (!seats[friend]) return ending ?? (presence[side] > 1 ? messages.ownInvite : undefined);
  if (presence[friend] === 0) return joined(ending, about(messages.left));
  if ((notice === 'oldPage' || offer?.type === 'draw') && oldPages.includes(friend))
    return about(messages.oldPage);
  if (offer) return about(messages.asked);
  if (declined === friend) return joined(ending, about(messages.declined));
  return notice === 'arrived' || notice === 'back'
    ? joined(ending, about(messages[notice]))
    : ending;
}

function watcherNote(
  { standing, presence, protocol }: LiveContext,
  room: RoomView,
  { messages, names, ending }: NoteTexts,
): string | undefined {
  const { request, seats } = room;
  const isDeserted = protocol > 2 && seats.x && seats.o && presence.x + presence.o === 0;
  if (isDeserted && (request || standing !== 'replaced') && !resultOf(room))
    return messages.bothAway;
  if (standing === 'asking' && request)
    return format(messages.asked, { name: names[opponentOf(request.side)] });
  if (standing === 'replaced') return joined(ending, messages.replaced);
  return ending ?? (seats.x && seats.o ? messages.watching : messages.seatFree);
}
