// This and the parsers are fetched when a file is first opened or saved.
import { msg } from '@lit/localize';
import {
  readRecords,
  type Game,
  type GameError,
  type GameRecord,
  type Rule,
} from 'tic-tac-toe-element/game';

export { writeRecord } from 'tic-tac-toe-element/game';

export type ReadingError = Error & Partial<Pick<GameError, 'code' | 'reason'>>;

type Games = readonly (GameRecord | { readonly error: ReadingError })[];

/** What the visitor chose for games that do not state it. */
export interface Assumptions {
  readonly size?: number;
  readonly rule?: Rule;
}

export interface GameFile {
  readonly source: string | Uint8Array;
  readonly chosen: Assumptions;
  readonly games: Games;
  /** Which of them is picked. */
  readonly index: number;
  /** The size that was assumed, and the others to offer, if the file does not state one. */
  readonly sizes?: { readonly assumed: number; readonly offered: readonly number[] };
  /** The rule that was assumed, if the file states none and that is worth saying. */
  readonly rule?: Rule;
}

/** A list of moves does not say what it was played on, so it gets the first of these that takes it. */
const USUAL_SIZES = [3, 4, 5, 15, 19, 20];

/** A file is read several times over. For a larger one than this, each reading is a task of its own. */
const LARGEST_READ_AT_ONCE = 200_000;

/** It does not depend on what is on show. It rejects if the file as a whole cannot be read. */
export async function readFile(
  source: GameFile['source'],
  chosen: Assumptions = {},
): Promise<GameFile> {
  async function read(options: Assumptions): Promise<Games> {
    await pauseFor(source);
    const games = readRecords(source, { ...chosen, ...options });
    await pauseFor(source);
    return games;
  }
  const games = (await (chosen.size ? read({}) : bestReading(read))).map((one) =>
    'game' in one && one.game.moves.length === 0 && !one.game.position
      ? { error: new Error(msg('It has no moves.')) }
      : withPlainWin(one),
  );
  const index = Math.max(
    0,
    games.findIndex((one) => 'game' in one),
  );
  const game = gameIn(games[index]);

  // What the file states wins over an option, so a reading with other options shows what it leaves out.
  const other =
    game &&
    gameIn(
      (await read({ size: game.columns === 20 ? 19 : 20, rule: game.rule ? 'free' : 'exact' }))[
        index
      ],
    );
  const size = other && other.columns !== game.columns ? game.columns : chosen.size;
  const isRuleAssumed = size && other && other.rule !== game.rule;
  return {
    source,
    chosen,
    games,
    index,
    sizes: size ? { assumed: size, offered: USUAL_SIZES } : undefined,
    rule: chosen.rule ?? (isRuleAssumed ? (game.rule ?? 'free') : undefined),
  };
}

async function pauseFor({ length }: GameFile['source']): Promise<void> {
  if (length > LARGEST_READ_AT_ONCE) await new Promise((resolve) => setTimeout(resolve));
}

/** The page says of a file who won, and not how. A tie that the board does not show keeps its reason. */
function withPlainWin(one: Games[number]): Games[number] {
  return 'game' in one && one.ending !== 'agreed' ? { ...one, ending: undefined } : one;
}

const gameIn = (one?: Games[number]): Game | undefined =>
  one && 'game' in one ? one.game : undefined;

/** The format's own size if that takes every game, or else the first usual size with the fewest errors. */
async function bestReading(read: (options: Assumptions) => Promise<Games>): Promise<Games> {
  let best = await read({});
  for (const size of USUAL_SIZES) {
    if (!best.some(mayFitLargerBoard)) break;
    const games = await read({ size });
    // If no board takes it, the error to show is the largest board's.
    if (penaltyOf(games) < penaltyOf(best) || best.every(isOffBoard)) best = games;
  }
  return best;
}

function mayFitLargerBoard(one: Games[number]): boolean {
  return isOffBoard(one) || ('error' in one && one.error.code === 'game-over');
}

function isOffBoard(one: Games[number]): boolean {
  return (
    'error' in one && (one.error.code === 'bad-setting' || one.error.message.includes('is off the'))
  );
}

/** An error that a larger board would not have says less about the record, so it weighs more. */
function penaltyOf(games: Games): number {
  return games.filter((one) => 'error' in one).length + games.filter(isOffBoard).length / 2;
}
