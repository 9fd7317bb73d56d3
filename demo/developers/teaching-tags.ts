import { css, html, LitElement, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

/** Each sample is shown with the very text that makes it. */
const SAMPLES = {
  'A diagram': `<tic-tac-toe-board size="15" look="stones" moves="h8 i9 i7 g9 h9 h10" numbers crop="e5:k11"></tic-tac-toe-board>`,
  'A replay': `<tic-tac-toe-replay>b2 b3 a3 c1 a1 a2 c3</tic-tac-toe-replay>`,
  'A puzzle': `<tic-tac-toe-puzzle position="xo./.x./..o" win-in="2"></tic-tac-toe-puzzle>`,
};

/** The board, the replay and the puzzle. They are in a shadow root, so that no query of the app's finds them. */
export class TeachingTags extends LitElement {
  static override styles = css`
    div {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
      gap: 1.5rem;
    }

    article {
      min-width: 0;
      break-inside: avoid;
    }

    h3 {
      margin: 1.25rem 0 0.5rem;
      font-size: 1rem;
    }

    pre {
      min-height: 5em;
      margin: 0 0 0.75rem;
      padding: 0.9rem;
      border-radius: 0.75rem;
      background: var(--well);
      font:
        0.75rem / 1.65 ui-monospace,
        Menlo,
        Consolas,
        monospace;
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }

    article > :not(:defined) {
      display: none;
    }

    /* Until its script comes, a tag reserves a square for its board, and a margin for its controls. */
    @media screen {
      article > :not(:defined) {
        display: block;
        aspect-ratio: 1;
        visibility: hidden;
      }

      :is(tic-tac-toe-replay, tic-tac-toe-puzzle):not(:defined) {
        max-height: clamp(18em, 100svh - 13em, 34em);
        margin-bottom: 8.75rem;
      }
    }
  `;

  protected override render(): TemplateResult {
    return html`<div>
      ${Object.entries(SAMPLES).map(
        ([name, code]) =>
          html`<article>
            <h3>${name}</h3>
            <pre .textContent=${code}></pre>
            ${unsafeHTML(code)}
          </article>`,
      )}
    </div>`;
  }
}
