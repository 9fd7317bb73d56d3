// A whole game for two. The machine knows the rules, the board draws, and this element joins them.
import { css, html, LitElement } from 'lit';
import 'tic-tac-toe-element/board';
import { baseMachine, UseMachine } from 'tic-tac-toe-element/machine';

class MyGame extends LitElement {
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

  // The controller runs the machine, and draws this element again whenever the state changes.
  machine = new UseMachine(this, {
    machine: baseMachine,
    options: { input: { first: 'alternate' } },
  });

  render() {
    const { snapshot } = this.machine;
    const { game, score } = snapshot.context;
    return html`
      <p role="status">${statusOf(snapshot)}</p>
      <tic-tac-toe-board
        interactive
        .position=${game.board}
        .last=${game.moves.at(-1)}
        .line=${game.line}
        @cell-click=${this.onCellClick}
      ></tic-tac-toe-board>
      ${this.renderButton('undo', 'Undo')} ${this.renderButton('redo', 'Redo')}
      ${this.renderButton('reset', 'New game')}
      <p id="score">X ${score.x} · Ties ${score.tie} · O ${score.o}</p>
    `;
  }

  // The machine ignores a square that is taken, and any move after the end, so nothing is checked here.
  onCellClick({ detail }) {
    this.machine.send({ type: 'play', square: detail.square });
  }

  // A button works exactly when the machine can take its event.
  renderButton(type, label) {
    const isPossible = this.machine.snapshot.can({ type });
    return html`<button
      id=${type}
      ?disabled=${!isPossible}
      @click=${() => this.machine.send({ type })}
    >
      ${label}
    </button>`;
  }
}

function statusOf(snapshot) {
  const { winner, currentPlayer } = snapshot.context.game;
  if (snapshot.matches('won')) return `${winner.toUpperCase()} wins`;
  if (snapshot.matches('tie')) return 'It’s a tie';
  return `${currentPlayer.toUpperCase()} to play`;
}

customElements.define('my-game', MyGame);
