import { CONFIRM, textSetting, type Confirm } from '../elements/settings/shared-settings.js';
import { attempt, GameError } from '../game/error.js';
import { defaultsOf, readSettings, type SettingDefinitions } from '../machine/read-settings.js';
import { readCount, readPuzzle, type PuzzleSource, type StartSettings } from './read-puzzle.js';

const DEFAULT_DELAY = 400;

/** The settings that the puzzle shares with the game. They change how it looks, and not what it is. */
interface ViewSettings {
  readonly confirm: Confirm;
  readonly xName: string | null;
  readonly oName: string | null;
}

const VIEW_SETTINGS: SettingDefinitions<ViewSettings> = {
  confirm: CONFIRM,
  xName: textSetting('x-name'),
  oName: textSetting('o-name'),
};

type Properties = Omit<StartSettings, 'text'> &
  Readonly<Record<keyof ViewSettings | 'delay' | 'crop', unknown>>;

export type SettingsEvent = PuzzleSource | { type: 'configure'; delay: number; isCropped: boolean };

/** Reads the tag's properties, and remembers them, so that only a change has any effect. */
export class PuzzleSettingsReader {
  readonly #report: (error: GameError) => void;
  #pace?: string;
  #start?: string;
  #record: unknown;
  #viewGiven: readonly unknown[] = [];
  #view = defaultsOf(VIEW_SETTINGS);

  constructor(report: (error: GameError) => void) {
    this.#report = report;
  }

  /** What the machine has to be told. Another `delay` or `crop` leaves the puzzle as it is. */
  takeChanges(tag: Properties, content: string): SettingsEvent[] {
    const events: SettingsEvent[] = [];
    const delay = attempt(() => readCount('delay', tag.delay, 0) ?? DEFAULT_DELAY);
    const isCropped = Boolean(tag.crop);
    const pace = JSON.stringify([delay, isCropped]);
    if (pace !== this.#pace && typeof delay === 'number')
      events.push({ type: 'configure', delay, isCropped });
    this.#pace = pace;

    const { record, src, position, moves, size, inARow, rule, first, winIn } = tag;
    const text = (record ?? (src || position || moves)) ? '' : content;
    const settings = { src, text, position, moves, size, inARow, rule, first, winIn };
    const error = delay instanceof GameError ? delay : undefined;
    const start = JSON.stringify([settings, error?.message]);
    const isUnset =
      this.#start === undefined && !(record || src || text || position || moves || size || winIn);
    if (isUnset || (start === this.#start && record === this.#record)) return events;
    this.#start = start;
    this.#record = record;
    return [...events, error ? { type: 'refuse', error } : readPuzzle({ ...settings, record })];
  }

  /** A bad value is reported once, and leaves the last good one. */
  readView({ confirm, xName, oName }: Properties): ViewSettings {
    const given = [confirm, xName, oName];
    const changes = Object.entries({ confirm, xName, oName }).filter(
      (_, index) => given[index] !== this.#viewGiven[index],
    );
    const { settings, errors } = readSettings(
      VIEW_SETTINGS,
      this.#view,
      Object.fromEntries(changes),
    );
    errors.forEach(this.#report);
    this.#viewGiven = given;
    return (this.#view = settings);
  }
}
