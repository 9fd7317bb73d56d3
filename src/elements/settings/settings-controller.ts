import type { LitElement, ReactiveController } from 'lit';
import { GameError, quote } from '../../game/error.js';
import { cutAtQuote } from '../../game/move-list.js';
import { hasUnclosedQuote } from '../../game/text.js';
import {
  defaultsOf,
  readSettings,
  type Changes,
  type SettingDefinitions,
} from '../../machine/read-settings.js';
import type { EventQueue } from '../events/event-queue.js';
import { inMicrotask } from '../events/in-microtask.js';
import {
  writeAttribute,
  type Accessors,
  type Declaration,
  type Declarations,
  type TagSettings,
} from './properties.js';
import { isSubclass, SubclassDefaults } from './subclass-defaults.js';

/** Where the settings go that belong to the tag's machine. */
export interface SettingsTarget<Values> {
  /** Each of those settings as it will be after `changes`. It has no effect. */
  preview(values: Values, changes?: Changes): object;
  /** Sends `changes` to the machine. It must not dispatch or save, because a getter may be calling. */
  apply(values: Values, changes: Changes): void;
}

interface Options<Values> {
  readonly target: SettingsTarget<Values>;
  readonly events: EventQueue;
  /** Dispatches the queued events. */
  readonly dispatch: () => void;
}

/**
 * Gathers the settings that one script makes, so that they apply together in any order. It owns
 * those that it has definitions of, which no machine needs to know.
 */
