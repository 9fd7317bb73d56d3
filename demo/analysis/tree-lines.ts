import type { TreeNode } from 'tic-tac-toe-element/game';

/** The nodes of some moves, as far as the tree has them. A file may give one move in several branches. */
export function pathOf(node: TreeNode, [move, ...rest]: readonly string[]): TreeNode[] {
  return node.children
    .filter(({ square }) => square === move)
    .map((next) => [next, ...pathOf(next, rest)])
    .reduce((longest, path) => (path.length > longest.length ? path : longest), []);
}

export function mainLineOf(root: TreeNode): string[] {
  const moves: string[] = [];
  for (let [next] = root.children; next; [next] = next.children) moves.push(next.square as string);
  return moves;
}
