// Each tab remembers its own place in the analysis on show.
import { parseStored, readForTab, storeForTab } from '../browser/storage.js';
import type { Analysis } from './stored-analyses.js';

export interface Opened {
  readonly analysis: Analysis;
  /** The moves to show, or `null` for the main line. */
  readonly moves: readonly string[] | null;
  /** Whether they are a game's, and are to be added if the record lacks them. */
  readonly isFromGame?: boolean;
}

export function rememberPlace(id: string, moves: readonly string[]): void {
  storeForTab('analysis-place', JSON.stringify({ id, moves }));
}

export function recallPlace(id: string): Opened['moves'] {
  const place = parseStored<{ id: string; moves: string[] }>(readForTab('analysis-place'));
  return (place.id === id && place.moves) || null;
}
