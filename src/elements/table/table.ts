import type { LitElement, ReactiveController, TemplateResult } from 'lit';
import type { GameError } from '../../game/error.js';
import { isFree } from '../../game/game.js';
import type { SettingsTable } from '../../machine/read-settings.js';
import { format } from '../locales/format.js';
import type { EventQueue } from '../events/event-queue.js';
import type { CellClickEvent } from '../events/events.js';
import { LayoutController } from '../layout/layout-controller.js';
import type { Declarations } from '../settings/properties.js';
import { SettingsController, type SettingsClient } from '../settings/settings-controller.js';
import type { AllMessages } from '../locales/messages.js';
import { Waiter } from '../controllers/settled-controller.js';
import type { Feature, FeatureTable, PageSettings, Source } from './feature.js';
import { FocusController } from '../controllers/focus-controller.js';
import { frame, type Handlers } from '../layout/layout.js';
import { isHiddenByPage } from '../controllers/hidden-buttons-controller.js';
import { onKeyDown } from '../controllers/shortcuts.js';
import { changeText } from '../panel/sentences.js';
import { SpeechController } from '../controllers/speech-controller.js';
import type { View } from '../panel/view.js';

/** What `equip` has made of a tag's features. */
export interface Kit {
  readonly features: readonly (typeof Feature)[];
  readonly settings: object;
  readonly properties: Declarations;
  readonly english: AllMessages;
}

const tables = new WeakMap<LitElement, unknown>();

export const tableOf = (host: LitElement): Table => tables.get(host) as Table;

/** What both tags have between their machine and their template: settings, features, focus and speech. */
export class Table<Own extends object = object> implements ReactiveController, FeatureTable {
  readonly waiter = new Waiter();
  readonly settings: SettingsController<Own & PageSettings>;
  readonly speech: SpeechController;
  readonly features: readonly Feature[];
  readonly focus: FocusController;

  readonly #english: AllMessages;
  readonly #layout: LayoutController;
  #wording?: { inputs: unknown[]; language: string; messages: AllMessages };

  constructor(
    readonly host: LitElement,
    kit: Kit,
    events: EventQueue,
    readonly source: Source & SettingsClient<Own & PageSettings>,
  ) {
    tables.set(host, this);
    const table = kit.settings as SettingsTable<Own & PageSettings>;
    this.#english = kit.english;
    this.settings = new SettingsController(host, kit.properties, table, events, source);
    this.speech = new SpeechController(host);
    this.features = kit.features.map((Kind) => new Kind(this));
    this.#layout = new LayoutController(host);
    this.focus = new FocusController(host, () => source.game());
    host.addController(this);
  }

  get own(): Own & PageSettings {
    return this.settings.own;
  }

  /** The tag's view, as each feature in turn has changed it. */
  get view(): View {
    const plain = this.source.view(this.#words().messages);
    return this.features.reduce((view, feature) => feature.view?.(view) ?? view, plain);
  }

  /** Whether a press on a square is a move. If it is not, a screen reader is told why. */
  isMove(event: CellClickEvent): boolean {
    const { view } = this;
    const { square } = event.detail;
    if (view.isDisabled || view.showing) return false;
    const isOpen = view.isPlayable && isFree(view.game, square);
    if (!view.isPlayable) this.#sayWait(view);
    else if (!isOpen) this.speech.say(format(view.messages.taken, { square }));
    return this.features.reduce(
      (isMove, feature) => feature.press?.(event, isMove, view) ?? isMove,
      isOpen,
    );
  }

  /** Speaks what is new, in time for the render. */
  hostUpdate(): void {
    const { view, speech } = this;
    const { game, lastChange, note, showing, controls, status } = view;
    const labels = controls.map(({ label }) => label);
    this.#layout.follow(
      game.columns,
      game.rows,
      labels,
      note,
      note && view.isModalOpen,
      showing && status,
    );
    if (speech.isNews('game', lastChange) && lastChange) {
      const hasUndo = controls.some(({ part, isEnabled }) => part === 'undo' && isEnabled);
      speech.say(
        changeText(
          lastChange,
          view,
          lastChange.cause === 'reset' && hasUndo && this.isShown('undo'),
        ),
      );
    }
    if (speech.isNews('note', !showing && note) && note) speech.say(note);
    for (const feature of this.features) feature.announce?.(view);
  }

  render(handlers: Pick<Handlers, 'onCellClick' | 'onPlayAgain'>): TemplateResult {
    const { view, focus } = this;
    const looks = [
      view.looks ?? [],
      ...this.features.map((feature) => feature.looks?.(view) ?? []),
    ].flat();
    return frame(
      { ...view, looks, numbered: this.own.numbers ? view.game.moves : view.numbered },
      { language: this.#words().language, speech: this.speech.speech, focus },
      {
        ...handlers,
        onClose: () => this.source.dismiss(),
        onKey: (event) => onKeyDown(event, this, this.features),
        onEarlyPress: () => this.#sayWait(view),
      },
    );
  }

  /**
   * Resolves once the machines are idle and the DOM shows it. The cells and the modal need no waiting
   * for: their updates are queued during the host's, and so run before its promise resolves.
   */
  async settle(): Promise<void> {
    const { host } = this;
    const isBusy = (): boolean =>
      this.source.isBusy() || this.features.some((feature) => feature.isBusy?.());
    do {
      // Changes that are already queued go first: events, a new `lang`, another game's save.
      await Promise.resolve();
      await this.waiter.waitWhile(isBusy);
      this.settings.flush();
      // Off the page, Lit may never draw.
      if (host.isConnected) await host.updateComplete;
    } while (isBusy() || (host.isConnected && host.isUpdatePending));
    this.#layout.flush();
  }

  report(error: GameError): void {
    this.settings.report(error);
  }

  isShown(part: string): boolean {
    return !isHiddenByPage(this.host.renderRoot, part);
  }

  #sayWait({ isOver, messages, status }: View): void {
    this.speech.say(`${isOver ? `${messages.gameOver}.` : messages.wait} ${status}`);
  }

  /** The same messages until a text changes, so that a template can skip work by comparing them. */
  #words(): { language: string; messages: AllMessages } {
    const { messages: overrides } = this.own as { messages?: object };
    const { tag = '', texts = [] } =
      this.features.find((feature) => feature.translate)?.translate?.() ?? {};
    const inputs = [tag, overrides];
    if (this.#wording?.inputs.every((input, at) => input === inputs[at])) return this.#wording;
    // A page's own texts, in a language that the game does not have, are taken to be in that language.
    const language = texts.some(Boolean) || (overrides && tag.trim()) ? tag : 'en';
    const messages = Object.assign({}, this.#english, ...texts, overrides) as AllMessages;
    this.#wording = { inputs, language, messages };
    return this.#wording;
  }
}
