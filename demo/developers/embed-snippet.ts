import { html, type TemplateResult } from 'lit';
import { createGame } from 'tic-tac-toe-element/game';
import { copy } from '../browser/clipboard.js';
import { lookFor } from '../choices/looks.js';
import { LightElement } from '../language/light-element.js';
import { SERVER } from '../online/server.js';
import { gameIn, preferencesIn, type PageSnapshot } from '../page/page.js';
import { FollowPage } from './follow-page.js';

/** The two lines that make the game on show. */
export class EmbedSnippet extends LightElement {
  static override properties = { copied: { state: true } };

  /** The code that Copy was last pressed for, and whether that worked. */
  copied?: { code: string; isDone: boolean };

  readonly #follow = new FollowPage(this);

  protected override render(): TemplateResult {
    const { snapshot } = this.#follow.page;
    const isInRoom = snapshot.matches('room');
    const tag = isInRoom ? 'tic-tac-toe-live' : 'tic-tac-toe';
    const attributes = Object.entries(attributesOf(snapshot))
      .filter(([, value]) => value)
      .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${value}"`));
    const code = `<script src="${tag}.js"></script>\n<${tag}${attributes.join('')}></${tag}>`;
    const outcome = this.copied?.isDone ? 'Code copied.' : 'The code is selected: copy it.';
    return html`
      <p class="lead">
        Save <a href="${tag}.js" download>${tag}.js</a> beside your page and paste these two lines,
        which follow your choices.
        ${isInRoom ? 'Name your own room, and start the server with --origin and your page’s origin.' : ''}
      </p>
      <div class="code">
        <pre><code id="snippet" .textContent=${code}></code></pre>
        <button id="copy-snippet" @click=${() => this.#copy(code)}>Copy code</button>
      </div>
      <p
        id="snippet-status"
        class="help"
        role="status"
        .textContent=${this.copied?.code === code ? outcome : ''}
      ></p>
    `;
  }

  async #copy(code: string): Promise<void> {
    this.copied = { code, isDone: await copy(code) };
    if (!this.copied.isDone) getSelection()?.selectAllChildren(this.querySelector('code') as Node);
  }
}

/** Those whose value is falsy are left to the tag's defaults. */
function attributesOf(snapshot: PageSnapshot): Record<string, string | number | boolean | null> {
  const { choices } = snapshot.context;
  const game = gameIn(snapshot);
  const preferences = preferencesIn(snapshot);
  const { size, rule, first, opponent, strength } = choices;
  const isAlone = opponent !== 'friend';
  const board = {
    size: size !== '3' && size,
    'in-a-row': game !== null && game.inARow !== createGame({ size }).inARow && game.inARow,
    rule: rule !== 'free' && rule,
  };
  const look = lookFor(choices, preferences.look);
  const flags = {
    look: look !== 'marks' && look,
    sound: preferences.sound,
    numbers: preferences.numbers,
  };
  if (snapshot.matches('room'))
    return { server: SERVER, room: 'our-table', ...board, clock: choices.clock ?? null, ...flags };
  return {
    ...board,
    position: game?.position ?? null,
    first: (first !== 'x' || Boolean(game?.position)) && first,
    computer: isAlone && 'o',
    level: isAlone && !strength && opponent,
    strength: isAlone && strength,
    ...flags,
  };
}
