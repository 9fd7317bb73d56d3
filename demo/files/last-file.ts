// A tab keeps the last file that it opened, so that a reload still offers its other games, boards and rules.
import { LARGEST_FOR_TAB, parseStored, readForTab, storeForTab } from '../browser/storage.js';
import { loadPart } from '../offline/load-part.js';
import type { GameFile, ReadingError } from './read-file.js';

/** A kept file whose games have not been read again. It has enough to draw its pickers, so that nothing moves later. */
interface UnreadFile extends Omit<GameFile, 'games'> {
  readonly games?: undefined;
  readonly gameCount: number;
}

export type OpenedFile = GameFile | UnreadFile;

interface LastFile extends Omit<UnreadFile, 'source'> {
  /** The id of the series that was made from it. */
  readonly series: string;
  /** Text, or a file's bytes. */
  readonly source: string | number[];
}

export function rememberFile(series: string, { source, games, ...rest }: GameFile): void {
  if (source.length > LARGEST_FOR_TAB) return;
  const plain = typeof source === 'string' ? source : [...source];
  const last: LastFile = { ...rest, series, source: plain, gameCount: games.length };
  storeForTab('file', JSON.stringify(last));
}

/** The file that a series was made from, if it is the one that is kept. */
export function recallFile(id: string): UnreadFile | null {
  const { series, source, ...rest } = parseStored<LastFile>(readForTab('file')) as LastFile;
  if (series !== id) return null;
  return { ...rest, source: typeof source === 'string' ? source : new Uint8Array(source) };
}

/** The file with its games, or `null` if it does not have the one that was picked. */
export async function withGames(file: OpenedFile): Promise<GameFile | null> {
  if (file.games) return file;
  const { source, chosen, index } = file;
  const { readFile } = await loadPart(() => import('./read-file.js'));
  const read = await readFile(source, chosen);
  return read.games[index] ? { ...read, index } : null;
}

/** What is wrong with the game that is picked. A file is kept only with a game that could be read. */
export function errorIn(file: OpenedFile | null): ReadingError | undefined {
  const picked = file?.games?.[file.index];
  return picked && 'error' in picked ? picked.error : undefined;
}
