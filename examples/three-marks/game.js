// game.js: what people see.
import { css, html, LitElement } from 'lit';
import 'tic-tac-toe-element/board';
import { UseMachine } from 'tic-tac-toe-element/machine';
import { threeMarksMachine } from './machine.js';
import { lineIn, rowsOf } from './rules.js';

const STATUS = { xTurn: 'X to play', oTurn: 'O to play', xWon: 'X wins', oWon: 'O wins' };

class ThreeMarksGame extends LitElement {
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
  `;

  machine = new UseMachine(this, { machine: threeMarksMachine });

  render() {
    const { value, context } = this.machine.snapshot;
    // The highlight shows which mark the next move will take off the board.
    const squaresOnMove = { xTurn: context.x, oTurn: context.o }[value] ?? [];
    return html`
      <p role="status">${STATUS[value]}</p>
      <tic-tac-toe-board
        interactive
        .position=${rowsOf(context)}
        .line=${lineIn(context.x) ?? lineIn(context.o)}
        .highlights=${squaresOnMove.at(-3)}
        @cell-click=${({ detail }) => this.machine.send({ type: 'play', square: detail.square })}
      ></tic-tac-toe-board>
      <button id="reset" @click=${() => this.machine.send({ type: 'reset' })}>New game</button>
    `;
  }
}

customElements.define('my-game', ThreeMarksGame);
