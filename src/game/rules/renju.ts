import { countBits, DIRECTIONS, type Foul, type Point } from './grid.js';
import { BLACK, EMPTY, type MarkAt, type RuleSet } from './rule-set.js';

/** Black, who moves first, needs exactly five and has fouls. White wins with five or more. */
export const renju: RuleSet = {
  goal: 'Renju',
  recordName: 'Renju',
  // Most of these are ways of opening.
  recordNames:
    /^4$|renju|syrv|guchi|tarannikov|sakata|jonsson|lian.?huan|rejection|\brif\b|[連连]珠|山口|索夫|有禁/,
  needsFive: true,
  wins: ({ length, isBlack }) => length === 5 || !isBlack,
  foul(markAt, point) {
    const made = madeBy(markAt, point);
    return made === 'five' ? undefined : made;
  },
};

/** A line is the bits of the five squares on each side of the move, which is at this bit. */
const MOVE = 5;

interface Line {
  readonly black: number;
  readonly empty: number;
}

function madeBy(before: MarkAt, { row, col }: Point): 'five' | Foul | undefined {
  const lines = DIRECTIONS.map((step): Line => {
    let black = 1 << MOVE;
    let empty = 0;
    for (let at = -MOVE; at <= MOVE; at++) {
      const mark = at === 0 ? BLACK : before(row + at * step.row, col + at * step.col);
      if (mark === BLACK) black |= 1 << (MOVE + at);
      if (mark === EMPTY) empty |= 1 << (MOVE + at);
    }
    return { black, empty };
  });

  // Most moves have too few black marks nearby to be a foul, which takes two lines of three, or one of
  // five.
  const counts = lines.map(({ black }) => countBits(black));
  if (counts.filter((count) => count >= 3).length < 2 && Math.max(...counts) < 5) return undefined;

  const lengths = lines.map(({ black }) => runLength(black));
  if (lengths.includes(5)) return 'five';
  if (lengths.some((length) => length > 5)) return 'overline';
  if (lines.reduce((count, line) => count + countFours(line), 0) > 1) return 'double-four';

  const ways = lines.map(waysToStraightFour);
  if (ways.filter((squares) => squares.length > 0).length < 2) return undefined;
  // A three counts only if it can really become a straight four, with this move on the board.
  const after: MarkAt = (down, right) =>
    down === row && right === col ? BLACK : before(down, right);
  const threes = DIRECTIONS.filter((step, direction) =>
    ways[direction].some(
      (at) => !madeBy(after, { row: row + at * step.row, col: col + at * step.col }),
    ),
  );
  return threes.length > 1 ? 'double-three' : undefined;
}

/** The length of the unbroken run through the move. */
function runLength(black: number): number {
  let low = MOVE;
  let high = MOVE;
  while (low > 0 && (black >> (low - 1)) & 1) low--;
  while ((black >> (high + 1)) & 1) high++;
  return high - low + 1;
}

/** The squares, as bits, on which one more mark would make exactly five with the move. */
function waysToFive({ black, empty }: Line): number {
  let ways = 0;
  for (let bit = 1; bit <= empty; bit <<= 1)
    if (empty & bit && runLength(black | bit) === 5) ways |= bit;
  return ways;
}

/** Four adjacent marks with a way to five at each end. */
function isStraightFour(line: Line): boolean {
  const ways = runLength(line.black) === 4 ? waysToFive(line) : 0;
  return (ways & (ways >> 5)) !== 0;
}

function countFours(line: Line): number {
  const ways = waysToFive(line);
  return ways === 0 ? 0 : (ways & (ways - 1)) === 0 || isStraightFour(line) ? 1 : 2;
}

/** The squares on which one more mark would make a straight four, as steps from the move. */
function waysToStraightFour({ black, empty }: Line): number[] {
  return [-3, -2, -1, 1, 2, 3].filter((at) => {
    const bit = 1 << (MOVE + at);
    const isInRun = runLength(black | bit) > runLength(black);
    return empty & bit && isInRun && isStraightFour({ black: black | bit, empty: empty & ~bit });
  });
}
