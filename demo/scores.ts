import type { Score, TicTacToe } from 'tic-tac-toe-element';
import { OPTIONS, recallChoices, type Choices } from './choices.js';
import { readStored, store } from './storage.js';

const KEY = 'tic-tac-toe-demo:scores';
const NO_SCORE: Score = { x: 0, o: 0, tie: 0 };

/**
 * A board's saved game holds the score against one opponent: its `owner`. The scores against the
 * others wait here. This is stored, so every later release has to open it.
 */
interface Ledger {
  version: 1;
  boards: Record<string, { owner: string; others: Record<string, Score | undefined> } | undefined>;
}

export function opponentKey({ opponent, strength }: Choices): string {
  return strength && opponent !== 'friend' ? `strength ${strength}` : opponent;
}

/** A visitor with no ledger has one score for each board, and it goes to the opponent they last chose. */
function readLedger(): Ledger {
  try {
    const ledger = JSON.parse(readStored(KEY) ?? '') as Ledger;
    if (ledger.version === 1 && ledger.boards) return ledger;
  } catch {
    // There is none yet.
  }
  const owner = opponentKey(recallChoices());
  return {
    version: 1,
    boards: Object.fromEntries(OPTIONS.size.map((size) => [size, { owner, others: {} }])),
  };
}

/** Puts the score against the chosen opponent on the board. Call it before the choices are stored. */
export function switchScore(board: TicTacToe, choices: Choices): void {
  const ledger = readLedger();
  const [entry, owner] = [ledger.boards[choices.size], opponentKey(choices)];
  if (!entry || entry.owner === owner) return;

  const { [owner]: score = NO_SCORE, ...others } = entry.others;
  ledger.boards[choices.size] = { owner, others: { ...others, [entry.owner]: board.score } };
  store(KEY, JSON.stringify(ledger));
  setScore(board, score);
}

export function clearScore(board: TicTacToe): void {
  setScore(board, NO_SCORE);
}

/** The game stays. If it is over, its point is not in the new score, so Undo must not take it out. */
export function setScore(board: TicTacToe, score: Score): void {
  const { game, undone, counts } = board.actor.getSnapshot().context;
  board.actor.send({
    type: 'load',
    match: { game, undone, score, counts: counts && game.status === 'playing' },
  });
}
