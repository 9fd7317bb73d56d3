// Earlier releases kept the tag's saved game for each board, with the score against one opponent, and
// a ledger of the other scores. Those items are read here, and never changed.
import type { Score } from 'tic-tac-toe-element';
import { createGame, type GameOptions } from 'tic-tac-toe-element/game';
import { parseStored, readStored, storedNames } from '../browser/storage.js';
import {
  boardName,
  opponentOf,
  OPTIONS,
  RULED_SIZE,
  type Board,
  type Opponent,
} from '../choices/choices.js';
import { latestChoices } from '../choices/last-choices.js';
import { opponentAt } from '../choices/steps.js';
import {
  hasBegun,
  keptGame,
  NO_SCORE,
  scoreKey,
  scoresAgainst,
  showGame,
  sum,
  type KeptGame,
  type Series,
} from './series.js';
import { isScore, ownSeries, storeSeries } from './stored-series.js';

interface SavedGame extends GameOptions {
  readonly version: number;
  readonly moves: readonly string[];
  readonly undone: readonly string[];
  readonly score: Score;
  readonly counts: boolean;
}

interface Ledger {
  /** The saved game's score is against `owner`. */
  readonly boards: Partial<Record<string, { owner?: string; others?: Record<string, Score> }>>;
}

const BOARDS: readonly Board[] = OPTIONS.size.flatMap((size) =>
  (size === RULED_SIZE ? OPTIONS.rule : (['free'] as const)).map((rule) => ({ size, rule })),
);

/**
 * Takes over whatever those items have gained since the last call, as they may in a tab that still runs
 * an earlier release. Call it before any choice is stored. It returns the games that it took.
 */
export function importEarlierGames(): KeptGame[] {
  return BOARDS.flatMap((board) => importBoard(board) ?? []);
}

export const isImported = ({ id }: KeptGame): boolean => id.startsWith('imported-');

function importBoard(board: Board): KeptGame | undefined {
  const entry = parseStored<Ledger>(readStored('scores')).boards?.[boardName(board)];
  const saved = readSavedGame(board);
  if (!saved && !entry) return undefined;
  // With no ledger, a board's score is against the opponent that was last chosen.
  const owner = opponentNamed(entry?.owner) ?? opponentOf(latestChoices());
  const before = ownSeries({ ...board, ...owner, first: 'alternate' });
  const game = saved ? [saved.first, saved.moves, saved.undone].join(' ') : null;
  const isNewGame = game !== (before.imported?.game ?? null);
  // The choices may have changed since, and so cannot say again whose the same score is.
  if (!entry && !isNewGame) return undefined;

  const scores: Record<string, Score> = saved ? { [scoreKey(owner)]: saved.score } : {};
  for (const [name, score] of Object.entries(entry?.others ?? {})) {
    const opponent = opponentNamed(name);
    if (opponent && isScore({ ...score }))
      scores[scoreKey(opponent)] = sum(scores[scoreKey(opponent)] ?? NO_SCORE, score);
  }
  if (!isNewGame && JSON.stringify(scores) === JSON.stringify(before.imported?.scores ?? {}))
    return undefined;

  const series = { ...withGains(before, scores), imported: { game, scores } };
  const kept = saved && isNewGame ? keptGameOf(saved, owner, series) : undefined;
  storeSeries(kept ? showGame(series, kept) : series);
  return kept;
}

/** Adds to each score what it has gained since the last import. */
function withGains(series: Series, now: Record<string, Score>): Series {
  const scores = { ...series.scores };
  for (const [key, score] of Object.entries(now)) {
    const list = scores[key] ?? [NO_SCORE];
    const total = sum(
      sum(list[list.length - 1], score),
      series.imported?.scores[key] ?? NO_SCORE,
      -1,
    );
    scores[key] = [...list.slice(0, -1), total];
  }
  return { ...series, scores };
}

function keptGameOf(saved: SavedGame, owner: Opponent, series: Series): KeptGame {
  const kept = { ...keptGame(createGame(saved), owner), undone: saved.undone };
  return {
    ...kept,
    id: `imported-${kept.id}`,
    scoreIndex: saved.counts ? scoresAgainst(series, owner).length - 1 : null,
    isPlayed: hasBegun(kept),
  };
}

/** The tag saved to a spare item, named after the board's sides, if it could not read the first. */
function readSavedGame(board: Board): SavedGame | undefined {
  const name = `game:${boardName(board)}`;
  return [name, ...storedNames(`${name}:${board.size}x`)]
    .map((item) => parseStored<SavedGame>(readStored(item)) as SavedGame)
    .find((saved) => isSavedOn(board, saved));
}

function isSavedOn({ size, rule }: Board, saved: SavedGame): boolean {
  try {
    const game = createGame({ ...saved, moves: [...saved.moves, ...saved.undone] });
    const isOnBoard = game.columns === Number(size) && (game.rule ?? 'free') === rule;
    return saved.version <= 3 && isOnBoard && isScore(saved.score);
  } catch {
    return false;
  }
}

function opponentNamed(name = ''): Opponent | undefined {
  const strength = /^strength (\d+)$/.exec(name)?.[1];
  const opponent = OPTIONS.opponent.find((option) => option === name);
  return strength ? opponentAt(Number(strength)) : opponent && { opponent, strength: null };
}
