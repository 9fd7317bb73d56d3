// Nine boards, in the slots of a tenth. None of them knows the rules, which are in machine.js.
import { css, html, LitElement } from 'lit';
import 'tic-tac-toe-element/board';
import { UseMachine } from 'tic-tac-toe-element/machine';
import { lineIn, NAMES, openBoards, ultimateMachine, winnerOf, winners } from './machine.js';

/** Marks by their squares' names, as the rows that a board takes. */
const rowsOf = (marks) =>
  [0, 3, 6].map((start) => NAMES.slice(start, start + 3).map((name) => marks[name]));

class UltimateGame extends LitElement {
  static styles = css`
    p {
      font-size: 1.25rem;
      font-weight: 700;
    }

    button {
      margin-top: 1rem;
      padding: 0.6em 1.2em;
      font: inherit;
    }

    #boards {
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 1fr));
      gap: 0.25rem;
      --ttt-stroke-width: 13;
    }

    tic-tac-toe-board {
      padding: 0.25rem;
      border: 2px solid transparent;
      border-radius: 0.75rem;
    }

    .open {
      border-color: #8b5cf6;
    }

    .x {
      background: #ff4d5238;
    }

    .o {
      background: #0b93f038;
    }
  `;

  machine = new UseMachine(this, { machine: ultimateMachine });

  render() {
    return html`
      <p role="status">${statusOf(this.machine.snapshot)}</p>
      <div id="boards" dir="ltr">${NAMES.map((name) => this.renderBoard(name))}</div>
      <button id="reset" @click=${() => this.machine.send({ type: 'reset' })}>New game</button>
    `;
  }

  renderBoard(board) {
    const { snapshot } = this.machine;
    const { boards, last } = snapshot.context;
    const isOpen = snapshot.matches('playing') && openBoards(snapshot.context).includes(board);
    return html`<tic-tac-toe-board
      id=${board}
      class=${isOpen ? 'open' : (winnerOf(boards[board]) ?? '')}
      interactive
      .position=${rowsOf(boards[board])}
      .last=${last?.board === board ? last.square : null}
      .line=${lineIn(boards[board])}
      .messages=${{ board: `Board ${board}` }}
      @cell-click=${({ detail }) => this.machine.send({ type: 'play', board, square: detail.square })}
    ></tic-tac-toe-board>`;
  }
}

function statusOf(snapshot) {
  const { boards, player } = snapshot.context;
  if (snapshot.matches('won')) return `${winnerOf(winners(boards)).toUpperCase()} wins`;
  if (snapshot.matches('tie')) return 'It’s a tie';
  const open = openBoards(snapshot.context);
  return `${player.toUpperCase()} to play on ${open.length > 1 ? 'any open board' : `board ${open[0]}`}`;
}

customElements.define('ultimate-game', UltimateGame);
