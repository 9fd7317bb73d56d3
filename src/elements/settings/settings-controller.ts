import type { LitElement, ReactiveController } from 'lit';
import { GameError, quote } from '../../game/error.js';
import { cutAtQuote } from '../../game/move-list.js';
import { hasUnclosedQuote } from '../../game/text.js';
import {
  defaultsOf,
  readSettings,
  type Changes,
  type SettingsTable,
} from '../../machine/read-settings.js';
import type { EventQueue } from '../events/event-queue.js';
import { soon } from '../events/in-microtask.js';
import {
  mirror,
  READ_ONLY,
  type Accessors,
  type Declaration,
  type Declarations,
} from './properties.js';
import { isSubclass, SubclassDefaults } from './subclass-defaults.js';

/** The tag's side: the machine that the other settings belong to. */
export interface SettingsClient<Own> {
  /** Every property as it will be after `changes`. It has no effect. */
  preview(own: Own, changes?: Changes): object;
  /** Carries `changes` out, but neither dispatches nor saves, because a getter may be calling. */
  apply(own: Own, changes: Changes): void;
  publish(): void;
}

/**
 * Gathers the settings that one script makes, so that they apply together in any order. It owns
 * those in its table, which no machine needs to know.
 */
export class SettingsController<Own extends object> implements ReactiveController, Accessors {
  readonly #host: LitElement;
  readonly #declarations: Declarations;
  readonly #table: SettingsTable<Own>;
  readonly #events: EventQueue;
  readonly #client: SettingsClient<Own>;
  /** Attributes whose next value is not news: an echo of ours, or older than an early property. */
  readonly #stale = new Set<string | false>();
  readonly #refused = new Set<string>();
  readonly #subclass?: SubclassDefaults;
  #own: Own;
  #changes?: Changes;
  #rendered: Record<string, unknown> = {};
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: LitElement,
    declarations: Declarations,
    table: SettingsTable<Own>,
    events: EventQueue,
    client: SettingsClient<Own>,
  ) {
    this.#host = host;
    this.#declarations = declarations;
    this.#table = table;
    this.#events = events;
    this.#client = client;
    this.#own = defaultsOf(table);
    if (isSubclass(host)) this.#subclass = new SubclassDefaults(host, declarations, this);
    host.addController(this);
    this.#takeEarlyProperties();
  }

  get own(): Own {
    this.commit();
    return this.#own;
  }

  /** It does not commit: Vue reads in mid-batch, when `in-a-row` may still be waiting for its size. */
  get(name: string): unknown {
    return this.#preview()[name];
  }

  set(name: string, value: unknown): void {
    if (!this.#subclass?.holdsBack(name, value))
      mirror(this.#host, this.#declarations[name], value);
    this.note(name, value);
  }

  report(error: GameError): void {
    this.#events.addError(error);
    this.#schedule();
  }

  refuse(name: string, value: unknown): void {
    if (value == null || this.#refused.has(name)) return;
    this.#refused.add(name);
    const message = `${name} cannot be set to ${quote(value)}: it is read-only.`;
    this.report(new GameError('bad-setting', message));
  }

  /** Shows in its attribute a setting that was changed at its owner. */
  reflect(name: string, value: unknown): void {
    const isOutdated = this.#changes && name in this.#changes;
    if (!isOutdated && !this.#subclass?.holdsBack(name, value)) this.mirror(name, value);
  }

  /** Sets an attribute without taking that for a change. */
  mirror(name: string, value: unknown): void {
    const declaration = this.#declarations[name];
    this.#stale.add(declaration.attribute);
    mirror(this.#host, declaration, value);
    this.#stale.delete(declaration.attribute);
  }

  /** Writing the same `moves` again, as a template may, must not take the game back there. */
  isNews(attribute: string, old: string | null, text: string | null): boolean {
    this.#subclass?.onAttribute(attribute);
    return !this.#stale.delete(attribute) && !(attribute === 'moves' && text === old);
  }

  commit(): void {
    this.#subclass?.collect();
    const changes = this.#changes;
    if (!changes) return;
    const { settings, errors } = readSettings(this.#table, this.#own, changes);
    this.#changes = undefined;
    this.#own = settings;
    errors.forEach((error) => this.#events.addError(error));
    this.#client.apply(settings, changes);
    for (const name of Object.keys(changes)) this.#reportCutText(name, changes[name]);
  }

  readonly flush = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.commit();
    this.#client.publish();
  };

  /**
   * Call it before Lit starts an update: listeners may still change the game then, and the settings
   * that differ from the last update are in time for `willUpdate(changed)`.
   */
  prepareUpdate(): void {
    this.flush();
    const [before, now] = [this.#rendered, this.#preview()];
    this.#rendered = now;
    for (const name of Object.keys(this.#declarations)) {
      const [old, value] = [before[name], now[name]];
      const isSameList = Array.isArray(old) && old.join() === String(value);
      if (old !== value && !isSameList) this.#host.requestUpdate(name, old);
    }
  }

  hostConnected(): void {
    this.#subclass?.end();
    clearTimeout(this.#timer);
    soon(this.flush);
  }

  #preview(): Record<string, unknown> {
    const changes = this.#changes;
    const own = changes ? readSettings(this.#table, this.#own, changes).settings : this.#own;
    return { ...(own as object), ...this.#client.preview(own, changes) };
  }

  /** `x-name=“Ann Lee”` is a good name to its reader, but has lost its end to a second attribute. */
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
  note(name: string, value: unknown): void {
    this.#changes = { ...this.#changes, [name]: value };
    this.#host.requestUpdate();
    this.#schedule();
  }

  #schedule(): void {
    if (this.#host.isConnected) soon(this.flush);
    // The HTML parser runs microtasks between one attribute and the next, before it connects.
    // An element that a server is rendering has no document, and nobody to tell.
    else if (this.#host.ownerDocument) this.#timer ??= setTimeout(this.flush);
  }

  /** A property set before the tag was defined sits on the instance, where it hides the accessor. */
  #takeEarlyProperties(): void {
    const host = this.#host;
    for (const [name, value] of Object.entries(host) as [string, unknown][]) {
      const declaration = this.#declarations[name] as Declaration | undefined;
      if (!declaration && !READ_ONLY.has(name)) continue;
      Reflect.deleteProperty(host, name);
      if (declaration?.attribute && host.hasAttribute(declaration.attribute))
        this.#stale.add(declaration.attribute);
      if (declaration) this.note(name, value);
      else this.refuse(name, value);
      if (declaration) this.#subclass?.keepOver(name, value);
    }
  }
}
