import { msg, str } from '@lit/localize';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { LookChoice } from '../choices/looks.js';
import { recordText } from '../files/file-view.js';
import { LightElement } from '../language/light-element.js';
import { addressOfAnalysis } from '../links/link.js';
import { dateText, gameCard } from '../lists/game-card.js';
import { gameOf } from '../play/series.js';
import {
  deleteAnalysis,
  recallList,
  recallStored,
  storeAnalysis,
  type Analysis,
  type Listed,
} from './stored-analyses.js';

/** The analyses that have been edited, but for the one on show. */
export class AnalysisList extends LightElement {
  static override properties = {
    current: { attribute: false },
    look: { attribute: false },
    analyses: { state: true },
    deleted: { state: true },
  };

  current = '';
  look: LookChoice = 'usual';
  analyses: readonly Listed[] = [];
  /** The one that was last deleted, for Undo. */
  deleted?: Analysis;

  protected override render(): TemplateResult | typeof nothing {
    const others = this.analyses.filter(({ id, isEdited }) => isEdited && id !== this.current);
    if (others.length === 0 && !this.deleted) return nothing;
    return html`<details id="analyses" @toggle=${this.#refresh}>
      <summary>${msg(str`Earlier analyses: ${others.length}`)}</summary>
      ${
        this.deleted
          ? html`<div class="row">
              <p role="alert">${msg('The game is deleted.')}</p>
              <button id="undelete" @click=${this.#undelete}>${msg('Undo')}</button>
            </div>`
          : nothing
      }
      <ul class="games">
        ${repeat(
          others,
          ({ id }) => id,
          (listed) => this.#renderEntry(listed),
        )}
      </ul>
    </details>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('current')) void this.#refresh();
    // The button that was pressed has been removed.
    if (changed.has('deleted'))
      this.querySelector<HTMLElement>(this.deleted ? '#undelete' : 'summary')?.focus();
  }

  #renderEntry(listed: Listed): TemplateResult {
    const { id, date, names } = listed;
    const title = recordText({ game: gameOf(listed), names }, this.look) || msg('Analysis board');
    return html`<li>
      <a href=${addressOfAnalysis(id)}>${gameCard(listed, title, this.look)}</a>
      <button
        class="delete"
        aria-label="${msg('Delete')}: ${dateText(date)}"
        @click=${() => this.#delete(id)}
      >
        ×
      </button>
    </li>`;
  }

  async #delete(id: string): Promise<void> {
    const deleted = await recallStored(id);
    await deleteAnalysis(id);
    this.deleted = deleted;
    await this.#refresh();
  }

  async #undelete(): Promise<void> {
    if (this.deleted) await storeAnalysis(this.deleted);
    await this.#refresh();
    this.deleted = undefined;
  }

  async #refresh(): Promise<void> {
    this.analyses = await recallList().catch(() => []);
  }
}

customElements.define('analysis-list', AnalysisList);
