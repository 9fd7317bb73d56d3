import { GameError } from '../game/error.js';
import { check } from '../game/read.js';

/** A setting's default, and a reader that takes any value or throws a `GameError`. */
export interface Setting<Value, Settings = unknown> {
  readonly initial: Value;
  /** `earlier` has the settings that are defined above this one, already changed. */
  readonly read: (value: unknown, earlier: Settings) => Value;
  /** What empty text means, if not the default. */
  readonly empty?: Value;
}

export type SettingDefinitions<Settings> = {
  readonly [Name in keyof Settings]-?: Setting<Settings[Name], Settings>;
};

/** Values that have been given, but not yet checked. */
export type Changes = Readonly<Record<string, unknown>>;

export interface Checked<Settings> {
  readonly settings: Settings;
  readonly errors: GameError[];
}

export function defaultsOf<Settings>(definitions: SettingDefinitions<Settings>): Settings {
  const names = Object.keys(definitions) as (keyof Settings)[];
  return Object.fromEntries(names.map((name) => [name, definitions[name].initial])) as Settings;
}

/**
 * The one place where settings are checked, whether they come from an attribute, a property or an
 * event. It takes the good changes, and gives a refusal for each of the others.
 */
export function readSettings<Settings>(
  definitions: SettingDefinitions<Settings>,
  current: Settings,
  changes: Changes,
): Checked<Settings> {
  const settings = { ...current };
  const errors: GameError[] = [];

  for (const name of Object.keys(definitions) as (keyof Settings & string)[]) {
    if (!(name in changes)) continue;
    const { initial, read, empty = initial } = definitions[name];
    const value = changes[name];
    // Preact takes a prop away by setting the property to empty text.
    const result =
      value == null
        ? initial
        : value === ''
          ? empty
          : check(name, value, () => read(value, settings));
    if (result instanceof GameError) errors.push(result);
    else settings[name] = result;
  }
  return { settings, errors };
}
