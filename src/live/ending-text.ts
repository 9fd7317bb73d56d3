import { format } from '../elements/locales/format.js';
import type { Names } from '../elements/panel/view.js';
import type { Player } from '../game/types.js';
import { resultOf } from './context.js';
import type { AllLiveMessages, LiveMessages } from './messages.js';
import type { RoomView } from './protocol.js';
import { loserOf } from './result.js';

/** The key that says it of oneself, for each that says it of a player by name. */
const OF_ONESELF = {
  resigned: 'youResigned',
  outOfTime: 'youOutOfTime',
  aborted: 'youAborted',
} as const;

/** Who reads the text, and the messages that their page has set. */
export interface Reader {
  readonly side: Player | null;
  readonly overrides: Partial<LiveMessages> | null;
}

/** How the game ended, if its board does not show that, or who aborted the last one. With no `reader`, it says no "you". */
export function endingText(
  room: RoomView | null,
  names: Names,
  messages: AllLiveMessages,
  reader?: Reader,
): string | undefined {
  const result = resultOf(room);
  if (result?.ending === 'agreed') return messages.drawAgreed;
  const player = loserOf(result) ?? room?.aborted;
  if (!player) return undefined;
  const key = !result ? 'aborted' : result.ending === 'time' ? 'outOfTime' : 'resigned';
  // A page's own text is for every player, unless the page gives the one with "you" too.
  const isForEveryone = reader?.overrides?.[key] && !reader.overrides[OF_ONESELF[key]];
  const isOwn = reader?.side === player && !isForEveryone;
  return format(messages[isOwn ? OF_ONESELF[key] : key], { name: names[player] });
}
