import { runAtOnce, type Pausable } from '../computer/slices.js';
import { emptyGame } from '../game.js';
import { badSetting, numberOf, readOptions } from '../read.js';
import { readFile, type Found } from '../records/read-file.js';
import type { FoundGame, RecordOptions } from '../records/record.js';
import { locate } from '../squares.js';
import { addList } from './list-tree.js';
import { addSgf } from './sgf-tree.js';
import { TreeBuilder } from './tree-builder.js';
import type { GameTree } from './tree.js';

export interface TreeOptions extends RecordOptions {
  /** For a file of several games, which one to read, counted from 0. */
  readonly index?: number | null;
}

/**
 * A game with its variations, comments and marks. It takes what `readRecord` does, and refuses the
 * same. A bad move in a variation only cuts that variation, and adds to `warnings`.
 */
export function readTree(record: string | Uint8Array, options?: TreeOptions): GameTree {
  const { index } = readOptions(options);
  const tooMany = 'The record holds several games: give the index of one.';
  const games = runAtOnce(readFile(record, options, index == null ? { most: 1, tooMany } : {}));
  const found = games[numberOf(index ?? 0)] as Found | undefined;
  if (!found) throw badSetting('index', index, `a whole number from 0 to ${games.length - 1}`);
  if ('error' in found) throw found.error;
  return runAtOnce(treeOf(found));
}

export function* treeOf({ record, sgf, list }: FoundGame): Pausable<GameTree> {
  const game = emptyGame(record.game);
  const builder = new TreeBuilder(game);
  if (sgf) yield* addSgf(builder, sgf, record.ending === 'agreed');
  else if (list) addList(builder, list);
  else for (const square of record.game.moves) builder.add(locate(game, square));
  return { ...record, game, ...builder.result };
}
