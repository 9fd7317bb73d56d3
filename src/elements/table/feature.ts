import type { CSSResultGroup, LitElement, ReactiveController } from 'lit';
import type { GameError } from '../../game/error.js';
import type { Game } from '../../game/types.js';
import type { GameSnapshot } from '../../machine/chart.js';
import type { Match } from '../../machine/match.js';
import type { Setting } from '../../machine/read-settings.js';
import type { TicTacToeMachineEvent } from '../../machine/types.js';
import type { Look } from '../board/board.js';
import type { CellClickEvent } from '../events/events.js';
import type { OrDefault } from '../settings/properties.js';
import type { Waiter } from '../controllers/settled-controller.js';
import type { FocusController } from '../controllers/focus-controller.js';
import type { SpeechController } from '../controllers/speech-controller.js';
import type { View } from '../panel/view.js';

/** The settings and methods of both tags. A feature adds its own with `declare module`. */
export interface SharedMembers {
  /** Shows each mark's move number. */
  get numbers(): boolean;
  set numbers(value: OrDefault<boolean>);

  /** Keeps people from taking moves back, by any button. Scripts still have the methods. */
  get noUndo(): boolean;
  set noUndo(value: OrDefault<boolean>);
}

/** The same for `<tic-tac-toe>` alone. */
export interface LocalMembers {
  /** Stops people from playing and from using the buttons. Scripts still can. */
  get disabled(): boolean;
  set disabled(value: OrDefault<boolean>);
}

export type PageSettings = Readonly<SharedMembers & Partial<LocalMembers>>;

/** The machine of a game on one screen. */
export interface LocalMachine {
  snapshot(): GameSnapshot;
  /** Returns the game that the event led to. */
  send(event: TicTacToeMachineEvent): Game;
}

/** What a tag tells its table. */
export interface Source {
  game(): Game;
  view(messages: View['messages']): View;
  /** Whether `settled` has to wait. */
  isBusy(): boolean;
  /** Closes the modal. */
  dismiss(): void;
  /** The live tag has none. */
  readonly local?: LocalMachine;
  /** The tag's own texts in other languages. */
  readonly translations?: Readonly<Record<string, object>>;
}

/** What a feature may use. */
export interface FeatureTable {
  readonly host: LitElement;
  readonly source: Source;
  readonly own: PageSettings;
  readonly view: View;
  readonly focus: FocusController;
  readonly speech: SpeechController;
  /** Wake it whenever something that a promise may wait for has changed. */
  readonly waiter: Waiter;
  report(error: GameError): void;
  /** Whether the page's styles leave a button on show. One that is hidden takes its other routes with it. */
  isShown(part: string): boolean;
}

/** The page's language tag, and each table of texts that there is for it. */
export interface Translation {
  readonly tag: string;
  readonly texts: readonly (object | undefined)[];
}

/** A match to start from, and what to do if it is really used. */
export interface Restored {
  readonly match?: Match;
  readonly use: () => void;
}

/** The hooks. The core calls each on every feature that has it, in the order of their list. */
export interface Feature extends ReactiveController {
  /** Changes what there is to see. It has no effects. */
  view?(view: View): View;
  /** Sets squares apart, in the view that all the features have made. */
  looks?(view: View): readonly Look[];
  /** Acts on what is new in that view, just before it is drawn. */
  announce?(view: View): void;
  /** Says whether a press on a square is still a move. */
  press?(event: CellClickEvent, isMove: boolean, view: View): boolean;
  /** Says whether it has used a key. */
  key?(event: KeyboardEvent, view: View): boolean;
  /** Whether `settled` has to wait. */
  isBusy?(): boolean;
  translate?(): Translation;
  /** Offers a match when settings are applied. It has no effects until `use` is called. */
  restore?(game: Game, isNewGame: boolean, settings: PageSettings): Restored | undefined;
  /** The machine is at rest, and its events are about to be dispatched. */
  rest?(snapshot: GameSnapshot): void;
}

/** Something that a game can do without. Each tag has its own instance, which is a controller of Lit's. */
export class Feature {
  static readonly settings: Readonly<Record<string, Setting<unknown>>> = {};
  static readonly texts: object = {};
  static readonly styles: CSSResultGroup = [];
  /** What it provides the chart with. */
  static readonly actors: object = {};
  /** Those of its methods that the tag offers as its own. */
  static readonly methods: readonly string[] = [];
  /** Whether the live tag goes without it. */
  static readonly isLocal: boolean = false;

  protected readonly table: FeatureTable;
  protected readonly host: LitElement;

  constructor(table: FeatureTable) {
    this.table = table;
    this.host = table.host;
    this.host.addController(this);
  }

  /** Only for a feature that `isLocal`. */
  protected get machine(): LocalMachine {
    return this.table.source.local as LocalMachine;
  }
}
