import { ruleSet } from './rules/rules.js';
import { BLACK, EMPTY, OTHER } from './rules/rule-set.js';
import { DIRECTIONS } from './rules/grid.js';
import { blackOf, pointsOf } from './set-up.js';
import { squareName } from './squares.js';
import { GameError } from './error.js';
import type { Foul, Game, Player, Point, Size } from './types.js';

type Board = Pick<Game, 'board' | 'inARow' | 'first' | 'rule' | 'position'>;

/** An unbroken run that is long enough to win, and why it does not, if it does not. */
interface LongRun {
  readonly points: Point[];
  readonly flaw?: 'too-long' | 'blocked';
}

/** The runs through a mark that have at least `inARow` marks, each from end to end. */
export function longRuns(game: Board, origin: Point): LongRun[] {
  const { board, inARow, rule } = game;
  const mark = board[origin.row][origin.col];
  const runs: LongRun[] = [];
  for (const step of DIRECTIONS) {
    const markAt = (at: number): unknown =>
      board[origin.row + at * step.row]?.[origin.col + at * step.col];
    let from = 0;
    let to = 0;
    while (markAt(from - 1) === mark) from--;
    while (markAt(to + 1) === mark) to++;
    const length = to - from + 1;
    if (length < inARow) continue;

    const points = Array.from({ length }, (_, at) => ({
      row: origin.row + (from + at) * step.row,
      col: origin.col + (from + at) * step.col,
    }));
    const isBlocked = Boolean(markAt(from - 1) && markAt(to + 1));
    const wins = (isBlocked: boolean): boolean =>
      ruleSet(rule).wins({ length, isBlack: mark === blackOf(game), isBlocked }, { inARow });
    runs.push(
      wins(isBlocked) ? { points } : { points, flaw: wins(false) ? 'blocked' : 'too-long' },
    );
  }
  return runs;
}

export function winningRuns(game: Board, origin: Point): Point[][] {
  return longRuns(game, origin).flatMap(({ points, flaw }) => (flaw ? [] : [points]));
}

/** The foul that a mark of Black's on a square is, or would be. */
export function foulOn(game: Board, point: Point): Foul | undefined {
  const { board, rule } = game;
  const black = blackOf(game);
  return ruleSet(rule).foul?.((row, col) => {
    const mark = board[row]?.[col];
    return mark === black ? BLACK : mark === null ? EMPTY : OTHER;
  }, point);
}

/** The squares of some runs, each once, by column and then from the bottom up. */
export function lineOf(size: Size, runs: Point[][]): string[] {
  const points = runs.flat().sort((a, b) => a.col - b.col || b.row - a.row);
  return [...new Set(points.map((point) => squareName(size, point)))];
}

/** The line that a position has from the start, if any. Only one side can have won. */
export function standingLine(game: Board & Size): { line?: string[]; winner?: Player } {
  const [won, other] = (['x', 'o'] as const).flatMap((winner) => {
    const runs = pointsOf(game.board, winner).flatMap((point) => winningRuns(game, point));
    return runs.length > 0 ? { winner, line: lineOf(game, runs) } : [];
  });
  if (!other) return won ?? {};
  const lines = `X has ${won.line.join(' ')}, and O has ${other.line.join(' ')}`;
  throw new GameError('bad-setting', `The position cannot be played: ${lines}.`);
}
