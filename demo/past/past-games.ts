// This, the replay and the board are fetched when past games are first asked for.
import { msg } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { readForTab } from '../browser/storage.js';
import type { Preferences } from '../choices/preferences.js';
import { LightElement } from '../language/light-element.js';
import { addressOfPast } from '../links/link.js';
import {
  deleteUnfinished,
  restoreUnfinished,
  showGame,
  type KeptGame,
  type Series,
} from '../play/series.js';
import { allSeries, latest, storeSeries } from '../play/stored-series.js';
import { finishedList, unfinishedList } from './list-view.js';
import type { Send } from './past-events.js';
import { replayView } from './replay-view.js';
import {
  checkList,
  deleteGame,
  PAST_GAMES,
  recallGames,
  restoreGame,
  type PastGame,
} from './stored-games.js';

/** The list of past games, or one of them. */
export class PastGames extends LightElement {
  static override properties = {
    date: { attribute: false },
    preferences: { attribute: false },
    games: { state: true },
    undelete: { state: true },
  };

  /** The game that is open, if one is. */
  date: number | null = null;
  preferences!: Preferences;
  send!: Send;
  /** `null` if the browser keeps none. */
  games?: readonly PastGame[] | null;
  /** Brings back the game that was last deleted. */
  undelete?: () => unknown;

  #channel?: BroadcastChannel;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#channel = new BroadcastChannel(PAST_GAMES);
    this.#channel.onmessage = this.#refresh;
    addEventListener('storage', this.#onStorage);
    void checkList(allSeries).then(this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#channel?.close();
    removeEventListener('storage', this.#onStorage);
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.games === undefined) return nothing;
    const open = this.games?.find(({ date }) => date === this.date);
    return open
      ? replayView(open, this.preferences, this.send, () => this.#delete(open))
      : this.#renderList();
  }

  protected override updated(changed: PropertyValues<this>): void {
    const isFirstList = changed.has('games') && changed.get('games') === undefined;
    if (!isFirstList && !changed.has('date') && !changed.has('undelete')) return;
    // The button that was pressed has been removed, so focus is moved.
    this.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
    if (changed.get('date')) this.#returnTo(changed.get('date') as number);
  }

  #renderList(): TemplateResult {
    const { games, undelete, send } = this;
    const { look } = this.preferences;
    const undo = (): void => {
      this.undelete = undefined;
      undelete?.();
    };
    const resume = (series: Series, kept: KeptGame): void =>
      send({
        type: 'resumeSeries',
        series: series.games[0] === kept ? series : showGame(series, kept),
      });
    return html`
      <div class="row">
        <h2 tabindex="-1">${msg('Past games')}</h2>
        <button id="leave-past" @click=${() => send({ type: 'leave' })}>
          ${msg('Back to my game')}
        </button>
      </div>
      ${
        undelete
          ? html`<div class="row">
              <p role="alert">${msg('The game is deleted.')}</p>
              <button id="undelete" @click=${undo}>${msg('Undo')}</button>
            </div>`
          : nothing
      }
      ${unfinishedList(look, resume, (series, kept) => this.#deleteUnfinished(series, kept))}
      ${games === null ? html`<p role="alert">${msg('This browser does not let the page keep games.')}</p>` : nothing}
      ${games?.length === 0 ? html`<p>${msg('The last 100 games that you finish are kept here, on this device.')}</p>` : nothing}
      ${finishedList(games ?? [], look)}
    `;
  }

  async #delete(past: PastGame): Promise<void> {
    await deleteGame(past).then(this.#refresh, this.#refresh);
    this.undelete = (): Promise<void> => restoreGame(past).catch(this.#refresh);
    location.replace(addressOfPast());
  }

  #deleteUnfinished(series: Series, kept: KeptGame): void {
    storeSeries(deleteUnfinished(latest(series), kept));
    this.undelete = (): void => storeSeries(restoreUnfinished(latest(series), kept));
  }

  /** Puts the game that was open where it stood on the screen, and focuses it. */
  #returnTo(date: number): void {
    const link = this.querySelector<HTMLElement>(`[href='${addressOfPast(date)}']`);
    if (!link) return;
    link.focus({ preventScroll: true });
    const scroll = (): void =>
      scrollBy(0, link.getBoundingClientRect().top - Number(readForTab('list-place')));
    scroll();
    // The boards around it get their true heights only once they are near the screen.
    requestAnimationFrame(() => requestAnimationFrame(scroll));
  }

  readonly #onStorage = (): void => this.requestUpdate();

  readonly #refresh = async (): Promise<void> => {
    this.games = await recallGames().catch(() => this.games ?? null);
  };
}

customElements.define('past-games', PastGames);
