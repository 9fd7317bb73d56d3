import { pointsOf } from '../../game/set-up.js';
import { locate } from '../../game/squares.js';
import { textOf } from '../../game/text.js';
import { eachNode, type GameTree } from '../../game/tree/tree.js';
import { readCrop, writeCrop } from '../picture/crop.js';
import { readHighlights } from '../picture/highlights.js';

/** What a tree has anywhere in it. The panel is laid out for that, so that it keeps its size at every move. */
interface Contents {
  readonly hasComments: boolean;
  readonly hasVariations: boolean;
  /** The least area that shows every move and mark. */
  readonly autoCrop: string;
}

const known = new WeakMap<GameTree, Contents>();

export function contentsOf(tree: GameTree): Contents {
  if (!known.has(tree)) known.set(tree, survey(tree));
  return known.get(tree) as Contents;
}

function survey({ game, root }: GameTree): Contents {
  let hasComments = false;
  let hasVariations = false;
  const squares = new Set<string>();
  const drawings = new Set<string>();
  eachNode(root, ({ square, comment, labels, highlights, children }) => {
    hasComments ||= Boolean(comment);
    hasVariations ||= children.length > 1;
    if (square) squares.add(square);
    for (const labelled in labels) squares.add(labelled);
    if (highlights) for (const word of highlights.split(' ')) drawings.add(word);
  });
  for (const word of drawings) {
    for (const { square, to = square } of readHighlights(word, game, () => true).highlights)
      squares.add(square).add(to);
  }
  const points = [...pointsOf(game.board), ...[...squares].map((square) => locate(game, square))];
  return { hasComments, hasVariations, autoCrop: writeCrop(game, readCrop('auto', game, points)) };
}

/** `auto` is for the whole record, so that the board holds still. The board reads any other value. */
export function cropFor(
  tree: GameTree,
  crop: string | null | undefined,
): string | null | undefined {
  return textOf(crop) === 'auto' ? contentsOf(tree).autoCrop : crop;
}
