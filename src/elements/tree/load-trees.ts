import { runAtOnce, runInSlices } from '../../game/computer/slices.js';
import { GameError } from '../../game/error.js';
import type { FoundGame } from '../../game/records/record.js';
import { treeOf } from '../../game/tree/read-tree.js';
import type { GameTree } from '../../game/tree/tree.js';
import {
  load,
  LONGEST_READ_AT_ONCE,
  type Games,
  type RecordSource,
} from '../record/load-record.js';

const trees = new WeakMap<FoundGame, GameTree>();

/** A file may have thousands of games, so a short one's tree is made only when it is picked. */
export function treeIn(found: FoundGame): GameTree {
  if (!trees.has(found)) trees.set(found, runAtOnce(treeOf(found)));
  return trees.get(found) as GameTree;
}

/** A file's games, with the trees of the long ones made in slices. A file that cannot be read gives one error. */
export async function loadTrees(source: RecordSource, signal: AbortSignal): Promise<Games> {
  try {
    const games = await load(source, signal);
    for (const found of games) {
      if ('record' in found && (found.sgf?.length ?? 0) > LONGEST_READ_AT_ONCE)
        trees.set(found, await runInSlices(treeOf(found), signal));
    }
    return games;
  } catch (cause) {
    if (cause instanceof GameError) return [{ error: cause }];
    const message = `The record cannot be read: ${String(cause)}`;
    return [{ error: new GameError('failed', message, { cause }) }];
  }
}
