// The games that were finished here. They are in IndexedDB, so they cannot fill localStorage and block
// a game in progress from saving. Every later release has to open them.
import { createStore, get, update } from 'idb-keyval';
import type { GameRecord, Player } from 'tic-tac-toe-element/game';
import { keyOf } from '../browser/storage.js';
import type { Opponent } from '../choices/choices.js';
import { isImported } from '../play/earlier-games.js';
import {
  isSameGame,
  type Ending,
  type KeptGame,
  type Options,
  type Series,
} from '../play/series.js';

const MOST_GAMES = 100;

/** The name of the database, and of the `BroadcastChannel` that tells every tab of a change. */
export const PAST_GAMES = keyOf('past');

export interface PastGame extends Pick<GameRecord, 'names' | 'result'> {
  /** The game's id. */
  readonly sitting: string;
  /** When it ended. No two have the same, so the address names a game by it. */
  readonly date: number;
  readonly options: Options;
  readonly opponent: Opponent['opponent'] | 'online';
  readonly strength: number | null;
  /** This visitor's mark, unless both were played here. */
  readonly side: Player | null;
  readonly ending?: Ending;
}

interface StoredGames {
  readonly version: 1;
  /** Newest first. */
  readonly games: readonly PastGame[];
  /** So that going back to a finished game does not bring a deleted one back. */
  readonly deleted: readonly string[];
}

const EMPTY: StoredGames = { version: 1, games: [], deleted: [] };
const store = createStore(PAST_GAMES, 'shelf');
const deletionOf = ({ sitting, options }: PastGame): string => `${sitting} ${options.moves.join()}`;

/** Data from a later release is left as it is. */
async function change(edit: (stored: StoredGames) => StoredGames): Promise<void> {
  let isChanged = false;
  await update<StoredGames>(
    'games',
    (stored = EMPTY) => {
      const next = stored.version === 1 ? edit(stored) : stored;
      isChanged = next !== stored;
      return next;
    },
    store,
  );
  if (!isChanged) return;
  const channel = new BroadcastChannel(PAST_GAMES);
  channel.postMessage('change');
  channel.close();
}

/** If storage is full or blocked, play goes on without the list. */
function changeIfPossible(edit: (stored: StoredGames) => StoredGames): Promise<void> {
  return change(edit).catch(() => undefined);
}

export async function recallGames(): Promise<readonly PastGame[]> {
  const stored = await get<StoredGames>('games', store);
  return stored?.version === 1 ? stored.games : [];
}

/** A game has one entry. If it ends in another way after Undo, that takes the entry's place. */
function withGame(stored: StoredGames, past: PastGame): StoredGames {
  const isListed = stored.games.some((one) => deletionOf(one) === deletionOf(past));
  if (isListed || stored.deleted.includes(deletionOf(past))) return stored;
  const others = without(stored, past.sitting).games;
  let { date } = past;
  while (others.some((other) => other.date === date)) date++;
  return { ...stored, games: newestFirst([{ ...past, date }, ...others]).slice(0, MOST_GAMES) };
}

function without(stored: StoredGames, id: string): StoredGames {
  const games = stored.games.filter(({ sitting }) => sitting !== id);
  return games.length < stored.games.length ? { ...stored, games } : stored;
}

const newestFirst = (games: PastGame[]): PastGame[] =>
  games.sort((one, other) => other.date - one.date);

function pastGameOf(kept: KeptGame, series: Series): PastGame {
  const { id, date, options, result, opponent, strength } = kept;
  const isAlone = opponent !== 'friend';
  const names = (!isAlone && series.origin?.names) || { x: null, o: null };
  return {
    sitting: id,
    date,
    options,
    result,
    opponent,
    strength,
    names,
    side: isAlone ? 'x' : null,
  };
}

function withKeptGame(stored: StoredGames, kept: KeptGame, series: Series): StoredGames {
  if (!kept.result) return without(stored, kept.id);
  return kept.scoreIndex === null ? stored : withGame(stored, pastGameOf(kept, series));
}

export function listGame(past: PastGame): void {
  void changeIfPossible((stored) => withGame(stored, past));
}

export function unlistGame(id: string): void {
  void changeIfPossible((stored) => without(stored, id));
}

/** Lists the game on show if it was finished here, or takes it off the list if its end has been undone. */
export function listGameOnShow(series: Series): void {
  void changeIfPossible((stored) => withKeptGame(stored, series.games[0], series));
}

/** A page that is closed just after a move may not finish its write, so the list is checked when it opens. */
export function checkList(all: () => readonly Series[]): Promise<void> {
  return changeIfPossible((stored) => {
    let checked = stored;
    for (const series of all()) {
      for (const kept of series.games.filter((one) => !isImported(one)))
        checked = withKeptGame(checked, kept, series);
    }
    return checked;
  });
}

/** An earlier release listed a game under another id. Its newest entry with the same moves gets this one's. */
export function claimEntry(kept: KeptGame): void {
  const options = { ...kept.options, moves: [...kept.options.moves, ...kept.undone] };
  void changeIfPossible((stored) => {
    const entry = stored.games.find(
      (one) => one.opponent !== 'online' && isSameGame(one.options, options),
    );
    if (!entry) return stored;
    return {
      ...stored,
      games: stored.games.map((one) => (one === entry ? { ...one, sitting: kept.id } : one)),
    };
  });
}

export function deleteGame(past: PastGame): Promise<void> {
  return change((stored) => ({
    ...stored,
    games: stored.games.filter(({ date }) => date !== past.date),
    deleted: [deletionOf(past), ...stored.deleted].slice(0, MOST_GAMES),
  }));
}

export function restoreGame(past: PastGame): Promise<void> {
  return change((stored) => ({
    ...stored,
    games: newestFirst([past, ...stored.games.filter(({ date }) => date !== past.date)]),
    deleted: stored.deleted.filter((deletion) => deletion !== deletionOf(past)),
  }));
}
