/** What is known of one move, from the point of view of the side that would make it. */
export interface AnalysedMove {
  readonly square: string;
  /** It is `null` unless the result has been proved. */
  readonly outcome: 'win' | 'tie' | 'loss' | null;
  /** For a win or a loss, how many more moves the winner needs, counting this one if it is theirs. */
  readonly winIn: number | null;
  /** The expected score, from 0 to 1. A tie is 0.5. */
  readonly chance: number;
  /** The expected play of both sides, starting with `square`. */
  readonly line: readonly string[];
}

/** The same inside the search, where a square is its index in reading order. */
export interface RatedMove extends Pick<AnalysedMove, 'outcome' | 'winIn' | 'chance'> {
  readonly line: readonly number[];
}

export type OnProgress = (moves: readonly RatedMove[]) => void;

const CHANCES = { win: 1, tie: 0.5, loss: 0 };

export function provedMove(
  outcome: keyof typeof CHANCES,
  winIn: number | null,
  line: readonly number[],
): RatedMove {
  return { outcome, winIn, chance: CHANCES[outcome], line };
}

/** Sorts by chance. The quickest of several wins comes first, and the slowest of several losses. */
export function bestFirst(a: RatedMove, b: RatedMove): number {
  const lengths = (a.winIn ?? 0) - (b.winIn ?? 0);
  return b.chance - a.chance || (a.outcome === 'win' ? lengths : -lengths);
}
