import { attempt, GameError, quote } from '../error.js';
import { playerOfLabel } from '../game.js';
import { movesOf, readLine } from '../move-list.js';
import { locate } from '../squares.js';
import type { Line } from '../variations.js';
import { addComment, type TreeBuilder } from './tree-builder.js';

/** Adds a list of moves to a tree, with its `(variations)` and its `{comments}`. */
export function addList(builder: TreeBuilder, text: string): void {
  const main = readLine(text);
  for (const comment of commentsIn(main.asides)) addComment(builder.root, comment);
  // Each entry is a line that is still to be added, after the path that leads to it. Taking the last
  // one first keeps the builder on that path, and needs no recursion.
  const waiting = [{ line: { ...main, asides: [] } as Line, depth: 0 }];
  for (let next; (next = waiting.pop());) {
    builder.backTo(next.depth);
    for (const [at, { square, label, asides = [] }] of movesOf(next.line).entries()) {
      const { depth } = builder;
      // A variation's bare digits can only be move numbers.
      if (/^\d+$/.test(String(square))) continue;
      const variations = asides.filter((aside) => typeof aside !== 'string');
      waiting.push(...variations.reverse().map((line) => ({ line, depth })));
      const point = attempt(() => locate(builder.game, square));
      if (point instanceof GameError) {
        const fault = point.code === 'off-board' ? 'is off the board' : 'is not a square';
        builder.noteCut(`move ${depth + 1}, ${quote(square)}, ${fault}`);
        break;
      }
      if (!builder.add(point, label && playerOfLabel(builder.game, label))) break;
      const before = at === 0 ? commentsIn(next.line.asides) : [];
      for (const comment of [...before, ...commentsIn(asides)]) addComment(builder.node, comment);
    }
  }
}

function commentsIn(asides: Line['asides'] = []): string[] {
  return asides.filter((aside) => typeof aside === 'string').map((text) => text.trim());
}