export class SettingsController<Values extends object> implements ReactiveController, Accessors {
  readonly #host: LitElement;
  readonly #declarations: Declarations;
  readonly #definitions: SettingDefinitions<Values>;
  readonly #events: EventQueue;
  readonly #target: SettingsTarget<Values>;
  readonly #dispatch: () => void;
  /** Attributes whose next change is ignored: this class made it, or a property that was set earlier wins. */
  readonly #ignoredAttributes = new Set<string | false>();
  readonly #refused = new Set<string>();
  readonly #subclass?: SubclassDefaults;
  #values: Values;
  #changes?: Changes;
  #rendered: Record<string, unknown> = {};
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: LitElement,
    { definitions, properties, readOnly }: TagSettings<Values>,
    { target, events, dispatch }: Options<Values>,
  ) {
    this.#host = host;
    this.#declarations = properties;
    this.#definitions = definitions;
    this.#target = target;
    this.#events = events;
    this.#dispatch = dispatch;
    this.#values = defaultsOf(definitions);
    if (isSubclass(host)) this.#subclass = new SubclassDefaults(host, properties, this);
    host.addController(this);
    this.#takeEarlyProperties(readOnly);
  }

  /** The settings that it owns, with any pending changes applied. */
  get values(): Values {
    this.applyPending();
    return this.#values;
  }

  /** It does not apply pending changes: Vue reads in mid-batch, when `in-a-row` may still be waiting for its size. */
  get(name: string): unknown {
    return this.#preview()[name];
  }

  set(name: string, value: unknown): void {
    if (!this.#subclass?.defers(name, value))
      writeAttribute(this.#host, this.#declarations[name], value);
    this.addChange(name, value);
  }

  readonly report = (error: GameError): void => {
    this.#events.addError(error);
    this.#schedule();
  };

  refuse(name: string, value: unknown): void {
    if (value == null || this.#refused.has(name)) return;
    this.#refused.add(name);
    const message = `${name} cannot be set to ${quote(value)}: it is read-only.`;
    this.report(new GameError('bad-setting', message));
  }

  /** Writes settings that were changed in the machine to their attributes. */
  reflect(entries: [string, unknown][]): void {
    for (const [name, value] of entries) {
      const isOutdated = this.#changes && name in this.#changes;
      if (!isOutdated && !this.#subclass?.defers(name, value)) this.setAttribute(name, value);
    }
  }

  /** Sets an attribute, and ignores the callback that this causes. */
  setAttribute(name: string, value: unknown): void {
    const declaration = this.#declarations[name];
    this.#ignoredAttributes.add(declaration.attribute);
    writeAttribute(this.#host, declaration, value);
    this.#ignoredAttributes.delete(declaration.attribute);
  }

  /** Whether an attribute callback is a change. A template may write the same `moves` again, which must not rewind the game. */
  hasAttributeChanged(attribute: string, old: string | null, text: string | null): boolean {
    this.#subclass?.onAttribute(attribute);
    return !this.#ignoredAttributes.delete(attribute) && !(attribute === 'moves' && text === old);
  }

  applyPending(): void {
    this.#subclass?.collect();
    const changes = this.#changes;
    if (!changes) return;
    const { settings, errors } = readSettings(this.#definitions, this.#values, changes);
    this.#changes = undefined;
    this.#values = settings;
    errors.forEach((error) => this.#events.addError(error));
    this.#target.apply(settings, changes);
    for (const name of Object.keys(changes)) this.#reportCutText(name, changes[name]);
  }

  readonly applyAndDispatch = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.applyPending();
    this.#dispatch();
  };

  /**
   * Call it before Lit starts an update: listeners may still change the game then, and the settings
   * that differ from the last update are in time for `willUpdate(changed)`.
   */
  prepareUpdate(): void {
    this.applyAndDispatch();
    const before = this.#rendered;
    const now = this.#preview();
    this.#rendered = now;
    for (const name of Object.keys(this.#declarations)) {
      const old = before[name];
      const value = now[name];
      const isSameList = Array.isArray(old) && old.join() === String(value);
      if (old !== value && !isSameList) this.#host.requestUpdate(name, old);
    }
  }

  hostConnected(): void {
    this.#subclass?.onConnected();
    clearTimeout(this.#timer);
    inMicrotask(this.applyAndDispatch);
  }

  #preview(): Record<string, unknown> {
    const changes = this.#changes;
    const values = changes
      ? readSettings(this.#definitions, this.#values, changes).settings
      : this.#values;
    return { ...(values as object), ...this.#target.preview(values, changes) };
  }

  /** HTML does not take curly quotes as quotes, so `x-name=“Ann Lee”` becomes two attributes. */
  #reportCutText(name: string, value: unknown): void {
    const { attribute } = this.#declarations[name];
    const isCut = typeof value === 'string' && hasUnclosedQuote(value) && value === this.get(name);
    if (
      attribute &&
      isCut &&
      this.#host.getAttributeNames().some((next) => /[“”‘’»]$/.test(next))
    ) {
      this.#events.addError(cutAtQuote(attribute, value));
    }
  }

  /** Takes a value as `set` does, and leaves its attribute alone. */
  addChange(name: string, value: unknown): void {
    this.#changes = { ...this.#changes, [name]: value };
    this.#host.requestUpdate();
    this.#schedule();
  }

  #schedule(): void {
    if (this.#host.isConnected) inMicrotask(this.applyAndDispatch);
    // The HTML parser runs microtasks between one attribute and the next, before it connects the
    // element, so a timer is used. An element that a server is rendering has no document and no
    // listeners.
    else if (this.#host.ownerDocument) this.#timer ??= setTimeout(this.applyAndDispatch);
  }

  /**
   * A property that was set before the tag was defined is an own property of the element, which hides
   * the accessor.
   */
  #takeEarlyProperties(readOnly: readonly string[]): void {
    const host = this.#host;
    for (const [name, value] of Object.entries(host) as [string, unknown][]) {
      const declaration = this.#declarations[name] as Declaration | undefined;
      if (!declaration && !readOnly.includes(name)) continue;
      Reflect.deleteProperty(host, name);
      if (declaration?.attribute && host.hasAttribute(declaration.attribute))
        this.#ignoredAttributes.add(declaration.attribute);
      if (declaration) this.addChange(name, value);
      else this.refuse(name, value);
      if (declaration) this.#subclass?.keepEarlyValue(name, value);
    }
  }
}
