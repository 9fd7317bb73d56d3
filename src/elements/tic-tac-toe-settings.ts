import type { Level } from '../game/computer/options.js';
import type { Marks, MoveList, Rule } from '../game/types.js';
import { GAME_SETTINGS } from '../machine/game-settings.js';
import type { Computer } from '../machine/match.js';
import type { SettingDefinitions } from '../machine/read-settings.js';
import type { Engine, First } from '../machine/types.js';
import { ENGLISH, type Messages } from './locales/messages.js';
import { readMessages } from './locales/read-messages.js';
import { declareSettings, type TagSettings } from './settings/properties.js';
import {
  FLAG,
  SHARED_SETTINGS,
  textSetting,
  type OrDefault,
  type SharedSettings,
} from './settings/shared-settings.js';

/** The settings of `<tic-tac-toe>`. Each takes more kinds of value than it reads back. */
export interface TicTacToeSettings extends SharedSettings {
  /** The board: `4`, or columns by rows such as `7x6`. Each side is 3 to 20. */
  get size(): number | string;
  set size(value: OrDefault<number | string>);

  /** How many marks in a line win: 3 up to the longer side. */
  get inARow(): number;
  set inARow(value: OrDefault<number | string>);

  /** What wins: `free`, `exact`, or with five in a row `caro` or `renju`. */
  get rule(): Rule;
  set rule(value: OrDefault<Rule>);

  /** Who opens: `x`, `o`, or `alternate`. */
  get first(): First;
  set first(value: OrDefault<First>);

  /** A diagram of marks that stand before the first move, such as `xo./.x./..o`. It gives the size too. */
  get position(): string | null;
  set position(value: OrDefault<string | Marks>);

  /** The moves since the start. It takes text or an array, and reads back the moves played. */
  get moves(): string[];
  set moves(value: OrDefault<MoveList>);

  /** The side the computer plays: `x`, `o` or `both`. Empty means `o`, and `false` nobody. */
  get computer(): Computer;
  set computer(value: OrDefault<Computer | '' | boolean>);

  /** How well the computer plays: `easy`, `medium` or `hard`. */
  get level(): Level;
  set level(value: OrDefault<Level>);

  /** 1 to 10: finer than `level`, and it wins over `level` while it is set. 10 is `hard`. */
  get strength(): number | null;
  set strength(value: OrDefault<number | string>);

  /** The least time before the computer's mark appears, in milliseconds. */
  get delay(): number;
  set delay(value: OrDefault<number | string>);

  /** An integer that makes the computer's replies repeat. */
  get seed(): number | null;
  set seed(value: OrDefault<number | string>);

  /** Plays the computer's moves. Hints and reviews still use the built-in engine. */
  get engine(): Engine | null;
  set engine(value: OrDefault<Engine>);

  /** The name shown and announced for X. */
  get xName(): string | null;
  set xName(value: OrDefault<string>);

  /** The name shown and announced for O. */
  get oName(): string | null;
  set oName(value: OrDefault<string>);

  /** Shows the result in the status line only. */
  get noModal(): boolean;
  set noModal(value: OrDefault<boolean>);

  /** Takes Hint and its key away from people. Scripts still have `hint()`. */
  get noHint(): boolean;
  set noHint(value: OrDefault<boolean>);

  /** Stops people from playing and from using the buttons. Scripts still can. */
  get disabled(): boolean;
  set disabled(value: OrDefault<boolean>);

  /** Keeps the game and score in `localStorage` under this key. */
  get storageKey(): string | null;
  set storageKey(value: OrDefault<string>);

  /** Overrides any of the messages. */
  get messages(): Partial<Messages> | null;
  set messages(value: OrDefault<Partial<Messages>>);
}

/** The settings that the machine has no use for, and so the tag keeps. */
export type ViewSettings = Omit<
  TicTacToeSettings,
  keyof typeof GAME_SETTINGS | 'position' | 'moves'
>;

const definitions: SettingDefinitions<ViewSettings> = {
  xName: textSetting('x-name'),
  oName: textSetting('o-name'),
  noModal: FLAG,
  noHint: FLAG,
  disabled: FLAG,
  messages: { initial: null, read: (value) => readMessages(value, ENGLISH) },
  storageKey: textSetting('storage-key'),
  ...SHARED_SETTINGS,
};

export const SETTINGS: TagSettings<ViewSettings> = {
  definitions,
  // Two have no definition: `position` is read together with the size, and `moves` loads a game.
  properties: declareSettings({ ...GAME_SETTINGS, position: {}, moves: {}, ...definitions }),
  readOnly: ['game', 'score', 'thinking', 'actor', 'settled'],
};
