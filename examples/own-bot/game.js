// The chart says when the computer is on move. `provide` says how it chooses.
import { css, html, LitElement } from 'lit';
import 'tic-tac-toe-element/board';
import { play } from 'tic-tac-toe-element/game';
import { baseMachine, UseMachine } from 'tic-tac-toe-element/machine';
import { fromPromise } from 'xstate';

const FAVOURITES = ['b2', 'a1', 'a3', 'c1', 'c3', 'a2', 'b1', 'b3', 'c2'];

function chooseSquare(game) {
  const free = FAVOURITES.filter((square) => !game.moves.includes(square));
  const winsIn = (game) =>
    free.find((square) => !game.moves.includes(square) && play(game, square).winner);
  const isSafe = (square) => {
    const next = play(game, square);
    return next.status !== 'playing' || !winsIn(next);
  };
  return winsIn(game) ?? free.find(isSafe) ?? free[0];
}

// If the game moves on during the pause, XState leaves the state, and the answer is dropped.
const computerReply = fromPromise(async ({ input: { game, setup } }) => {
  await new Promise((resolve) => setTimeout(resolve, setup.delay));
  return chooseSquare(game);
});

const botMachine = baseMachine.provide({ actors: { computerReply } });

class BotGame extends LitElement {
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

  machine = new UseMachine(this, { machine: botMachine, options: { input: { computer: 'o' } } });

  render() {
    const { snapshot } = this.machine;
    const { game } = snapshot.context;
    return html`
      <p role="status">${statusOf(snapshot)}</p>
      <tic-tac-toe-board
        interactive
        .position=${game.board}
        .last=${game.moves.at(-1)}
        .line=${game.line}
        @cell-click=${({ detail }) => this.machine.send({ type: 'play', square: detail.square })}
      ></tic-tac-toe-board>
      <button id="reset" @click=${() => this.machine.send({ type: 'reset' })}>New game</button>
    `;
  }
}

function statusOf(snapshot) {
  if (snapshot.matches({ playing: 'computerTurn' })) return 'The bot is thinking…';
  if (snapshot.matches('playing')) return 'Your turn';
  return { x: 'You win', o: 'The bot wins' }[snapshot.context.game.winner] ?? 'It’s a tie';
}

customElements.define('bot-game', BotGame);
