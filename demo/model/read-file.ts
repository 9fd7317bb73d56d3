// This and the parsers are fetched when a file is first opened or saved.
import { msg } from '@lit/localize';
import { readRecords, type GameError, type GameRecord, type Rule } from 'tic-tac-toe-element/game';

export { writeRecord } from 'tic-tac-toe-element/game';

type Games = readonly (
  GameRecord | { readonly error: Error & Partial<Pick<GameError, 'code' | 'reason'>> }
)[];

export interface GameFile {
  readonly source: string | Uint8Array;
  readonly games: Games;
  /** Which of them is picked. */
  readonly index: number;
  /** What the visitor chose for games that state no rule. */
  readonly rule?: Rule;
}

/** A list of moves does not say what it was played on, so it gets the first of these that takes it. */
const USUAL_SIZES = [3, 4, 5, 15, 19, 20];

/** `size` is the board on show. Throws if the file as a whole cannot be read. */
export function readFile(source: GameFile['source'], size: string, rule?: Rule): GameFile {
  let games: Games = readRecords(source, { size, rule });
  for (const larger of USUAL_SIZES.filter((side) => side > parseInt(size))) {
    if (!games.some((one) => 'error' in one && one.error.code === 'off-board')) break;
    games = readRecords(source, { size: larger, rule });
  }
  // A format that leaves its size out may have one of its own.
  if (games.every((one) => 'error' in one && one.error.code === 'bad-record'))
    games = readRecords(source, { rule });

  games = games.map((one) =>
    'game' in one && one.game.moves.length === 0 && !one.game.position
      ? { error: new Error(msg('It has no moves.')) }
      : one,
  );
  const index = games.findIndex((one) => 'game' in one);
  return { source, games, index: Math.max(0, index), rule };
}
