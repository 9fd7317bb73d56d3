import type { Score, TicTacToe } from 'tic-tac-toe-element';
import { boardName, OPTIONS, recallChoices, type Choices } from './choices.js';
import { keyOf, readStored, store } from './storage.js';

const KEY = keyOf('scores');
export const NO_SCORE: Score = { x: 0, o: 0, tie: 0 };

/**
 * A board's saved game holds the score against one opponent: its `owner`. The scores against the others
 * are kept here. This is stored, so every later release has to open it.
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
    // Nothing readable is stored yet.
  }
  const owner = opponentKey(recallChoices());
  return {
    version: 1,
    boards: Object.fromEntries(OPTIONS.size.map((size) => [size, { owner, others: {} }])),
  };
}

/** Call it before other choices are stored, while they still say whose the scores are. */
export function saveLedgerOwners(): void {
  store(KEY, JSON.stringify(readLedger()));
}

/** Puts the score against the chosen opponent on the board. */
export function switchScore(board: TicTacToe, choices: Choices): void {
  const ledger = readLedger();
  const name = boardName(choices);
  const owner = opponentKey(choices);
  const entry = ledger.boards[name];
  if (entry?.owner === owner) return;

  const others = { ...entry?.others, ...(entry && { [entry.owner]: board.score }) };
  // Medium and strength 3 share a step of the slider, so a score against either belongs to it.
  const keys = owner === 'medium' ? [owner, 'strength 3'] : [owner];
  const score = keys.map((key) => others[key] ?? NO_SCORE).reduce(sum);
  for (const key of keys) delete others[key];
  ledger.boards[name] = { owner, others };
  store(KEY, JSON.stringify(ledger));
  if (entry) setScore(board, score);
}

function sum(one: Score, other: Score): Score {
  return { x: one.x + other.x, o: one.o + other.o, tie: one.tie + other.tie };
}

/** The game stays. If it is over, its point is not in the new score, so Undo must not take it out. */
export function setScore(board: TicTacToe, score: Score): void {
  const { game, undone, counts } = board.actor.getSnapshot().context;
  board.actor.send({
    type: 'load',
    match: { game, undone, score, counts: counts && game.status === 'playing' },
  });
}
