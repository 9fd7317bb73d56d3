// Which puzzle comes next. This, the collection and the tag are fetched when a puzzle is first asked for.
import 'tic-tac-toe-element/puzzle';
import { createGame, type Player, type Rule } from 'tic-tac-toe-element/game';
import type { Puzzle } from '../links/link.js';
import { LEVELS } from './collection.js';
import './kept-puzzle.js';
import type { Progress } from './progress.js';

const SOLVED_PER_LEVEL = 3;
const EASY_LEVELS = 3;
/** Whoever has passed the last level gets puzzles from this many of the hardest. */
const TOP_LEVELS = 3;

/** When a level's puzzles have all been seen, they come again turned or mirrored. */
export function nextPuzzle({ graded, seen }: Progress): Puzzle {
  const level = Math.min(LEVELS.length, 1 + Math.floor(graded / SOLVED_PER_LEVEL));
  const isPastAll = graded >= SOLVED_PER_LEVEL * LEVELS.length;
  const lines = isPastAll ? LEVELS.slice(-TOP_LEVELS).flat() : LEVELS[level - 1];
  return { ...pick(lines, seen), graded: { level, number: seen } };
}

/**
 * The puzzle depends only on the date, so everyone gets the same one on that date. Wins in 2 are left
 * out, as too easy.
 */
export function dailyPuzzle(day: string): Puzzle {
  return { ...pick(LEVELS.slice(EASY_LEVELS).flat(), Date.parse(day) / 86_400_000), day };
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
