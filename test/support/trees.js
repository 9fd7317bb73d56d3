// Generated trees of moves, for the tests of variations and comments.
import { createGame, play } from 'tic-tac-toe-element/game';
import { emptySquares, nameOf } from './reference.js';

const WORDS = [
  ...['Good', 'i9', '(or', 'j10)', '"best"', '[1]', 'a\\b', ';B[aa]', '(;', '<b>&amp;', '1-0'],
  ...['妙手', 'ход', '😀', '\nBlack: ahead\n', '\n[Event "x"]\n', '\nPiskvorky\n', '--', 'ＡＢ①'],
];
const LABELS = ['A', '12', 'a:]', '\\', '先手', 'triangle', 'square', 'circle', 'cross'];

/** A tree whose main line has at least four moves. With `hasMarks`, its nodes have labels and highlights too. */
export function randomTree(random, options, hasMarks = false) {
  const pick = (list) => list[random(list.length)];
  const some = (most, make) => Array.from({ length: 1 + random(most) }, make);
  const game = createGame(options);
  const squares = game.board.flat().map((_, index) => nameOf(game, index));
  const highlight = () => {
    const from = pick(squares);
    const to = pick(squares.filter((square) => square !== from));
    return pick([from, `${from}>${to}`, `${from}>${to}`, `${from}:gold`, `${from}>${to}:#08f`]);
  };
  let left = 40;

  function grow(position, depth) {
    const node = {};
    if (random(10) < 3) node.comment = `${some(5, () => pick(WORDS)).join(' ')}.`.trim();
    if (hasMarks && random(10) < 3)
      node.labels = Object.fromEntries(some(4, () => [pick(squares), pick(LABELS)]));
    if (hasMarks && random(10) < 3) node.highlights = some(3, highlight).join(' ');
    const count = depth < 4 ? pick([1, 2, 2]) : pick([0, 1, 1, 1, 1, 1, 2, 2, 3]);
    const free = position.status === 'playing' && left-- > 0 ? emptySquares(position) : [];
    const next = new Set(Array.from({ length: free.length && count }, () => pick(free)));
    node.children = [...next].map((square) => ({
      square,
      ...grow(play(position, square), depth + 1),
    }));
    return node;
  }
  const root = grow(game, 0);
  if (mainLine(root).length < 4) throw new Error('The tree is too small to test anything.');
  return { game, root };
}

export function mainLine({ children: [next] }) {
  return next ? [next.square, ...mainLine(next)] : [];
}

/** The tree as a list of moves, with (variations) and {comments}. */
export function toList(root, isNumbered) {
  const comment = (node) => (node.comment ? ` {${node.comment}}` : '');
  const move = (node, ply) => {
    const number = isNumbered ? `${(ply >> 1) + 1}${ply % 2 ? '...' : '.'} ` : '';
    return `${number}${node.square}${comment(node)}`;
  };
  const line = ([first, ...others], ply) =>
    first
      ? [
          move(first, ply),
          ...others.map((other) => `(${line([other], ply)})`),
          line(first.children, ply + 1),
        ].join(' ')
      : '';
  return `${comment(root)} ${line(root.children, 0)}`;
}

/** An opening library as SGF: 111,111 nodes in 5 MB, each with a comment. */
export function largeLibrary() {
  const branches = (depth) =>
    Array.from({ length: depth < 5 ? 10 : 0 }, (_, col) => {
      const square = String.fromCharCode(97 + col, 97 + 2 * depth);
      const move = `;${'BW'[depth % 2]}[${square}]C[A comment on move ${depth + 1}, ${square}.]LB[oo:A]`;
      return `(${move}${branches(depth + 1)})`;
    }).join('');
  return `(;GM[4]SZ[15]${branches(0)})`;
}
