import type { Level } from '../../game/computer/options.js';
import type { MoveList, Rule } from '../../game/types.js';
import type { Computer } from '../../machine/match.js';
import type { SettingsTable } from '../../machine/read-settings.js';
import { GAME_SETTINGS } from '../../machine/game-settings.js';
import type { First } from '../../machine/types.js';
import { ENGLISH, type AllMessages, type Messages } from '../language/messages.js';
import { declareSettings, type OrDefault } from '../settings/properties.js';
import {
  FLAG,
  presentation,
  text,
  type Confirm,
  type Presentation,
} from '../settings/common-settings.js';

/** The settings of `<tic-tac-toe>`. Each takes more kinds of value than it reads back. */
export interface TicTacToeSettings {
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

  /** The position. It takes text or an array, and reads back the moves played. */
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

  /** The name shown and announced for X. */
  get xName(): string | null;
  set xName(value: OrDefault<string>);

  /** The name shown and announced for O. */
  get oName(): string | null;
  set oName(value: OrDefault<string>);

  /** Stops people from playing and from using the buttons. Scripts still can. */
  get disabled(): boolean;
  set disabled(value: OrDefault<boolean>);

  /** Shows the result in the status line only. */
  get noModal(): boolean;
  set noModal(value: OrDefault<boolean>);

  /** Takes Hint and its key away from people. Scripts still have `hint()`. */
  get noHint(): boolean;
  set noHint(value: OrDefault<boolean>);

  /** Takes Undo, Redo and Try again away from people. Scripts still have the methods. */
  get noUndo(): boolean;
  set noUndo(value: OrDefault<boolean>);

  /** Takes Review away from people. Scripts still have `review()`. */
  get noReview(): boolean;
  set noReview(value: OrDefault<boolean>);

  /** Keeps the game and score in `localStorage` under this key. */
  get storageKey(): string | null;
  set storageKey(value: OrDefault<string>);

  /** When a mark takes two presses: `always`, `never`, or `small` for touch on small squares. */
  get confirm(): Confirm;
  set confirm(value: OrDefault<Confirm>);

  /** Plays a soft sound for each mark and for the result. */
  get sound(): boolean;
  set sound(value: OrDefault<boolean>);

  /** Shows each mark's move number. */
  get numbers(): boolean;
  set numbers(value: OrDefault<boolean>);

  /** Overrides any of the texts. */
  get messages(): Partial<Messages> | null;
  set messages(value: OrDefault<Partial<Messages>>);
}

/** Those that the machine has no use for. */
export type PageSettings = Presentation<AllMessages> &
  Pick<TicTacToeSettings, 'xName' | 'oName' | 'disabled' | 'noModal' | 'noHint' | 'storageKey'>;

export const PAGE_SETTINGS: SettingsTable<PageSettings> = {
  xName: text('x-name'),
  oName: text('o-name'),
  disabled: FLAG,
  noModal: FLAG,
  noHint: FLAG,
  storageKey: text('storage-key'),
  ...presentation(ENGLISH, 'never'),
};

/** `moves` is in no table: it is not kept, but loads a position. */
export const PROPERTIES = declareSettings({ ...GAME_SETTINGS, ...PAGE_SETTINGS, moves: {} });
