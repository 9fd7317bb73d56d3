// Each edit gives a new root, and shares with the old one every node that is not on its path.
import type { Path, TreeNode } from './tree.js';

export interface Edited {
  readonly root: TreeNode;
  /** In the new tree, the path to the move that was edited, or to the one before a deleted move. */
  readonly path: Path;
}

/** Puts `last` in the place of a path's last node. With `isPromoted`, each node on the path becomes a first child. */
function rebuilt(root: TreeNode, path: Path, last: TreeNode, isPromoted = false): Edited {
  const nodes = [last];
  for (let at = path.length - 1; at >= 0; at--) {
    const parent = path[at - 1] ?? root;
    const children = isPromoted
      ? [nodes[0], ...parent.children.filter((child) => child !== path[at])]
      : parent.children.map((child) => (child === path[at] ? nodes[0] : child));
    nodes.unshift({ ...parent, children });
  }
  return { root: nodes[0], path: nodes.slice(1) };
}

/** Follows some moves on from a path, and adds those that are not there. The root stays if all of them are. */
export function withMoves(root: TreeNode, path: Path, squares: readonly string[]): Edited {
  let edited: Edited = { root, path };
  for (const square of squares) {
    const node = edited.path.at(-1) ?? edited.root;
    let child = node.children.find((one) => one.square === square);
    if (!child) {
      child = { square, children: [] };
      edited = rebuilt(edited.root, edited.path, { ...node, children: [...node.children, child] });
    }
    edited = { root: edited.root, path: [...edited.path, child] };
  }
  return edited;
}

/** Deletes a path's last move, and all that follows it. */
export function withoutMove(root: TreeNode, path: Path): Edited {
  const parent = path.at(-2) ?? root;
  const children = parent.children.filter((child) => child !== path.at(-1));
  return rebuilt(root, path.slice(0, -1), { ...parent, children });
}

export function asMainLine(root: TreeNode, path: Path): Edited {
  return rebuilt(root, path, path.at(-1) ?? root, true);
}

export function withComment(root: TreeNode, path: Path, comment: string): Edited {
  const node = { ...(path.at(-1) ?? root) };
  if (comment) node.comment = comment;
  else delete node.comment;
  return rebuilt(root, path, node);
}
