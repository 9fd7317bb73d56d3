// Which puzzle comes next. This, the collection and the tag are fetched when a puzzle is first asked for.
import 'tic-tac-toe-element/puzzle';
import {
  createGame,
  findWin,
  type Game,
  type Mistake,
  type Player,
  type Rule,
} from 'tic-tac-toe-element/game';
import type { Puzzle } from '../model/link.js';
import type { Progress } from '../model/progress.js';
import { LEVELS } from './collection.js';

const SOLVED_PER_LEVEL = 3;
const EASY_LEVELS = 3;
/** Whoever has passed the last level gets puzzles from this many of the hardest. */
const TOP_LEVELS = 3;

/** Counted from 1. */
export const levelOf = ({ solved }: Progress): number =>
  Math.min(LEVELS.length, 1 + Math.floor(solved / SOLVED_PER_LEVEL));

/** When a level's puzzles have all been seen, they come again turned or mirrored. */
export function nextPuzzle(progress: Progress): Puzzle {
  const isPastAll = progress.solved >= SOLVED_PER_LEVEL * LEVELS.length;
  const lines = isPastAll ? LEVELS.slice(-TOP_LEVELS).flat() : LEVELS[levelOf(progress) - 1];
  return pick(lines, progress.seen);
}

/**
 * The puzzle depends only on the date, so everyone gets the same one on that date. Wins in 2 are left
 * out, as too easy.
 */
export function dailyPuzzle(date: Date): Puzzle {
  const day = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / 86_400_000;
  return pick(LEVELS.slice(EASY_LEVELS).flat(), day);
}

/** The last position in which the loser had a win that can be proved, and let it go. */
export async function missedWin(
  game: Game,
  mistakes: readonly Mistake[],
  signal: AbortSignal,
): Promise<Puzzle | null> {
  for (const { move, kind, line } of [...mistakes].reverse()) {
    const start = createGame({ ...game, moves: game.moves.slice(0, move) });
    if (!game.winner || start.currentPlayer === game.winner) continue;
    // A move that allowed a win may have missed one too, but the review does not say how long that was.
    const { winIn } = await findWin(start, {
      winIn: kind === 'missed-win' ? Math.min(6, line.length) : 4,
      signal,
    });
    // In renju a position has X for Black, so a game that O began cannot be one.
    if (winIn && !(game.rule === 'renju' && game.first === 'o' && !game.position))
      return { start, winIn };
  }
  return null;
}

/** A stride that is prime visits every line before any comes again, and keeps like puzzles apart. */
function pick(lines: readonly string[], count: number): Puzzle {
  const [size, rule, first, winIn, x, o] = lines[(count * 211) % lines.length].split(' ');
  const image = Math.floor(count / lines.length) % 8;
  const listed = (squares: string): string =>
    squares.replace(/([a-z])(\d+)/g, (_, letter: string, number: string) => {
      const flip = (at: number, bit: number): number => (image & bit ? Number(size) - 1 - at : at);
      const point = [flip(letter.charCodeAt(0) - 97, 1), flip(Number(number) - 1, 2)];
      const [col, row] = image & 4 ? point.reverse() : point;
      return ` ${String.fromCharCode(97 + col)}${row + 1}`;
    });
  const position = `x:${listed(x)} o:${listed(o)}`;
  return {
    start: createGame({ size, rule: rule as Rule, first: first as Player, position }),
    winIn: Number(winIn),
  };
}
