// A tab keeps the last file that it opened, so that a reload still offers its other games, boards and rules.
import { LARGEST_FOR_TAB, parseStored, readForTab, storeForTab } from '../browser/storage.js';
import { loadPart } from '../offline/load-part.js';
import type { GameFile } from './read-file.js';

interface LastFile extends Pick<GameFile, 'chosen' | 'index'> {
  /** The id of the series that was made from it. */
  readonly series: string;
  /** Text, or a file's bytes. */
  readonly source: string | number[];
}

export function rememberFile(series: string, { source, chosen, index }: GameFile): void {
  if (source.length > LARGEST_FOR_TAB) return;
  const plain = typeof source === 'string' ? source : [...source];
  storeForTab('file', JSON.stringify({ series, source: plain, chosen, index } satisfies LastFile));
}

/** The file that a series was made from, if it is the one that is kept. */
export async function recallFile(series: string): Promise<GameFile | null> {
  const last = parseStored<LastFile>(readForTab('file'));
  if (last.series !== series) return null;
  const { source, chosen, index } = last as LastFile;
  const { readFile } = await loadPart(() => import('./read-file.js'));
  const file = await readFile(typeof source === 'string' ? source : new Uint8Array(source), chosen);
  return file.games[index] ? { ...file, index } : null;
}
