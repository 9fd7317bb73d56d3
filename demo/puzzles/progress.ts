// How far the visitor has come with the puzzles. Every later release has to open this.
import { parseStored, readStored, store } from '../browser/storage.js';
import type { Puzzle } from '../links/link.js';

/** A puzzle whose solution was shown before it was solved earns nothing. */
export type Outcome = 'solved' | 'revealed' | 'passed';

/** The item `solved`, which has the outcome of each puzzle under its name. */
interface Outcomes {
  readonly version: 1;
  readonly outcomes: Readonly<Partial<Record<string, Outcome>>>;
}

/** The item `puzzles`, in which an earlier release counted. It is only read. */
interface Counts {
  readonly solved: number;
  readonly seen: number;
  /** The last date whose puzzle was solved, as `toDateString` gives it. */
  readonly daily: string;
}

export interface Progress {
  /** How many puzzles have been solved, and how many of those were graded ones. */
  readonly solved: number;
  readonly graded: number;
  /** The number of the next graded puzzle. */
  readonly seen: number;
}

/** A date of the visitor's calendar, such as `2027-03-01`. */
export function dayOf(date: Date): string {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

type Named = Pick<Puzzle, 'day' | 'graded'>;

/** Only the daily and the graded puzzles are counted. */
function nameOf({ day, graded }: Named): string | undefined {
  return day ? `day ${day}` : graded && `number ${graded.number}`;
}

const recallOutcomes = (): Outcomes['outcomes'] => ({
  ...parseStored<Outcomes>(readStored('solved')).outcomes,
});
const recallCounts = (): Partial<Counts> => parseStored<Counts>(readStored('puzzles'));
const countOf = (value = 0): number => (Number.isSafeInteger(value) && value > 0 ? value : 0);

export function outcomeOf(puzzle: Named): Outcome | undefined {
  const { daily } = recallCounts();
  if (daily && puzzle.day === dayOf(new Date(daily))) return 'solved';
  return recallOutcomes()[nameOf(puzzle) ?? ''];
}

/** A puzzle is solved or revealed once, whichever comes first, however many tabs it is open in. */
export function recordOutcome(puzzle: Named, outcome: Outcome): void {
  const name = nameOf(puzzle);
  if (!name || (outcomeOf(puzzle) ?? 'passed') !== 'passed' || (outcome === 'passed' && puzzle.day))
    return;
  store(
    'solved',
    JSON.stringify({ version: 1, outcomes: { ...recallOutcomes(), [name]: outcome } }),
  );
}

export function recallProgress(): Progress {
  const counts = recallCounts();
  let solved = countOf(counts.solved);
  let graded = solved;
  let seen = countOf(counts.seen);
  for (const [name, outcome] of Object.entries(recallOutcomes())) {
    const number = /^number (\d+)$/.exec(name)?.[1];
    if (number) seen = Math.max(seen, Number(number) + 1);
    if (outcome === 'solved') solved++;
    if (outcome === 'solved' && number) graded++;
  }
  return { solved, graded, seen };
}
