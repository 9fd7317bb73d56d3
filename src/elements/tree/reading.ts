// Where a reader is in a record. The charts of the replay and of the analysis both keep this in their context.
import { GameError } from '../../game/error.js';
import { createGame } from '../../game/game.js';
import { splitMoves } from '../../game/move-list.js';
import { locate, squareName } from '../../game/squares.js';
import {
  continued,
  longestPath,
  movesOnMainLine,
  squaresOf,
  type GameTree,
  type Path,
  type TreeNode,
} from '../../game/tree/tree.js';
import type { Game } from '../../game/types.js';
import type { Games } from '../record/load-record.js';
import { treeIn } from './load-trees.js';

export interface Reading {
  readonly games: Games;
  /** Which of the games is picked. */
  readonly index: number;
  /** That game, unless it cannot be read. */
  readonly tree: GameTree | null;
  /** The line that the reader is in, to its end. */
  readonly line: Path;
  /** How many moves should be on show, which may be more than there are. `null` is the default. */
  readonly wanted: number | null;
  /** Whether the result and the moves to come are hidden. */
  readonly hidesFuture: boolean;
}

/** What a reader can ask of either chart. */
export type ReadingEvent =
  | { type: 'go'; move: number | null }
  | { type: 'follow'; path: Path }
  | { type: 'pick'; index: number }
  | { type: 'hideFuture'; isHidden: boolean }
  | { type: 'play' | 'pause' };

export type Place = Pick<Reading, 'line' | 'wanted'>;

export const NO_RECORD = { games: [], index: 0, tree: null, line: [] };
export const NO_READING: Reading = { ...NO_RECORD, wanted: null, hidesFuture: false };

/** Long enough for a screen reader to say a move. */
const BETWEEN_MOVES = 1100;
const PER_CHARACTER = 55;
const LONGEST_PAUSE = 15_000;

/** The main line of one of a file's games. By default that is the first which can be read. */
export function opened(
  games: Games,
  index = Math.max(
    0,
    games.findIndex((one) => 'record' in one),
  ),
): Pick<Reading, keyof typeof NO_RECORD> {
  const found = games.at(index);
  const tree = found && 'record' in found ? treeIn(found) : null;
  return { games, index, tree, line: tree ? continued(tree.root) : [] };
}

export function errorIn({ games, index }: Reading): GameError | undefined {
  const found = games.at(index);
  return found && 'error' in found ? found.error : undefined;
}

/** How many moves are on show. */
export function moveIn({ wanted, line, hidesFuture }: Reading): number {
  return Math.min(wanted ?? (hidesFuture ? 0 : Infinity), line.length);
}

export function pathIn(reading: Reading): Path {
  return reading.line.slice(0, moveIn(reading));
}

/** The move on show, or the root. */
export function nodeIn(reading: Reading): TreeNode | undefined {
  return reading.line[moveIn(reading) - 1] ?? reading.tree?.root;
}

/** What may follow the move on show, if there is more than one thing. */
export function choicesIn(reading: Reading): readonly TreeNode[] {
  const { children = [] } = nodeIn(reading) ?? {};
  return children.length > 1 ? children : [];
}

export function isOnMainLine({ tree, line }: Reading, moves = line.length): boolean {
  return !tree || movesOnMainLine(tree.root, line) >= moves;
}

const games = new WeakMap<TreeNode, Game>();

/** The game after a path's moves. It is the same object each time, so a view can skip work. */
export function gameAfter({ game }: GameTree, path: Path): Game {
  const last = path.at(-1);
  if (!last) return game;
  if (!games.has(last)) games.set(last, createGame({ ...game, moves: squaresOf(path) }));
  return games.get(last) as Game;
}

export function gameIn(reading: Reading): Game | null {
  return reading.tree && gameAfter(reading.tree, pathIn(reading));
}

/** The reader at the end of a path, in the line that goes on from it. */
export function placeAt({ root }: GameTree, path: Path): Place {
  return { line: continued(root, path), wanted: path.length };
}

/** The moves on show, as far as they are on the main line. */
export function pathToMainLine(reading: Reading): Path {
  const path = pathIn(reading);
  return reading.tree ? path.slice(0, movesOnMainLine(reading.tree.root, path)) : path;
}

/** How long a move stays on show while the game plays itself. A comment gets time to be read. */
export function pauseIn(reading: Reading): number {
  const { comment = '' } = nodeIn(reading) ?? {};
  return Math.min(LONGEST_PAUSE, BETWEEN_MOVES + PER_CHARACTER * comment.length);
}

export function treeOrRefusal(reading: Reading): GameTree {
  if (reading.tree) return reading.tree;
  throw (
    errorIn(reading) ??
    new GameError('bad-record', 'No record has been read yet: await settled first.')
  );
}

/** The nodes of some moves. It throws a `GameError` if the tree does not have them. */
export function pathOf(reading: Reading, moves: unknown): Path {
  const { game, root } = treeOrRefusal(reading);
  const squares = splitMoves(moves).map(({ square }) => squareName(game, locate(game, square)));
  const path = longestPath(root, squares);
  if (path.length === squares.length) return path;
  const others = squaresOf((path.at(-1) ?? root).children);
  const instead = others.length > 0 ? `has ${others.join(', ')} there` : 'ends before it';
  throw new GameError(
    'bad-setting',
    `Move ${path.length + 1}, ${squares[path.length]}, is not in the record, which ${instead}.`,
  );
}

/** A value of `move` as a number, or `null` for the default. */
export function readMove(value: unknown): number | null | GameError {
  if (value == null || value === '') return null;
  const move = Math.max(0, Math.trunc(Number(value)));
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it only quotes what was given
  const text = String(value).slice(0, 40);
  return Number.isNaN(move)
    ? new GameError('bad-setting', `move cannot be "${text}": use a number of moves.`)
    : move;
}
