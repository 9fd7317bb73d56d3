import type { GameRecord } from '../records/record.js';
import type { Game } from '../types.js';

/** A move, with what is said about it and what may follow. It is plain data. */
export interface TreeNode {
  /** The root has none. */
  readonly square?: string;
  readonly comment?: string;
  /** As on the board: up to three characters or a shape's name, by square. */
  readonly labels?: Readonly<Record<string, string>>;
  /** As on the board: text such as `b2 a1>c3`. */
  readonly highlights?: string;
  /** The main line first. */
  readonly children: readonly TreeNode[];
}

/** A game with its variations and its comments. The result is that of the main line. */
export interface GameTree extends GameRecord {
  /** The position before the first move. */
  readonly game: Game;
  readonly root: TreeNode;
  /** What could not be read and was left out, if anything. */
  readonly warnings?: readonly string[];
}

/** The nodes of some moves in the order played, without the root. */
export type Path = readonly TreeNode[];

export function squaresOf(path: Path): string[] {
  return path.map(({ square }) => square as string);
}

/** A path, and then the first child each time. */
export function continued(root: TreeNode, path: Path = []): Path {
  const line = [...path];
  for (let [next] = (path.at(-1) ?? root).children; next; [next] = next.children) line.push(next);
  return line;
}

/** How many of a path's moves are on the main line. */
export function movesOnMainLine(root: TreeNode, path: Path): number {
  const first = path.findIndex((node, at) => node !== (path[at - 1] ?? root).children[0]);
  return first < 0 ? path.length : first;
}

/** The longest start of `squares` that the tree has. A file may give one move in several branches. */
export function longestPath(node: TreeNode, squares: readonly string[], from = 0): Path {
  let longest: Path = [];
  for (const child of node.children) {
    if (child.square !== squares[from]) continue;
    const path = [child, ...longestPath(child, squares, from + 1)];
    if (path.length > longest.length) longest = path;
  }
  return longest;
}

/** Calls `visit` with a node and with each node under it. */
export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  for (const child of node.children) eachNode(child, visit);
}
