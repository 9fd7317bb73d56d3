// What the engine has found for the position on show and for the main line, and what it has yet to do.
import { gameIn } from '../elements/tree/reading.js';
import { play, type AnalysedMove, type Game, type GameTree, type Mistake } from '../game/index.js';
import { continued, squaresOf } from '../game/tree/tree.js';
import type { AnalysisContext } from './context.js';

/** Stepping back to one of this many positions needs no new search. It is more than a line can have. */
const MOST_KEPT = 500;

/** On a board of up to this many squares, the graph takes no time, and so comes before the position's moves. */
const QUICKLY_SOLVED = 16;

/** Equal games have the same key, though an edit has made new objects of them. */
export function keyOf({ columns, rows, inARow, rule, first, position, moves }: Game): string {
  return [columns, rows, inARow, rule, first, position, moves].join(' ');
}

/** A copy with one more entry. If it is full, the oldest goes, unless that is one of `needed`. */
export function withEntry<T>(
  map: ReadonlyMap<string, T>,
  game: Game,
  value: T,
  needed: readonly Game[] = [],
): Map<string, T> {
  const copy = new Map(map).set(keyOf(game), value);
  if (copy.size <= MOST_KEPT) return copy;
  const kept = new Set([game, ...needed].map(keyOf));
  copy.delete([...copy.keys()].find((key) => !kept.has(key)) as string);
  return copy;
}

/** The latest list for the position on show. A game that is over has no moves. */
export function ratedMovesIn(context: AnalysisContext): AnalysedMove[] | null {
  const game = context.draft ? null : gameIn(context);
  return (game && context.ratings.get(keyOf(game))?.moves) ?? null;
}

export function isRated(context: AnalysisContext): boolean {
  const game = gameIn(context);
  return !game || Boolean(context.ratings.get(keyOf(game))?.isFinal);
}

const mainLines = new WeakMap<GameTree, Game[]>();

/** The position before the first move, and after each move of the main line. */
export function positionsOf(tree: GameTree): Game[] {
  if (!mainLines.has(tree)) {
    const games = [tree.game];
    for (const square of squaresOf(continued(tree.root)))
      games.push(play(games[games.length - 1], square));
    mainLines.set(tree, games);
  }
  return mainLines.get(tree) as Game[];
}

/** The main line's mistakes, once it has been reviewed. */
export function mistakesIn({ tree, review }: AnalysisContext): readonly Mistake[] | undefined {
  const end = tree && (positionsOf(tree).at(-1) as Game);
  return end && review?.key === keyOf(end) ? review.mistakes : undefined;
}

export interface Task {
  readonly kind: 'position' | 'graph';
  readonly game: Game;
}

/** What the engine should be doing now, if anything. */
export function taskIn(context: AnalysisContext): Task | undefined {
  const { tree, maySearch, draft } = context;
  if (!tree || !maySearch || draft) return undefined;
  const position = isRated(context)
    ? undefined
    : ({ kind: 'position', game: gameIn(context) as Game } as const);
  const graph = mistakesIn(context)
    ? undefined
    : ({ kind: 'graph', game: positionsOf(tree).at(-1) as Game } as const);
  return tree.game.columns * tree.game.rows <= QUICKLY_SOLVED
    ? (graph ?? position)
    : (position ?? graph);
}
