// The stricter rules, read straight from their definitions. It shares no code with the game.
// A board is a Map from "row,col" to 'x' or 'o', and X is Black.
const STEPS = [
  [0, 1],
  [1, 0],
  [1, 1],
  [1, -1],
];
const OFFSETS = [-4, -3, -2, -1, 1, 2, 3, 4];

const along = ([row, col], [down, right], count) => [row + count * down, col + count * right];
const withMark = (board, point, mark) => new Map(board).set(String(point), mark);

/** The unbroken run through a marked point, and the points just outside its two ends. */
function runOf(board, point, step) {
  const isSame = (count) =>
    board.get(String(along(point, step, count))) === board.get(String(point));
  let low = 0;
  let high = 0;
  while (isSame(low - 1)) low--;
  while (isSame(high + 1)) high++;
  const points = Array.from({ length: high - low + 1 }, (_, at) =>
    String(along(point, step, low + at)),
  );
  return { points, ends: [low - 1, high + 1].map((count) => along(point, step, count)) };
}

export function referee({ columns, rows, inARow, rule }) {
  const isFree = (board, [row, col]) =>
    row >= 0 && row < rows && col >= 0 && col < columns && !board.has(`${row},${col}`);
  const freeNear = (board, point, step) =>
    OFFSETS.map((at) => along(point, step, at)).filter((near) => isFree(board, near));
  const lengthWith = (board, added, point, step) =>
    runOf(withMark(board, added, 'x'), point, step).points.length;

  function wins(board, point) {
    const mark = board.get(String(point));
    return STEPS.some((step) => {
      const { points, ends } = runOf(board, point, step);
      if (rule === 'renju' && mark === 'o') return points.length >= 5;
      const isBlocked = rule === 'caro' && ends.every((end) => board.has(String(end)));
      return points.length === inARow && !isBlocked;
    });
  }

  /** Each four through a point, as its marks. The two ends of a straight four give the same ones. */
  const foursOf = (board, point, step) =>
    new Set(
      freeNear(board, point, step).flatMap((near) => {
        const { points } = runOf(withMark(board, near, 'x'), point, step);
        return points.length === 5 ? [points.filter((one) => one !== String(near)).join(' ')] : [];
      }),
    );

  const isThree = (board, point, step) =>
    freeNear(board, point, step).some((near) => {
      const next = withMark(board, near, 'x');
      const { points, ends } = runOf(next, point, step);
      const isStraight =
        points.length === 4 &&
        points.includes(String(near)) &&
        ends.every((end) => isFree(next, end) && lengthWith(next, end, point, step) === 5);
      return isStraight && !wins(next, near) && !foulOf(next, near);
    });

  function foulOf(board, point) {
    if (rule !== 'renju' || board.get(String(point)) !== 'x' || wins(board, point))
      return undefined;
    if (STEPS.some((step) => runOf(board, point, step).points.length > 5)) return 'overline';
    if (STEPS.reduce((sum, step) => sum + foursOf(board, point, step).size, 0) > 1)
      return 'double-four';
    return STEPS.filter((step) => isThree(board, point, step)).length > 1
      ? 'double-three'
      : undefined;
  }

  return { wins, foulOf };
}
