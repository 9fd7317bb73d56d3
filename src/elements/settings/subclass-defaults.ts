import type { LitElement } from 'lit';
import type { Declarations } from './properties.js';

interface Settings {
  get(name: string): unknown;
  addChange(name: string, value: unknown): void;
  setAttribute(name: string, value: unknown): void;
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
  #deferred?: Map<string, unknown> = new Map();
  /** Properties that the page set before the tag was defined. They win over the defaults. */
  readonly #early = new Map<string, unknown>();
  /** What each of the subclass's own accessors held when it was last read. */
  readonly #seen = new Map<string, unknown>();

  constructor(host: LitElement, declarations: Declarations, settings: Settings) {
    this.#host = host as LitElement & Record<string, unknown>;
    this.#declarations = declarations;
    this.#settings = settings;
  }

  /** Whether the element may still be in its constructor. If so, `onConnected` will set the attribute. */
  defers(name: string, value: unknown): boolean {
    return Boolean(this.#deferred?.set(name, value));
  }

  keepEarlyValue(name: string, value: unknown): void {
    this.#early.set(name, value);
  }

  /** An attribute is newer than any default. */
  onAttribute(attribute: string): void {
    this.collect();
    for (const name of this.#deferred?.keys() ?? []) {
      if (this.#declarations[name].attribute === attribute) this.#deferred?.delete(name);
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
        this.#settings.addChange(name, host[name]);
      }
    }
  }

  /** Call it when the element is first on a page, by when it has surely been constructed. */
  onConnected(): void {
    if (!this.#deferred) return;
    this.collect();
    for (const [name, value] of this.#early) this.#host[name] = value;
    const deferred = this.#deferred;
    this.#deferred = undefined;
    for (const [name, value] of deferred) this.#settings.setAttribute(name, value);
  }

  #isNew(name: string): boolean {
    const value = comparable(this.#host[name]);
    const isNew = value !== this.#seen.get(name) && value !== comparable(this.#settings.get(name));
    this.#seen.set(name, value);
    return isNew;
  }
}

/** `moves` is a new array each time that it is read. */
function comparable(value: unknown): unknown {
  return Array.isArray(value) ? value.join() : value;
}
