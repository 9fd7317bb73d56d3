import { html, nothing, type TemplateResult } from 'lit';
import type { TicTacToe } from 'tic-tac-toe-element';
import { chooseMove } from 'tic-tac-toe-element/game';
import type { Subscription } from 'xstate';
import { LightElement } from '../language/light-element.js';
import { localBoardOf } from '../page/page.js';
import { FollowPage } from './follow-page.js';
import { renderState } from './statechart.js';

/** Draws the current game's machine and the page's machine, as they run. */
export class StateCharts extends LightElement {
  readonly #follow = new FollowPage(this);
  #subscription?: Subscription;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#subscription?.unsubscribe();
  }

  protected override render(): TemplateResult {
    const { page } = this.#follow;
    const board = localBoardOf(page);
    return html`
      ${board ? renderGame(board) : nothing}
      <h3>The page</h3>
      <div id="page-chart" class="chart">
        ${renderState(page.snapshot.machine.root, page.snapshot.value)}
      </div>
    `;
  }

  /** The page may have replaced the game's tag since the last update. */
  protected override updated(): void {
    this.#subscription?.unsubscribe();
    this.#subscription = localBoardOf(this.#follow.page)?.actor.subscribe(() =>
      this.requestUpdate(),
    );
  }
}

/** The chart is too far down to reach the game from, so it has buttons of its own. */
function renderGame(board: TicTacToe): TemplateResult {
  const { machine, value, context } = board.actor.getSnapshot();
  const { moves } = context.game;
  return html`
    <h3>The game</h3>
    <div id="remote" class="row" role="group" aria-label="Drive the game">
      <button value="move" class="primary" @click=${() => move(board)}>Move</button>
      <button value="undo" @click=${() => board.undo()}>Undo</button>
      <button value="redo" @click=${() => board.redo()}>Redo</button>
      <button value="reset" @click=${() => board.reset()}>Reset</button>
      <code id="moves">${moves.length > 9 ? '… ' : ''}${moves.slice(-9).join(' ')}</code>
    </div>
    <div id="chart" class="chart">${renderState(machine.root, value)}</div>
  `;
}

async function move(board: TicTacToe): Promise<void> {
  const { game } = board;
  if (game.status !== 'playing') return board.reset();
  const square = await chooseMove(game, { level: 'medium' });
  if (board.game === game && !board.thinking) board.play(square);
}
