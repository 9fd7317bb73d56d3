// The games that were finished here. They are in IndexedDB, so they cannot fill localStorage and block
// a game in progress from saving. This file is fetched when the first game ends. Every later release
// has to open them.
import { createStore, get, update } from 'idb-keyval';
import {
  createGame,
  type Game,
  type GameOptions,
  type GameRecord,
  type Player,
} from 'tic-tac-toe-element/game';
import { boardOf, type Choices } from './choices.js';
import { keyOf } from './storage.js';

const MOST_GAMES = 100;

/** A game as it has just ended. */
export interface Ending extends GameRecord {
  /**
   * An id of where and when the game was played. With the moves, it tells a game that is reported again
   * from a new one.
   */
  readonly sitting: string;
  readonly opponent: Choices['opponent'] | 'online';
  readonly strength: number | null;
  /** This visitor's mark, unless both were played here. */
  readonly side: Player | null;
}

export interface PastGame extends Omit<Ending, 'game'> {
  /** When the game was stored, which is also its id. */
  readonly date: number;
  readonly options: GameOptions & Pick<Game, 'moves'>;
}

interface StoredGames {
  readonly version: 1;
  /** Newest first. */
  readonly games: readonly PastGame[];
  /** So that going back to a finished room does not bring a deleted game back. */
  readonly deleted: readonly string[];
}

const EMPTY: StoredGames = { version: 1, games: [], deleted: [] };
const store = createStore(keyOf('past'), 'shelf');
const identityOf = ({ sitting, options }: PastGame): string => `${sitting} ${options.moves.join()}`;

/** Data from a later release is left as it is. */
function change(edit: (stored: StoredGames) => StoredGames): Promise<void> {
  return update<StoredGames>(
    'games',
    (stored = EMPTY) => (stored.version === 1 ? edit(stored) : stored),
    store,
  );
}

export async function recallGames(): Promise<readonly PastGame[]> {
  const stored = await get<StoredGames>('games', store);
  return stored?.version === 1 ? stored.games : [];
}

export function keepGame({ game, ...ending }: Ending): Promise<void> {
  const { inARow, first, position, moves } = game;
  const options = { ...boardOf(game), inARow, first, position, moves };
  return change((stored) => {
    const kept = {
      ...ending,
      options,
      date: Math.max(Date.now(), (stored.games[0]?.date ?? 0) + 1),
    };
    const isKnown = [...stored.games.map(identityOf), ...stored.deleted].includes(identityOf(kept));
    return isKnown ? stored : { ...stored, games: [kept, ...stored.games].slice(0, MOST_GAMES) };
  });
}

export function deleteGame(game: PastGame): Promise<void> {
  return change((stored) => ({
    ...stored,
    games: stored.games.filter(({ date }) => date !== game.date),
    deleted: [identityOf(game), ...stored.deleted].slice(0, MOST_GAMES),
  }));
}

export function restoreGame(game: PastGame): Promise<void> {
  return change((stored) => ({
    ...stored,
    games: [game, ...stored.games.filter(({ date }) => date !== game.date)].sort(
      (a, b) => b.date - a.date,
    ),
  }));
}

export function gameIn({ options }: PastGame): Game {
  return createGame(options);
}
