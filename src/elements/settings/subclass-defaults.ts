import type { LitElement } from 'lit';
import type { Declarations } from './properties.js';

interface Settings {
  get(name: string): unknown;
  note(name: string, value: unknown): void;
  mirror(name: string, value: unknown): void;
}

export function isSubclass(host: LitElement): boolean {
  // Only a tag's own prototype has its accessors, and with them this method.
  return !Object.hasOwn(Object.getPrototypeOf(host) as object, 'hasOwnProperty');
}

/** Lets a subclass give a setting a default in any of Lit's ways: by constructor, field or decorator. */
export class SubclassDefaults {
  readonly #host: LitElement & Record<string, unknown>;
  readonly #declarations: Declarations;
  readonly #settings: Settings;
  /** Values that are not yet in their attributes. The browser forbids a constructor to set those. */
  #heldBack?: Map<string, unknown> = new Map();
  /** Properties that the page set before the tag was defined. They win over the defaults. */
  readonly #early = new Map<string, unknown>();
  /** What each of the subclass's own accessors held when it was last read. */
  readonly #seen = new Map<string, unknown>();

  constructor(host: LitElement, declarations: Declarations, settings: Settings) {
    this.#host = host as LitElement & Record<string, unknown>;
    this.#declarations = declarations;
    this.#settings = settings;
  }

  /** Whether the element may still be in its constructor. If so, `end` will set the attribute. */
  holdsBack(name: string, value: unknown): boolean {
    return Boolean(this.#heldBack?.set(name, value));
  }

  keepOver(name: string, value: unknown): void {
    this.#early.set(name, value);
  }

  /** An attribute is newer than any default. */
  onAttribute(attribute: string): void {
    this.collect();
    for (const name of this.#heldBack?.keys() ?? []) {
      if (this.#declarations[name].attribute === attribute) this.#heldBack?.delete(name);
    }
  }

  /** Takes in the values that never reached the tag's accessors. */
  collect(): void {
    const host = this.#host;
    const { elementProperties } = host.constructor as typeof LitElement;
    for (const [name, declaration] of Object.entries(this.#declarations)) {
      if (Object.hasOwn(host, name)) {
        // A class field hides the accessor.
        const value = host[name];
        Reflect.deleteProperty(host, name);
        host[name] = value;
      }
      // A setting that is declared again has an accessor of Lit's, which keeps the value itself.
      if (elementProperties.get(name) !== declaration && this.#isNew(name)) {
        this.#settings.note(name, host[name]);
      }
    }
  }

  /** Call it when the element is first on a page, by when it has surely been constructed. */
  end(): void {
    if (!this.#heldBack) return;
    this.collect();
    for (const [name, value] of this.#early) this.#host[name] = value;
    const heldBack = this.#heldBack;
    this.#heldBack = undefined;
    for (const [name, value] of heldBack) this.#settings.mirror(name, value);
  }

  #isNew(name: string): boolean {
    const [value, held] = [this.#host[name], this.#settings.get(name)].map((one) =>
      Array.isArray(one) ? one.join() : one,
    );
    const isNew = value !== this.#seen.get(name) && value !== held;
    this.#seen.set(name, value);
    return isNew;
  }
}
