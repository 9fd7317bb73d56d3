import { html, type TemplateResult } from 'lit';
import type { TicTacToePuzzle } from 'tic-tac-toe-element/puzzle';
import { parseStored, readForTab, storeForTab } from '../browser/storage.js';
import { boardOf } from '../choices/choices.js';
import { lookFor, type LookChoice } from '../choices/looks.js';
import { LightElement } from '../language/light-element.js';
import { linkToPuzzle, type Puzzle } from '../links/link.js';

/** Shows one puzzle, and keeps the solver's moves in it through a reload, Back and Forward. */
export class KeptPuzzle extends LightElement {
  static override properties = { look: { attribute: false } };

  puzzle!: Puzzle;
  look: LookChoice = 'usual';

  #isRevealed = false;
  #isRestoring = false;

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#rememberMoves);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('visibilitychange', this.#rememberMoves);
    this.#rememberMoves();
  }

  protected override render(): TemplateResult {
    const { start, winIn } = this.puzzle;
    return html`<tic-tac-toe-puzzle
      .position=${start.board}
      .first=${start.currentPlayer}
      .inARow=${start.inARow}
      .rule=${start.rule}
      .look=${lookFor(boardOf(start), this.look)}
      .winIn=${winIn}
      confirm="small"
      @puzzle-revealed=${() => (this.#isRevealed = true)}
    ></tic-tac-toe-puzzle>`;
  }

  protected override firstUpdated(): void {
    const { link, moves } = parseStored<{ link: string; moves: string[] }>(readForTab('puzzle'));
    if (link === linkToPuzzle(this.puzzle) && moves?.length) void this.#playAgain(moves);
  }

  get #tag(): TicTacToePuzzle | null {
    return this.querySelector('tic-tac-toe-puzzle');
  }

  /** The same move always gets the same reply, so only the solver's are played. */
  async #playAgain(moves: readonly string[]): Promise<void> {
    const tag = this.#tag as TicTacToePuzzle;
    this.#isRestoring = true;
    tag.delay = 0;
    for (let played = 0; played < moves.length; played += 2) {
      if (tag.state !== 'solving' || tag.game.moves.join() !== moves.slice(0, played).join()) break;
      try {
        tag.play(moves[played]);
      } catch {
        break;
      }
      await tag.settled;
    }
    tag.delay = null;
    this.#isRestoring = false;
  }

  /** A solution that was shown is not the solver's, and so is not kept. */
  readonly #rememberMoves = (): void => {
    if (!this.#tag || this.#isRestoring) return;
    const moves = this.#isRevealed ? [] : this.#tag.game.moves;
    storeForTab('puzzle', JSON.stringify({ link: linkToPuzzle(this.puzzle), moves }));
  };
}

customElements.define('kept-puzzle', KeptPuzzle);
