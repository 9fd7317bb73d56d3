import { attempt, GameError, isRecord } from '../error.js';
import { assertGame, createGame } from '../game.js';
import { badSetting, readOptions } from '../read.js';
import { escapeValue } from '../records/sgf-scanner.js';
import { colourOf, headerOf, lettersOf, type WriteOptions } from '../records/write-record.js';
import { locate, squareName } from '../squares.js';
import type { Game } from '../types.js';
import { LineCursor } from './line-cursor.js';
import { HIGHLIGHTS, labelOf, SHAPE_PROPERTIES } from './sgf-marks.js';
import { continued, squaresOf, type GameTree, type TreeNode } from './tree.js';

/** A tree as SGF that reads back the same. It throws a `GameError` for a move that cannot be played. */
export function writeTree(tree: Pick<GameTree, 'game' | 'root'> & WriteOptions): string {
  const { game, root, ...options } = readOptions(tree, 'tree');
  assertGame(game);
  if (game.moves.length > 0)
    throw badSetting('game', game.moves.join(' '), 'the position before the first move');
  assertNode(root);
  const body = notesOf(game, root) + childrenOf(game, root, new LineCursor(game));
  const end = createGame({ ...game, moves: squaresOf(continued(root)) });
  return `(;${headerOf(end, options)}${body})\n`;
}

function assertNode(node: unknown): asserts node is TreeNode {
  if (!isRecord(node) || !Array.isArray(node.children))
    throw badSetting('A node', node, 'an object with an array of children');
}

/** It recurses once for each move of a line, which is at most 400 times. */
function childrenOf(game: Game, { children }: TreeNode, cursor: LineCursor): string {
  const { length, player } = cursor;
  const branches = children.map((child) => {
    assertNode(child);
    const point = locate(game, child.square);
    const cause = cursor.play(point);
    if (cause)
      throw new GameError(
        'bad-record',
        `Move ${length + 1} of a line, ${squareName(game, point)}, ${cause}.`,
      );
    const move = `;${colourOf(player)}[${lettersOf(point)}]`;
    const text = move + notesOf(game, child) + childrenOf(game, child, cursor);
    cursor.backTo(length);
    return text;
  });
  if (branches.length > 1) return branches.map((branch) => `\n(${branch})`).join('');
  return branches.map((branch) => (length % 10 === 0 ? `\n${branch}` : branch)).join('');
}

function notesOf(game: Game, { comment, labels, highlights }: TreeNode): string {
  return [
    comment ? property('C', [readText('comment', comment)]) : '',
    labels ? labelProperties(game, readOptions(labels, 'labels')) : '',
    highlights ? highlightProperties(game, readText('highlights', highlights)) : '',
  ].join('');
}

function readText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw badSetting(name, value, 'text');
  return value;
}

function property(name: string, values: readonly string[]): string {
  return values.length > 0 ? name + values.map((value) => `[${escapeValue(value)}]`).join('') : '';
}

function labelProperties(game: Game, labels: object): string {
  const all = Object.entries(labels).map(([square, label]) => ({
    at: lettersOf(locate(game, square)),
    label: String(label),
  }));
  const texts = all.filter(({ label }) => !Object.hasOwn(SHAPE_PROPERTIES, label));
  const unfit = texts.find(({ label }) => labelOf(label) !== label);
  if (unfit) throw badSetting('A label', unfit.label, '1 to 3 characters, or the name of a shape');
  const shapes = Object.entries(SHAPE_PROPERTIES).map(([shape, name]) =>
    property(
      name,
      all.flatMap(({ at, label }) => (label === shape ? at : [])),
    ),
  );
  return (
    property(
      'LB',
      texts.map(({ at, label }) => `${at}:${label}`),
    ) + shapes.join('')
  );
}

/** Other programs get the squares and the arrows. The text itself is added if those do not give it back. */
function highlightProperties(game: Game, text: string): string {
  const marks = Array.from(
    text.matchAll(/(?:^|[\s,;])([a-t]\d+)(?:>([a-t]\d+))?/g),
    ([, from, to]) => (to ? [from, to] : [from]),
  ).filter((ends) => !(attempt(() => ends.map((end) => locate(game, end))) instanceof GameError));
  const squares = marks.filter((ends) => ends.length === 1);
  const arrows = marks.filter((ends) => ends.length === 2 && ends[0] !== ends[1]);
  const valueOf = (ends: string[]): string =>
    ends.map((end) => lettersOf(locate(game, end))).join(':');
  const isExact = [...squares, ...arrows].map((ends) => ends.join('>')).join(' ') === text;
  return (
    property('SL', squares.map(valueOf)) +
    property('AR', arrows.map(valueOf)) +
    property(HIGHLIGHTS, isExact ? [] : [text])
  );
}
