// The analyses that were made here. They are in IndexedDB, since one may be as large as a file. Every later
// release has to open them.
import { createStore, get, promisifyRequest } from 'idb-keyval';
import type { GameRecord } from 'tic-tac-toe-element/game';
import {
  keyOf,
  LARGEST_FOR_TAB,
  parseStored,
  readForTab,
  storeForTab,
} from '../browser/storage.js';
import type { Options } from '../play/series.js';

/** One that was only looked at is kept for a reload and for Back, and is not listed. */
const MOST_KEPT = { edited: 100, unedited: 10 };

/** What the list knows of an analysis. */
export interface Listed extends Pick<GameRecord, 'names'> {
  readonly id: string;
  /** When it was opened or last edited. */
  readonly date: number;
  readonly isEdited: boolean;
  /** Its board, and its main line. */
  readonly options: Options;
}

export interface Analysis extends Listed {
  /** The file as it was opened or, after an edit, SGF. */
  readonly record: string | Uint8Array;
}

interface List {
  readonly version: 1;
  /** Newest first. */
  readonly analyses: readonly Listed[];
}

const store = createStore(keyOf('analyses'), 'shelf');
const recordKey = (id: string): string => `record ${id}`;

export async function recallList(): Promise<readonly Listed[]> {
  const list = await get<List>('list', store);
  return list?.version === 1 ? list.analyses : [];
}

export async function recallStored(id: string): Promise<Analysis | undefined> {
  const listed = (await recallList()).find((one) => one.id === id);
  const record = listed && (await get<Analysis['record']>(recordKey(id), store));
  return listed && record ? { ...listed, record } : undefined;
}

/** A reload may come before IndexedDB has finished a write, so the tab's own copy wins unless it is older. */
export async function recallAnalysis(id: string): Promise<Analysis | undefined> {
  const stored = await recallStored(id).catch(() => undefined);
  const own = parseStored<Analysis>(readForTab('analysis'));
  return own.id === id && Number(own.date) >= (stored?.date ?? 0) ? (own as Analysis) : stored;
}

export function rememberForTab(analysis: Analysis): void {
  const { record } = analysis;
  if (typeof record === 'string' && record.length <= LARGEST_FOR_TAB)
    storeForTab('analysis', JSON.stringify(analysis));
}

/** Changes the list and the records in one transaction. Data from a later release is left as it is. */
function change(
  edit: (analyses: readonly Listed[], shelf: IDBObjectStore) => readonly Listed[],
): Promise<void> {
  return store('readwrite', (shelf) => {
    const request = shelf.get('list') as IDBRequest<List | undefined>;
    request.onsuccess = (): void => {
      const { version = 1, analyses: before = [] } = request.result ?? {};
      if (version !== 1) return shelf.transaction.abort();
      const after = [...edit(before, shelf)].sort((one, other) => other.date - one.date);
      const kept = [
        ...after.filter(({ isEdited }) => isEdited).slice(0, MOST_KEPT.edited),
        ...after.filter(({ isEdited }) => !isEdited).slice(0, MOST_KEPT.unedited),
      ];
      for (const { id } of [...before, ...after])
        if (!kept.some((one) => one.id === id)) shelf.delete(recordKey(id));
      shelf.put(
        { version, analyses: after.filter((one) => kept.includes(one)) } satisfies List,
        'list',
      );
    };
    return promisifyRequest(shelf.transaction);
  });
}

/** Stores it and resolves to `true`, unless another tab has edited it later than `since`. */
export async function storeAnalysis(
  { record, ...listed }: Analysis,
  since = listed.date,
): Promise<boolean> {
  let isStored = false;
  await change((analyses, shelf) => {
    if (analyses.some(({ id, date, isEdited }) => id === listed.id && isEdited && date > since))
      return analyses;
    shelf.put(record, recordKey(listed.id));
    isStored = true;
    return [listed, ...analyses.filter(({ id }) => id !== listed.id)];
  });
  return isStored;
}

export function deleteAnalysis(id: string): Promise<void> {
  if (parseStored<Analysis>(readForTab('analysis')).id === id) storeForTab('analysis', '');
  return change((analyses) => analyses.filter((one) => one.id !== id));
}
