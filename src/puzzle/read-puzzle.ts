// From the tag's settings to the position that the solver starts in.
import type { RecordSource } from '../elements/record/load-record.js';
import { attempt } from '../game/error.js';
import { createGame, GameError, readRecords, type Game, type GameOptions } from '../game/index.js';

/** The settings that make the puzzle. A change to any of them starts it again. */
export interface StartSettings extends GameOptions {
  readonly record?: RecordSource['record'];
  readonly src?: RecordSource['src'];
  readonly text: string;
  readonly winIn: unknown;
}

export type PuzzleSource =
  | { type: 'load'; start: Game; winIn: number | null }
  | { type: 'fetch'; source: RecordSource; winIn: number | null }
  | { type: 'refuse'; error: GameError };

/** `record` wins over `src`, that over `position` and `moves`, and those over the text. */
export function readPuzzle(settings: StartSettings): PuzzleSource {
  const { position, moves, size, inARow, rule, first, src, text } = settings;
  const options = {
    size: size || null,
    inARow: inARow || null,
    rule: rule || null,
    first: first || null,
  };
  const record = settings.record ?? (src || position || moves ? null : text || null);
  const source = attempt((): PuzzleSource => {
    const winIn = readCount('win-in', settings.winIn, 1);
    if (record === null && src) return { type: 'fetch', source: { src, options }, winIn };
    const start =
      record === null
        ? inPlay(createGame({ ...options, position, moves }))
        : startIn(readRecords(record, options));
    return { type: 'load', start, winIn };
  });
  return source instanceof GameError ? { type: 'refuse', error: source } : source;
}

/** The set-up position of the first game that can be read, or else the position after its last move. */
export function startIn(games: ReturnType<typeof readRecords>): Game {
  const first = games.find((one) => 'game' in one) ?? games[0];
  if ('error' in first) throw first.error;
  const { game } = first;
  return inPlay(game.position ? createGame({ ...game, moves: [] }) : game);
}

function inPlay(game: Game): Game {
  if (game.currentPlayer) return game;
  throw new GameError('bad-setting', 'The puzzle has no solution: its game is over.');
}

export function readCount(name: string, value: unknown, least: number): number | null {
  if (value == null || value === '') return null;
  const count = Number(value);
  if (Number.isSafeInteger(count) && count >= least) return count;
  throw new GameError(
    'bad-setting',
    `${name} cannot be ${JSON.stringify(value).slice(0, 40)}: use a whole number from ${least}.`,
  );
}
