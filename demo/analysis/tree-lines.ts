import type { TreeNode } from 'tic-tac-toe-element/game';

/** The nodes of some moves, as far as the tree has them. */
export function pathOf(node: TreeNode, [move, ...rest]: readonly string[]): TreeNode[] {
  const next = node.children.find(({ square }) => square === move);
  return next ? [next, ...pathOf(next, rest)] : [];
}

export function mainLineOf(root: TreeNode): string[] {
  const moves: string[] = [];
  for (let [next] = root.children; next; [next] = next.children) moves.push(next.square as string);
  return moves;
}
