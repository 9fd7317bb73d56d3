import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import 'tic-tac-toe-element/analysis';
import type { TicTacToeAnalysis } from 'tic-tac-toe-element/analysis';
import { createGame, writeTree } from 'tic-tac-toe-element/game';
import { lookFor } from '../choices/looks.js';
import type { Preferences } from '../choices/preferences.js';
import type { FileEvent } from '../files/open-file.js';
import { savePicture, saveSgf } from '../files/save-file.js';
import { LightElement } from '../language/light-element.js';
import type { AnalysisEvent } from './analyse-button.js';
import { AnalysisKeeper } from './analysis-keeper.js';
import './analysis-list.js';
import { rememberPlace, type Opened } from './place.js';
import { pathOf } from './tree-lines.js';

/** One analysis, what can be done with it, and the list of the others. The page makes a new one for each. */
export class AnalysisBoard extends LightElement {
  static override properties = { preferences: { attribute: false } };

  opened!: Opened;
  preferences!: Preferences;
  send!: (event: AnalysisEvent | FileEvent | { type: 'leave' }) => void;

  #keeper!: AnalysisKeeper;

  protected override willUpdate(): void {
    this.#keeper ??= new AnalysisKeeper(this, this.opened.analysis);
  }

  protected override render(): TemplateResult {
    const { preferences, send } = this;
    const { record, options } = this.opened.analysis;
    const { size, inARow, rule, first } = options;
    const startEmpty = (): void =>
      send({ type: 'analyse', analysisRequest: { game: createGame({ size, inARow, rule }) } });
    return html`
      <div class="row">
        <h2 tabindex="-1">${msg('Analysis board')}</h2>
        <button id="leave-analysis" @click=${() => send({ type: 'leave' })}>
          ${msg('Back to my game')}
        </button>
      </div>
      ${this.#keeper.isUnsaved ? html`<p role="alert">${msg('This game is not being saved, since storage is full or blocked.')}</p>` : nothing}
      ${this.#keeper.isTooLarge ? html`<p role="alert">${msg('This analysis is over the limit of 5 MB, so your changes are not being kept. Undo them, or delete some moves.')}</p>` : nothing}
      <tic-tac-toe-analysis
        .record=${record}
        .size=${size}
        .inARow=${inARow}
        .rule=${rule}
        .first=${first}
        look=${lookFor(options, preferences.look)}
        ?numbers=${preferences.numbers}
        @tree-change=${this.#handleTreeChange}
        @move-change=${this.#rememberPlace}
      ></tic-tac-toe-analysis>
      <div class="row actions">
        <button id="save-analysis" @click=${this.#save}>${msg('Save')}</button>
        <button id="save-analysis-picture" @click=${this.#savePicture}>
          ${msg('Save picture')}
        </button>
        <button id="empty-board" @click=${startEmpty}>${msg('Empty board')}</button>
      </div>
      <analysis-list .current=${this.#keeper.id} .look=${preferences.look}></analysis-list>
    `;
  }

  protected override firstUpdated(): void {
    this.querySelector('h2')?.focus({ preventScroll: true });
    void this.#goTo(this.opened.moves);
  }

  get #tag(): TicTacToeAnalysis {
    return this.querySelector('tic-tac-toe-analysis') as TicTacToeAnalysis;
  }

  /** A game that was played on after its file was opened has moves that the file has not. They become a variation. */
  async #goTo(moves: Opened['moves']): Promise<void> {
    const tag = this.#tag;
    if (!moves) return;
    // `settled` would otherwise wait for the search of a position that is not to be shown.
    await Object.assign(tag, { noEngine: true }).settled;
    tag.noEngine = false;
    const known = tag.tree ? pathOf(tag.tree.root, moves).length : null;
    if (known === null) return;
    tag.show(moves.slice(0, known));
    if (this.opened.isFromGame) for (const square of moves.slice(known)) tag.play(square);
    this.#rememberPlace();
  }

  #handleTreeChange(): void {
    const { tree } = this.#tag;
    if (tree) this.#keeper.keep(tree);
    this.#rememberPlace();
  }

  #rememberPlace(): void {
    rememberPlace(this.#keeper.id, this.#tag.game?.moves ?? []);
  }

  #save(): void {
    const { tree } = this.#tag;
    if (tree) saveSgf(tree, writeTree(tree));
  }

  #savePicture(): void {
    const { tree, game } = this.#tag;
    if (!tree || !game) return;
    const { labels, highlights } = pathOf(tree.root, game.moves).at(-1) ?? tree.root;
    void savePicture(this.send, { game, names: tree.names }, this.preferences, {
      labels,
      highlights,
    });
  }
}

customElements.define('analysis-board', AnalysisBoard);
