// rules.js: what is true of a position. Each side has a list of its squares, oldest first.
const ROWS = [
  ['a3', 'b3', 'c3'],
  ['a2', 'b2', 'c2'],
  ['a1', 'b1', 'c1'],
];

const LINES = [
  ...ROWS,
  ['a1', 'a2', 'a3'],
  ['b1', 'b2', 'b3'],
  ['c1', 'c2', 'c3'],
  ['a1', 'b2', 'c3'],
  ['a3', 'b2', 'c1'],
];

/** A side's squares after a move. A fourth mark takes the oldest one off the board. */
export function withMark(squares, square) {
  return [...squares, square].slice(-3);
}

export function lineIn(squares) {
  return LINES.find((line) => line.every((square) => squares.includes(square)));
}

export function freeSquares({ x, o }) {
  return ROWS.flat().filter((square) => !x.includes(square) && !o.includes(square));
}

/** The position as the rows that the board takes. */
export function rowsOf({ x, o }) {
  const markOn = (square) => (x.includes(square) ? 'x' : o.includes(square) ? 'o' : null);
  return ROWS.map((row) => row.map(markOn));
}

/** O's move: a win, or else a block, or else any free square. */
export function chooseSquare(position) {
  const free = freeSquares(position);
  const winFor = (squares) => free.find((square) => lineIn(withMark(squares, square)));
  return winFor(position.o) ?? winFor(position.x) ?? free[Math.floor(Math.random() * free.length)];
}
