import type { AllMessages } from '../elements/locales/messages.js';
import { LIVE_ADDITIONS } from '../elements/locales/translations.js';

/** The texts that only live play needs, kept here so that `<tic-tac-toe>` does not carry them. */
const ENGLISH = {
  connecting: 'Connecting…',
  reconnecting: 'Reconnecting…',
  unreachable: 'The server cannot be reached. Still trying.',
  busy: 'The room is full, or the server is busy. Still trying.',
  waiting: 'Waiting for your friend',
  yourTurn: 'Your turn',
  friend: 'Friend',
  arrived: '{name} has joined.',
  left: '{name} has left.',
  back: '{name} is back.',
  watching: 'Both seats are taken, so you are watching.',
  ownInvite: 'This is your own invite, open in another tab. Send it to your friend.',
  resign: 'Resign',
  confirmResign: 'Press Resign again to give up this game.',
  resigned: '{name} resigned.',
  asksUndo: '{name} asks to take back a move.',
  asksNewGame: '{name} asks for a new game.',
  asked: 'Waiting for {name} to agree.',
  declined: '{name} said no.',
  accept: 'Accept',
  decline: 'Decline',
  cancel: 'Cancel',
  refused: 'The server did not accept that. Try again.',
  notSent: 'That could not be sent. Try again.',
  asksBoard: '{name} asks for a new game on {size}: {goal}.',
  asksSeat: '{name} asks to take over as {mark}.',
  watcher: 'A watcher',
  watchers: 'Watching: {count}',
  seatFree: 'You are watching. A seat is free.',
  seatRefused: 'You did not get the seat.',
  seatHeld: 'That seat is taken, and its player is here.',
  seatAsked: 'Somebody else is asking for a seat.',
  seatRest: 'Others may ask first. Try again soon.',
  bothAway: 'Both players are away. Play goes on if two watchers each pick a seat.',
  replaced: 'Your seat was given to someone else, so you are watching.',
  sit: 'Play as {mark}',
  stand: 'Leave seat',
  noRoom: 'No such room',
  askAgain: 'It may have expired. Ask for a new invite.',
  notAllowed: 'The server does not accept games from this site.',
  crowded: 'Too many are playing from your network. Still trying.',
  cannotStore: 'The server cannot save moves just now. Still trying.',
  clock: 'Clock: {name}',
  secondsLeft: 'You have {count} seconds left.',
  outOfTime: '{name} ran out of time.',
  withClock: 'Clock: {clock}.',
  noClock: 'No clock.',
  rolledBack: 'The server lost the latest moves. Play goes on from here.',
};

export type AllLiveMessages = AllMessages & Readonly<typeof ENGLISH>;

/** The keys that a page's own set of texts need not have. Every new one is listed here. */
type OptionalKey =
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

export const LIVE_TRANSLATIONS: Readonly<Record<string, typeof ENGLISH>> = {
  en: ENGLISH,
  ...LIVE_ADDITIONS,
};
