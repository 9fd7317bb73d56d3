import * as en from '../elements/locales/en.js';
import { ENGLISH, type AllMessages } from '../elements/locales/messages.js';

export type AllLiveMessages = AllMessages & Readonly<typeof en.live>;

export const LIVE_ENGLISH: AllLiveMessages = { ...ENGLISH, ...en.live };

/** The keys that a page's own set of messages need not have. Every new one is listed here. */
type OptionalKey =
  | 'youWin'
  | 'black'
  | 'white'
  | 'keysNoHint'
  | 'showWin'
  | 'pause'
  | 'lostFrom'
  | 'goalExact'
  | 'goalCaro'
  | 'goalRenju'
  | 'tooLong'
  | 'blockedLine'
  | 'overline'
  | 'doubleFour'
  | 'doubleThree'
  | 'forbiddenSquare'
  | 'forbidden'
  | 'fouled'
  | 'highlightedSquare'
  | 'arrowSquare'
  | 'asksBoard'
  | 'asksSeat'
  | 'watcher'
  | 'watchers'
  | 'seatFree'
  | 'seatRefused'
  | 'seatHeld'
  | 'seatAsked'
  | 'seatRest'
  | 'bothAway'
  | 'replaced'
  | 'sit'
  | 'stand'
  | 'noRoom'
  | 'askAgain'
  | 'notAllowed'
  | 'crowded'
  | 'cannotStore'
  | 'rolledBack'
  | 'clock'
  | 'secondsLeft'
  | 'outOfTime'
  | 'withClock'
  | 'noClock';

export type LiveMessages = Omit<AllLiveMessages, OptionalKey> & Partial<AllLiveMessages>;
