import type { Game, TicTacToe } from 'tic-tac-toe-element';
import { attributesFor, storageKeyFor, type Choices } from './choices.js';
import { showNotice } from './notice.js';
import { lay } from './preferences.js';
import { followMachine } from './statechart.js';

/** Puts a game on the table: the visitor's own, or a guest one, which is never stored. */
export function goLocal(choices: Choices, guest?: Game): TicTacToe {
  const board = document.createElement('tic-tac-toe');
  setAttributes(board, choices, () => true);
  if (!guest) board.storageKey = storageKeyFor(choices);
  // `moves` could not say that O opened a game in which the players take turns.
  else
    board.actor.send({
      type: 'load',
      match: { game: guest, undone: [], score: board.score, counts: false },
    });
  board.addEventListener('game-error', ({ detail }) => showNotice(detail.error.message));
  lay(board);
  followMachine(board);
  return board;
}

/** Changes who plays and who starts, and keeps the game. */
export function applyChoices(board: TicTacToe, choices: Choices): void {
  const { game, undone, setAside, setup } = board.actor.getSnapshot().context;
  const personsMoves = setup.computer ? game.plays.x : game.moves.length;
  const hasBegun = personsMoves + undone.length > 0 || setAside !== null;
  // The property starts a new game. The machine's event waits for the next one.
  if (hasBegun) board.actor.send({ type: 'configure', setup: { first: choices.first } });
  setAttributes(board, choices, (name) => name !== 'size' && !(hasBegun && name === 'first'));
}

function setAttributes(
  board: TicTacToe,
  choices: Choices,
  isWanted: (name: string) => boolean,
): void {
  for (const [name, value] of attributesFor(choices).filter(([name]) => isWanted(name))) {
    if (value === null) board.removeAttribute(name);
    else board.setAttribute(name, value);
  }
}
