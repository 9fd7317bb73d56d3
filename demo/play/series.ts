// What a game is to this page. Every function here is pure, and the page's machine stores what they return.
import type { Score } from 'tic-tac-toe-element';
import { createGame, type Game, type GameOptions, type GameRecord } from 'tic-tac-toe-element/game';
import {
  boardOf,
  FRIEND,
  opponentOf,
  type Board,
  type Choices,
  type Opponent,
} from '../choices/choices.js';
import type { Look } from '../choices/looks.js';
import { stepOf } from '../choices/steps.js';

const MOST_GAMES = 100;

export const NO_SCORE: Score = { x: 0, o: 0, tie: 0 };

/** What `createGame` needs to make a game again. */
export type Options = Board & Pick<Game, 'inARow' | 'first' | 'position' | 'moves'>;

/** One game. Its opponent is the one that its last move was played against. */
export interface KeptGame extends Opponent {
  readonly id: string;
  /** When its last move was played. */
  readonly date: number;
  readonly options: Options;
  /** Moves that were undone, next to redo first. */
  readonly undone: readonly string[];
  readonly result: GameRecord['result'];
  /** Which of its opponent's scores its result is in, or `null` if no move of it was played here. */
  readonly scoreIndex: number | null;
  /** Whether a person has moved in it here. */
  readonly isPlayed: boolean;
}

/** How a game ended that was not finished on the board. An earlier release did not store which it was. */
export const ENDINGS = ['resigned', 'time', 'agreed', 'unknown'] as const;
export type Ending = (typeof ENDINGS)[number];

/** What a link, a file or a past game says of its game. */
export interface About extends Partial<Pick<GameRecord, 'names' | 'result'>> {
  readonly ending?: Ending;
  /** How the sender of a link saw it. */
  readonly look?: Look;
}

export interface Origin extends About {
  readonly kind: 'link' | 'file' | 'past';
  /** The moves that `result` and `ending` are about. */
  readonly moves: readonly string[];
}

/** The games that are played one after another on one of the visitor's boards, or from one link or file. */
export interface Series {
  /** The board's name for the visitor's own, and otherwise random. */
  readonly id: string;
  /** `null` for the visitor's own. */
  readonly origin: Origin | null;
  /** The game on show, and then those that were left unfinished. */
  readonly games: readonly KeptGame[];
  /** Whether Undo goes back to the second game, as it does just after New game. */
  readonly canRestore: boolean;
  /** For each opponent, the scores that were cleared and then the current one. */
  readonly scores: Readonly<Partial<Record<string, readonly Score[]>>>;
  /** What has been taken over from an earlier release's items. */
  readonly imported?: {
    readonly game: string | null;
    readonly scores: Readonly<Record<string, Score>>;
  };
}

/** What the game's tag reports. */
export interface GameChange {
  readonly cause: string;
  readonly game: Game;
  readonly undone: readonly string[];
  readonly isByComputer: boolean;
  readonly canRestore: boolean;
}

const games = new WeakMap<GameOptions, Game>();

export function gameOf({ options }: Pick<KeptGame, 'options'>): Game {
  if (!games.has(options)) games.set(options, createGame(options));
  return games.get(options) as Game;
}

export function optionsOf(game: Game): Options {
  const { inARow, first, position, moves } = game;
  return { ...boardOf(game), inARow, first, position, moves };
}

export const resultOf = ({ status, winner }: Game): KeptGame['result'] =>
  status === 'tie' ? status : winner;

/** Whether two games have the same board and the same moves. */
export function isSameGame(one: Options, other: Options): boolean {
  const fields = ['size', 'rule', 'inARow', 'first', 'position', 'moves'] as const;
  return fields.every((field) => String(one[field]) === String(other[field]));
}

export const randomId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export function keptGame(game: Game, opponent: Opponent): KeptGame {
  return {
    id: randomId(),
    date: Date.now(),
    ...opponentOf(opponent),
    options: optionsOf(game),
    undone: [],
    result: resultOf(game),
    scoreIndex: null,
    isPlayed: false,
  };
}

export function newSeries(id: string, game: KeptGame, origin: Origin | null = null): Series {
  return { id, origin, games: [game], canRestore: false, scores: {} };
}

/** Whether the game has more in it than the computer's opening move. */
export function hasBegun(kept: KeptGame): boolean {
  const { moves, plays } = gameOf(kept);
  return kept.undone.length + (kept.opponent === 'friend' ? moves.length : plays.x) > 0;
}

export const isUnfinished = ({ isPlayed, result }: KeptGame): boolean => isPlayed && !result;

/** The chosen opponent, unless that would let the computer move for a person who is playing O. */
export function opponentOnShow({ games: [kept] }: Series, chosen: Opponent): Opponent {
  const isFriendsTurn =
    kept.opponent === 'friend' && kept.isPlayed && gameOf(kept).currentPlayer === 'o';
  return isFriendsTurn ? FRIEND : opponentOf(chosen);
}

