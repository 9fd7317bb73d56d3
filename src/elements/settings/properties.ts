import type { LitElement, PropertyDeclaration } from 'lit';
import { LONGEST_TEXT } from '../../game/text.js';
import type { SettingDefinitions } from '../../machine/read-settings.js';
import { FLAG } from './shared-settings.js';

export interface Declaration extends PropertyDeclaration {
  readonly attribute: string | false;
  /** Whether setting the property sets the attribute. */
  readonly isReflected: boolean;
}

export type Declarations = Readonly<Record<string, Declaration>>;

/** Everything that a page can set on a tag, or might try to. */
export interface TagSettings<Values> {
  /** The settings that the tag keeps itself. Its machine keeps the other `properties`. */
  readonly definitions: SettingDefinitions<Values>;
  readonly properties: Declarations;
  readonly readOnly: readonly string[];
}

const PROPERTIES_ONLY = ['messages', 'secret', 'engine'];

/** Lit's declaration of each setting. `inARow` gets the attribute `in-a-row`. */
export function declareSettings(definitions: Record<string, object>): Declarations {
  const declare = (name: string): Declaration => ({
    attribute: !PROPERTIES_ONLY.includes(name) && name.replace(/[A-Z]/g, '-$&').toLowerCase(),
    // Like an input's `value`, the attribute `moves` is where the game starts, not where it is.
    isReflected: name !== 'moves',
    ...(definitions[name] === FLAG && { type: Boolean, converter: isOn }),
    // Lit's accessors would keep a copy of each value, and a bad one too.
    noAccessor: true,
  });
  return Object.fromEntries(Object.keys(definitions).map((name) => [name, declare(name)]));
}

function isOn(text: string | null): boolean {
  return text !== null && FLAG.read(text || true);
}

/**
 * Sets a setting's attribute at once, like a built-in element, and not at the next update as Lit
 * would. Vue relies on that: it clears a property by setting `''` and then removing the attribute.
 */
export function writeAttribute(host: LitElement, declaration: Declaration, value: unknown): void {
  const { attribute, isReflected, type } = declaration;
  if (!attribute || !isReflected) return;
  const current = host.getAttribute(attribute);
  const write = (text: string | null): void => {
    if (text === null) host.removeAttribute(attribute);
    else if (text !== current) host.setAttribute(attribute, text);
  };
  if (type === Boolean) {
    if (FLAG.read(value) !== isOn(current)) write(FLAG.read(value) ? '' : null);
  } else if (value == null || typeof value === 'boolean') {
    write(value ? '' : null);
  } else if (
    typeof value === 'number' ||
    (typeof value === 'string' && value.length <= LONGEST_TEXT)
  ) {
    write(String(value));
  }
}

export interface Accessors {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  refuse(name: string, value: unknown): void;
}

/**
 * Gives each setting an accessor that calls the tag's `SettingsController`. They are not written in
 * the class, because TypeScript would then forbid a subclass to give a default with a field.
 *
 * Read-only properties get a setter that reports an error: a framework assigns any prop whose name
 * it finds, and an exception there would unmount the whole app.
 */
export function defineAccessors<Host extends LitElement>(
  { prototype }: { prototype: Host },
  { properties, readOnly }: Omit<TagSettings<unknown>, 'definitions'>,
  accessorsOf: (host: Host) => Accessors,
): void {
  for (const name of readOnly) {
    Object.defineProperty(prototype, name, {
      set(this: Host, value: unknown) {
        accessorsOf(this).refuse(name, value);
      },
    });
  }
  for (const name of Object.keys(properties)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host) {
        return accessorsOf(this).get(name);
      },
      set(this: Host, value: unknown) {
        accessorsOf(this).set(name, value);
      },
    });
  }
  // Lit calls this to find the properties that were set before the tag was defined, and defers those
  // until its first update. Settings apply at once, so this hides them from Lit, and
  // `SettingsController` takes them.
  Object.defineProperty(prototype, 'hasOwnProperty', {
    configurable: true,
    writable: true,
    value(this: Host, name: string) {
      return !Object.hasOwn(properties, name) && Object.hasOwn(this, name);
    },
  });
}
