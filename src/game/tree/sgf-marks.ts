// Labels, shapes and arrows in SGF.
import { quote } from '../error.js';
import type { Property } from '../records/sgf-games.js';
import { unescapeValue } from '../records/sgf-scanner.js';
import { pointOf } from '../records/sgf.js';
import { isOnBoard, squareName } from '../squares.js';
import type { Size } from '../types.js';
import { addComment, type TreeBuilder } from './tree-builder.js';

export const SHAPE_PROPERTIES = { triangle: 'TR', square: 'SQ', circle: 'CR', cross: 'MA' };
const SHAPES = new Map(Object.entries(SHAPE_PROPERTIES).map(([shape, name]) => [name, shape]));

/** SGF's selected squares and arrows have no colour and no order, so this property is ours. */
export const HIGHLIGHTS = 'HILITE';

export const MARK_PROPERTIES = new Set(['LB', 'AR', 'SL', HIGHLIGHTS, ...SHAPES.keys()]);

/** A few letters can mark a whole board, so a file of such blocks could otherwise fill the memory. */
const MOST_MARKS = 500_000;
/** More than this would not fit in a board's `highlights`. */
const MOST_HIGHLIGHTS = 1000;

/** Three characters. An accent, or what an emoji is joined with, is part of the character before it. */
const LABEL = /^(?:\P{M}(?:\u200d.|[\p{M}\p{Emoji_Modifier}])*){1,3}/u;

/** As much of some text as a square has room for. */
export function labelOf(text: string): string {
  return LABEL.exec(text)?.[0].trim() ?? '';
}

/** Adds the marks among a node's properties to the builder's current node. */
export function addMarks(builder: TreeBuilder, properties: readonly Property[]): void {
  const { node, game } = builder;
  const highlights: string[] = [];
  let exact: string | undefined;
  for (const { name, value } of properties) {
    if (builder.markCount > MOST_MARKS) break;
    if (name === HIGHLIGHTS) exact = unescapeValue(value);
    if (name === HIGHLIGHTS || !value.trim()) continue;
    const [, from = '', rest = ''] = /^\s*([a-z]{2})\s*(?::(.*))?$/s.exec(value) ?? [];
    const to = name === 'LB' ? from : rest.trim() || from;
    const squares = (name === 'AR' ? arrowOf : blockOf)(game, from, to);
    if ((builder.markCount += squares.length) > MOST_MARKS)
      builder.warn('The other marks are left out', `the limit is ${MOST_MARKS}`);
    else if (squares.length === 0)
      builder.warn(
        'A mark is left out',
        `${name}[${quote(value).slice(1, -1)}] is not on the board`,
      );
    else if (name === 'LB') addLabel(builder, squares[0], unescapeValue(rest));
    else if (!SHAPES.has(name)) highlights.push(...squares);
    else for (const square of squares) (node.labels ??= {})[square] ??= SHAPES.get(name) as string;
  }
  const all = [node.highlights, exact ?? highlights.slice(0, MOST_HIGHLIGHTS).join(' ')];
  if (all.some(Boolean)) node.highlights = all.filter(Boolean).join(' ');
}

/** A label that is too long for its square is given whole in the comment. */
function addLabel({ node }: TreeBuilder, square: string, value: string): void {
  const text = value.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const label = labelOf(text);
  if (label) (node.labels ??= {})[square] = label;
  if (label !== text) addComment(node, `${square}: ${text}`);
}

function isSquare(size: Size, letters: string): boolean {
  return /^[a-z]{2}$/.test(letters) && isOnBoard(size, pointOf(letters));
}

function arrowOf(size: Size, from: string, to: string): string[] {
  if (from === to || !isSquare(size, from) || !isSquare(size, to)) return [];
  return [[from, to].map((letters) => squareName(size, pointOf(letters))).join('>')];
}

/** The squares between two corners. */
function blockOf(size: Size, from: string, to: string): string[] {
  if (!isSquare(size, from) || !isSquare(size, to)) return [];
  const [a, b] = [from, to].map(pointOf);
  const squares: string[] = [];
  for (let row = Math.min(a.row, b.row); row <= Math.max(a.row, b.row); row++)
    for (let col = Math.min(a.col, b.col); col <= Math.max(a.col, b.col); col++)
      squares.push(squareName(size, { row, col }));
  return squares;
}
