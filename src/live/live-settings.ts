import { GameError } from '../game/error.js';
import { badSetting } from '../game/read.js';
import type { Rule } from '../game/types.js';
import { readMessages } from '../elements/locales/read-messages.js';
import { declareSettings, type TagSettings } from '../elements/settings/properties.js';
import {
  FLAG,
  SHARED_SETTINGS,
  textSetting,
  type OrDefault,
  type SharedSettings,
} from '../elements/settings/shared-settings.js';
import type { SettingDefinitions } from '../machine/read-settings.js';
import { BOARD } from '../machine/game-settings.js';
import type { Board } from '../machine/types.js';
import { LIVE_ENGLISH, type LiveMessages } from './messages.js';
import { LONGEST_NAME, ROOM_NAME, SECRET_LENGTHS } from './protocol.js';
import { readClock } from './time-control.js';

/** The settings of `<tic-tac-toe-live>`. Each takes more kinds of value than it reads back. */
export interface TicTacToeLiveSettings extends SharedSettings {
  /** The server's address. By default it is the page's origin. */
  get server(): string;
  set server(value: OrDefault<string | URL>);

  /** 1 to 64 letters, digits, `-` or `_`. If there is none, the tag makes one up. */
  get room(): string | null;
  set room(value: OrDefault<string>);

  /** This player's name, of up to 40 characters. */
  get name(): string | null;
  set name(value: OrDefault<string>);

  /** Takes no seat on arriving, even in a room that this tag makes. */
  get watch(): boolean;
  set watch(value: OrDefault<boolean>);

  /** Follows the room without being in it: it takes no seat, and a player who has one still shows as absent. */
  get away(): boolean;
  set away(value: OrDefault<boolean>);

  /** Does not make a room that is not there, and says so. */
  get noCreate(): boolean;
  set noCreate(value: OrDefault<boolean>);

  /** Text of 32 to 256 characters that proves the right to a seat, in place of the browser's own. */
  get secret(): string | null;
  set secret(value: OrDefault<string>);

  /** The board, if this tag makes the room. Once it has joined, it reads back the room's. */
  get size(): number | string;
  set size(value: OrDefault<number | string>);

  /** How many marks in a line win, if this tag makes the room. */
  get inARow(): number;
  set inARow(value: OrDefault<number | string>);

  /** What wins, if this tag makes the room: `free`, `exact`, `caro` or `renju`. */
  get rule(): Rule;
  set rule(value: OrDefault<Rule>);

  /** Minutes each, and seconds for a move, like `3+2`, if this tag makes the room. Once it has joined, it reads back the room's. */
  get clock(): string | null;
  set clock(value: OrDefault<number | string>);

  /** Overrides any of the messages. */
  get messages(): Partial<LiveMessages> | null;
  set messages(value: OrDefault<Partial<LiveMessages>>);
}

/** The settings as the tag keeps them, before the room has answered. */
export interface LiveValues extends Board, SharedSettings {
  readonly server: string | null;
  readonly room: string | null;
  readonly name: string | null;
  readonly watch: boolean;
  readonly away: boolean;
  readonly noCreate: boolean;
  readonly secret: string | null;
  readonly clock: string | null;
  readonly messages: Partial<LiveMessages> | null;
}

const definitions: SettingDefinitions<LiveValues> = {
  server: { initial: null, read: readServer },
  room: { initial: null, read: readRoom },
  name: textSetting('name', LONGEST_NAME),
  watch: FLAG,
  away: FLAG,
  noCreate: FLAG,
  secret: { initial: null, read: readSecret },
  clock: { initial: null, read: readClock },
  ...BOARD,
  messages: { initial: null, read: (value) => readMessages(value, LIVE_ENGLISH) },
  ...SHARED_SETTINGS,
  confirm: { ...SHARED_SETTINGS.confirm, initial: 'small' },
};

export const LIVE_SETTINGS: TagSettings<LiveValues> = {
  definitions,
  properties: declareSettings(definitions),
  readOnly: ['game', 'ending', 'score', 'timeLeft', 'side', 'connection', 'settled'],
};

export function readServer(value: unknown): string {
  const address = value instanceof URL ? value.href : value;
  if (typeof address === 'string' && /^(https?|wss?):\/\/[^\s/]\S*$/i.test(address.trim())) {
    return new URL(address).href.replace(/^ws/, 'http').replace(/\/?([?#].*)?$/, '');
  }
  throw badSetting('server', value, 'an address like https://games.example.org');
}

function readRoom(value: unknown): string {
  const room = typeof value === 'number' ? String(value) : value;
  if (typeof room === 'string' && ROOM_NAME.test(room)) return room;
  throw badSetting('room', value, '1 to 64 letters, digits, - or _');
}

/** The refusal does not repeat the value, since it goes to the console. */
function readSecret(value: unknown): string {
  const { least, most } = SECRET_LENGTHS;
  if (typeof value === 'string' && value.length >= least && value.length <= most) return value;
  throw new GameError('bad-setting', `secret has to be text of ${least} to ${most} characters.`);
}
