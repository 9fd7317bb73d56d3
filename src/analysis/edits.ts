// What each edit makes of the context. Every one can be undone.
import { moveIn, opened, pathIn, placeAt } from '../elements/tree/reading.js';
import { createGame, type Game, type GameTree } from '../game/index.js';
import { resultOnBoard } from '../game/records/record.js';
import {
  asMainLine,
  withComment,
  withMoves,
  withoutMove,
  type Edited,
} from '../game/tree/edit-tree.js';
import { continued, squaresOf, type TreeNode } from '../game/tree/tree.js';
import type { AnalysisContext, Edit, Version } from './context.js';

type Change = Partial<AnalysisContext>;

const MOST_VERSIONS = 500;

/** Edits are offered only while there is a tree. */
function versionIn(context: AnalysisContext): Version {
  return { tree: context.tree as GameTree, line: context.line, wanted: moveIn(context) };
}

function changeTo(context: AnalysisContext, version: Version, kind: Edit['kind']): Change {
  const past = [...context.past, versionIn(context)].slice(-MOST_VERSIONS);
  return { ...version, past, future: [], lastEdit: { kind } };
}

/** The result of a main line. One that the record states holds for as long as the line has the record's moves. */
function outcomeOf(context: AnalysisContext, root: TreeNode): Pick<GameTree, 'result' | 'ending'> {
  const { game } = versionIn(context).tree;
  const end = createGame({ ...game, moves: squaresOf(continued(root)) });
  const shown = resultOnBoard(end);
  const found = context.games[context.index];
  if ('error' in found || opened(context.games, context.index).tree?.game !== game)
    return { result: shown };
  const { game: recorded, result, ending } = found.record;
  const hasRecord = recorded.moves.every((square, at) => square === end.moves[at]);
  const isStated = hasRecord && (!shown || end.moves.length === recorded.moves.length);
  return isStated ? { result, ...(ending && { ending }) } : { result: shown };
}

function edit(context: AnalysisContext, { root, path }: Edited, kind: Edit['kind']): Change {
  const before = versionIn(context).tree;
  if (root === before.root) return placeAt(before, path);
  const { game, names, warnings } = before;
  const tree = { game, names, root, ...outcomeOf(context, root), ...(warnings && { warnings }) };
  return changeTo(context, { tree, ...placeAt(tree, path) }, kind);
}

/** Adds a line after the move on show, and goes to its first move. */
export function addLine(context: AnalysisContext, squares: readonly string[]): Change {
  const move = moveIn(context);
  // The next move of the reader's own line does not leave that line.
  if (squares.length === 1 && context.line[move]?.square === squares[0])
    return { wanted: move + 1 };
  const edited = withMoves(versionIn(context).tree.root, pathIn(context), squares);
  return { ...edit(context, edited, 'move'), wanted: move + 1 };
}

export function deleteMove(context: AnalysisContext): Change {
  return edit(context, withoutMove(versionIn(context).tree.root, pathIn(context)), 'delete');
}

export function promoteLine(context: AnalysisContext): Change {
  const edited = asMainLine(versionIn(context).tree.root, context.line);
  return { ...edit(context, edited, 'promote'), wanted: moveIn(context) };
}

/** All that is typed into one comment at a stretch is one step for Undo. */
export function writeComment(context: AnalysisContext, text: string): Change {
  const path = pathIn(context);
  const { root, path: start } = withComment(versionIn(context).tree.root, path, text);
  const rest = context.line.slice(path.length);
  const last = context.past.at(-1);
  const isSameComment =
    context.lastEdit?.kind === 'comment' &&
    squaresOf(last?.line.slice(0, last.wanted ?? 0) ?? []).join() === squaresOf(path).join();
  return {
    ...edit(context, { root, path: [...start, ...rest] }, 'comment'),
    wanted: path.length,
    ...(isSameComment && { past: context.past }),
  };
}

/** Replaces the tree with a position that has been set up. */
export function startFrom(context: AnalysisContext, game: Game): Change {
  const result = resultOnBoard(game);
  const tree = { game, result, names: { x: null, o: null }, root: { children: [] } } as const;
  return changeTo(context, { tree, line: [], wanted: 0 }, 'setUp');
}

export function undo(context: AnalysisContext): Change {
  const { past, future } = context;
  const lastEdit = { kind: 'undo' } as const;
  return {
    ...past.at(-1),
    past: past.slice(0, -1),
    future: [...future, versionIn(context)],
    lastEdit,
  };
}

export function redo(context: AnalysisContext): Change {
  const { past, future } = context;
  const lastEdit = { kind: 'redo' } as const;
  return {
    ...future.at(-1),
    future: future.slice(0, -1),
    past: [...past, versionIn(context)],
    lastEdit,
  };
}

/** Opens another of the file's games. The work on each is kept. */
export function pickGame(context: AnalysisContext, index: number): Change {
  const putAside = new Map(context.putAside);
  if (context.tree) putAside.set(context.index, context.tree);
  const tree = putAside.get(index);
  return {
    ...opened(context.games, index),
    ...(tree && { tree, line: continued(tree.root) }),
    wanted: null,
    putAside,
    past: [],
    future: [],
    lastEdit: { kind: 'pick' },
  };
}
