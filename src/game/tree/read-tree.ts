import { runAtOnce, type Pausable } from '../computer/slices.js';
import { emptyGame } from '../game.js';
import { readFile } from '../records/read-file.js';
import type { FoundGame, RecordOptions } from '../records/record.js';
import { locate } from '../squares.js';
import { addList } from './list-tree.js';
import { addSgf } from './sgf-tree.js';
import { TreeBuilder } from './tree-builder.js';
import type { GameTree } from './tree.js';

/**
 * The game in a file of one, with its variations, comments and marks. It takes what `readRecord` does,
 * and refuses the same. A bad move in a variation only cuts that variation, and adds to `warnings`.
 */
export function readTree(record: string | Uint8Array, options?: RecordOptions): GameTree {
  const tooMany = 'The record holds several games, and readTree() takes one.';
  const [only] = runAtOnce(readFile(record, options, { most: 1, tooMany }));
  if ('error' in only) throw only.error;
  return runAtOnce(treeOf(only));
}

export function* treeOf({ record, sgf, list }: FoundGame): Pausable<GameTree> {
  const game = emptyGame(record.game);
  const builder = new TreeBuilder(game);
  if (sgf) yield* addSgf(builder, sgf, record.ending === 'agreed');
  else if (list) addList(builder, list);
  else for (const square of record.game.moves) builder.add(locate(game, square));
  return { ...record, game, ...builder.result };
}
