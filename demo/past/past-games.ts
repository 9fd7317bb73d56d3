// This, the replay and the board are fetched when past games are first asked for.
import { msg } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'tic-tac-toe-element/board';
import { writeRecord } from 'tic-tac-toe-element/game';
import 'tic-tac-toe-element/replay';
import { download, savePicture } from '../files/files.js';
import { LightElement } from '../language/light-element.js';
import '../links/copy-link.js';
import type { Page } from '../machine/page.js';
import { boardOf } from '../model/choices.js';
import { guestOf } from '../model/imported-game.js';
import { addressOfPast, linkTo } from '../model/link.js';
import { diagramOf, lookFor, type LookChoice } from '../model/looks.js';
import {
  deleteGame,
  gameIn,
  recallGames,
  restoreGame,
  type PastGame,
} from '../model/past-games.js';
import type { Preferences } from '../model/preferences.js';
import { dateText, namesOf, opponentText, resultText } from './past-messages.js';

/** The list of past games, or one of them. */
export class PastGames extends LightElement {
  static override properties = {
    date: { attribute: false },
    preferences: { attribute: false },
    games: { state: true },
    deleted: { state: true },
  };

  /** The game that is open, if one is. */
  date: number | null = null;
  preferences!: Preferences;
  send!: Page['send'];
  /** `null` if the browser keeps none. */
  games?: readonly PastGame[] | null;
  deleted?: PastGame;

  override connectedCallback(): void {
    super.connectedCallback();
    void this.#change(Promise.resolve());
  }

  protected override render(): TemplateResult {
    const open = this.games?.find(({ date }) => date === this.date);
    return open ? this.#renderGame(open) : this.#renderList();
  }

  protected override updated(changed: PropertyValues<this>): void {
    // The button that was pressed has been removed, so focus is moved.
    if (changed.has('date') || changed.has('deleted') || !changed.get('games'))
      this.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
  }

  #renderList(): TemplateResult {
    const { games, deleted } = this;
    const undo = (): Promise<void> => {
      this.deleted = undefined;
      return this.#change(restoreGame(deleted as PastGame));
    };
    return html`
      <div class="row">
        <h2 tabindex="-1">${msg('Past games')}</h2>
        <button id="leave-past" @click=${() => this.send({ type: 'leave' })}>
          ${msg('Back to my game')}
        </button>
      </div>
      ${
        deleted
          ? html`<div class="row">
              <p role="alert">${msg('The game is deleted.')}</p>
              <button id="undelete" @click=${undo}>${msg('Undo')}</button>
            </div>`
          : nothing
      }
      ${games === null ? html`<p role="alert">${msg('This browser does not let the page keep games.')}</p>` : nothing}
      ${games?.length === 0 ? html`<p>${msg('The last 100 games that you finish are kept here, on this device.')}</p>` : nothing}
      <ul id="past-list">
        ${repeat(
          games ?? [],
          ({ date }) => date,
          (past) => thumbnail(past, this.preferences.look),
        )}
      </ul>
    `;
  }

  #renderGame(past: PastGame): TemplateResult {
    const record = { game: gameIn(past), result: past.result, names: namesOf(past) };
    const guest = guestOf(record);
    const sgf = writeRecord(record.game, record);
    const { preferences } = this;
    const look = lookFor(boardOf(record.game), preferences.look);
    const saveShown = (): Promise<void> =>
      savePicture(this.send, this.querySelector('tic-tac-toe-replay')?.game, preferences);
    const remove = async (): Promise<void> => {
      await this.#change(deleteGame(past));
      this.deleted = past;
      location.replace(addressOfPast());
    };
    return html`
      <div class="row">
        <h2 tabindex="-1">${dateText(past)}</h2>
        <a id="all-games" href=${addressOfPast()}>${msg('Past games')}</a>
      </div>
      <tic-tac-toe-replay
        .record=${sgf}
        look=${look}
        ?numbers=${preferences.numbers}
      ></tic-tac-toe-replay>
      <div class="row actions">
        <button
          id="review-past"
          class="primary"
          @click=${() => this.send({ type: 'reviewPast', guest })}
        >
          ${msg('Review')}
        </button>
        <button id="save-past" @click=${() => download(sgf)}>${msg('Save')}</button>
        <button id="save-past-picture" @click=${saveShown}>${msg('Save picture')}</button>
        <button id="delete-past" @click=${remove}>${msg('Delete')}</button>
        <copy-link
          .label=${msg('Copy link')}
          .address=${linkTo({ ...guest, look })}
          .help=${msg('A friend who opens it sees how this game ended, and can review it.')}
        ></copy-link>
      </div>
    `;
  }

  async #change(done: Promise<void>): Promise<void> {
    this.games = await done.then(recallGames).catch(() => this.games ?? null);
  }
}

function thumbnail(past: PastGame, choice: LookChoice): TemplateResult {
  const { size, position, first, moves, line, look } = diagramOf(gameIn(past), choice);
  return html`<li>
    <a href=${addressOfPast(past.date)}>
      <tic-tac-toe-board
        aria-hidden="true"
        .size=${size}
        .position=${position}
        .first=${first}
        .moves=${moves}
        .line=${line}
        .look=${look}
      ></tic-tac-toe-board>
      <b>${resultText(past, choice)}</b> <bdi>${opponentText(past)}</bdi>
      <time datetime=${new Date(past.date).toISOString()}>${dateText(past)}</time>
    </a>
  </li>`;
}

customElements.define('past-games', PastGames);
