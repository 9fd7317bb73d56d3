import type { Localized } from '../elements/controllers/messages-controller.js';
import { format } from '../elements/locales/format.js';
import { goalText } from '../elements/locales/rule-messages.js';
import type { AllLiveMessages } from './messages.js';
import type { AnyOffer } from './protocol.js';
import { timeControlOf } from './time-control.js';

/** What a player who is called `name` asks for. */
export function offerText(
  { type, board, clock }: AnyOffer,
  name: string,
  localized: Localized<AllLiveMessages>,
): string {
  const { messages } = localized;
  const plain = { undo: messages.asksUndo, draw: messages.asksDraw, reset: messages.asksNewGame };
  const text = board
    ? format(messages.asksBoard, {
        name,
        size: board.size.replace('x', '×'),
        goal: goalText(board, messages),
      })
    : format(plain[type], { name });
  if (clock === undefined) return text;
  if (clock === null) return `${text} ${messages.noClock}`;
  return `${text} ${format(messages.withClock, { clock: clockText(clock, localized) })}`;
}

function clockText(clock: string, { language, messages }: Localized<AllLiveMessages>): string {
  const { start, increment } = timeControlOf(clock);
  const time = durationText(start, language);
  if (!increment) return time;
  return format(messages.withIncrement, { time, increment: durationText(increment, language) });
}

/** In minutes if they are whole, and otherwise in seconds. `Intl` knows each language's units and plurals. */
function durationText(milliseconds: number, language: string): string {
  const isMinutes = milliseconds % 60_000 === 0;
  const amount = milliseconds / (isMinutes ? 60_000 : 1000);
  const unit = isMinutes ? 'minute' : 'second';
  // A page's `lang` may be any text, and `Intl` throws on one that is not a language tag.
  const [primary = 'en'] = /^[a-z]{2,3}(?![a-z])/i.exec(language.trim()) ?? [];
  // The clocks' own digits are Latin in every language.
  return amount.toLocaleString(`${primary}-u-nu-latn`, {
    style: 'unit',
    unit,
    unitDisplay: 'long',
  });
}