/** Gives O, in the game on show, to the chosen opponent. */
export function takeOver(series: Series, chosen: Opponent): Series {
  const [kept, ...others] = series.games;
  const next = {
    ...kept,
    ...opponentOf(chosen),
    scoreIndex: scoresAgainst(series, chosen).length - 1,
  };
  return kept.result ? series : { ...series, games: [next, ...others] };
}

/** Medium and strength 3 share a step of the slider, and so a score. */
export const scoreKey = (opponent: Opponent): string => String(stepOf(opponent) ?? 'friend');

/** The scores against an opponent, of which the last is the current one. */
export function scoresAgainst({ scores }: Series, opponent: Opponent): readonly Score[] {
  return scores[scoreKey(opponent)] ?? [NO_SCORE];
}

export function sum(one: Score, other: Score, sign = 1): Score {
  const total = (side: keyof Score): number => Math.max(0, one[side] + sign * other[side]);
  return { x: total('x'), o: total('o'), tie: total('tie') };
}

/** Adds a game's point to the score that it belongs in, or takes it out. */
function withPoint(series: Series, kept: KeptGame, sign: 1 | -1): Series {
  if (!kept.result) return series;
  const point = { ...NO_SCORE, [kept.result]: 1 };
  const scores = scoresAgainst(series, kept).map((score, index) =>
    index === kept.scoreIndex ? sum(score, point, sign) : score,
  );
  return withScores(series, kept, scores);
}

function withScores(series: Series, opponent: Opponent, scores: readonly Score[]): Series {
  return { ...series, scores: { ...series.scores, [scoreKey(opponent)]: scores } };
}

export function clearScore(series: Series, opponent: Opponent): Series {
  const scores = scoresAgainst(series, opponent);
  const { x, o, tie } = scores[scores.length - 1];
  return x + o + tie === 0 ? series : withScores(series, opponent, [...scores, NO_SCORE]);
}

/** Adds the score that was last cleared to the points that have been won since. */
export function restoreScore(series: Series, opponent: Opponent): Series {
  const scores = scoresAgainst(series, opponent);
  const last = scores.length - 1;
  if (last === 0) return series;
  const games = series.games.map((kept) =>
    scoreKey(kept) === scoreKey(opponent) && kept.scoreIndex === last
      ? { ...kept, scoreIndex: last - 1 }
      : kept,
  );
  return withScores({ ...series, games }, opponent, [
    ...scores.slice(0, -2),
    sum(scores[last - 1], scores[last]),
  ]);
}

/** Puts a game on show. A finished one that it replaces stays in the score and among the past games. */
export function showGame(series: Series, kept: KeptGame): Series {
  const others = series.games.filter((other) => other.id !== kept.id && isUnfinished(other));
  return { ...series, games: [kept, ...others].slice(0, MOST_GAMES), canRestore: false };
}

/** Deletes an unfinished game. If it was on show, an empty board takes its place. */
export function deleteUnfinished(series: Series, kept: KeptGame): Series {
  const others = series.games.filter(({ id }) => id !== kept.id);
  if (series.games[0].id !== kept.id)
    return {
      ...series,
      games: others,
      canRestore: series.canRestore && others[1] === series.games[1],
    };
  const empty = keptGame(createGame({ ...kept.options, moves: [] }), kept);
  return showGame({ ...series, games: others }, empty);
}

/** Takes a deletion back. The game goes on show again if nothing has been played there since. */
export function restoreUnfinished(series: Series, kept: KeptGame): Series {
  if (series.canRestore || hasBegun(series.games[0]))
    return { ...series, games: [...series.games, kept] };
  return showGame(series, kept);
}

/** A choice of who starts applies at once only to a game that has not begun. */
export function letStart(series: Series, { first }: Choices): Series {
  const [kept, ...others] = series.games;
  if (first === 'alternate' || first === kept.options.first || hasBegun(kept)) return series;
  return {
    ...series,
    games: [keptGame(createGame({ ...kept.options, first, moves: [] }), kept), ...others],
  };
}

/** The series after a change on the board, where `opponent` is the one on show. */
export function afterChange(series: Series, change: GameChange, opponent: Opponent): Series {
  const { cause, game, undone, canRestore } = change;
  const [kept, ...others] = series.games;
  if (cause === 'restore') return showGame({ ...series, games: others }, others[0] ?? kept);
  if (cause === 'reset' || cause === 'load') {
    // A second press on New game replaces only the empty board.
    const earlier = series.canRestore ? others : series.games;
    const next = { ...keptGame(game, opponent), undone };
    return canRestore
      ? { ...series, games: [next, ...showGame(series, earlier[0]).games], canRestore }
      : showGame(series, next);
  }

  const move = cause === 'play' && {
    ...opponent,
    date: Date.now(),
    scoreIndex: scoresAgainst(series, opponent).length - 1,
    isPlayed: kept.isPlayed || !change.isByComputer,
  };
  const next = { ...kept, ...move, options: optionsOf(game), undone, result: resultOf(game) };
  const scored = withPoint(withPoint(series, kept, -1), next, 1);
  return series.canRestore && canRestore
    ? { ...scored, games: [next, ...others] }
    : showGame(scored, next);
}
