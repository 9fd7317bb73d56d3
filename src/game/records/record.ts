import { attempt, GameError } from '../error.js';
import { startingMarks } from '../set-up.js';
import { emptyGame, endingOf, gameOf, playerOfMove } from '../game.js';
import { readRules } from '../options.js';
import { RULES, ruleSet } from '../rules/rules.js';
import { isOnBoard, locate, squareName } from '../squares.js';
import type { Game, GameOptions, Player, Point, Rule, Rules } from '../types.js';

export type RecordOptions = Pick<GameOptions, 'size' | 'inARow' | 'first' | 'rule'>;

export interface GameRecord {
  readonly game: Game;
  /** As the record states it, or else as the board shows. */
  readonly result: Player | 'tie' | null;
  readonly names: { readonly x: string | null; readonly o: string | null };
  /** Why a game has a result that its board does not show, if the record says. */
  readonly ending?: 'resigned' | 'time' | 'agreed';
}

/** A game of a file, with what only a tag or a tree needs. */
export interface FoundGame {
  readonly record: GameRecord;
  /** As the record writes them. */
  readonly date?: string;
  readonly round?: string;
  /** The game's own text, in a format that may have variations and comments. */
  readonly sgf?: string;
  readonly list?: string;
}

/** A game that has been found in a file. Calling it reads the game, or throws a `GameError`. */
export type Entry = () => FoundGame;

export interface RecordedMove {
  readonly point: Point;
  readonly player?: Player;
  /** As the record wrote it, for an error message. */
  readonly text: () => string;
}

/** In bytes or characters. */
export const LARGEST_RECORD = 5_000_000;
export const MOST_GAMES = 20_000;
/** One more than the largest board has squares. No reader keeps more moves than it takes to refuse them. */
export const MOST_MOVES = 401;
const LONGEST_NAME = 200;

export function badRecord(message: string): GameError {
  return new GameError('bad-record', message);
}

export function resultOnBoard({ status, winner }: Game): GameRecord['result'] {
  return status === 'tie' ? status : winner;
}

export function recordOf(
  game: Game,
  stated?: GameRecord['result'],
  x?: string,
  o?: string,
): GameRecord {
  const nameOf = (name = ''): string | null =>
    name.slice(0, LONGEST_NAME).replace(/\s+/g, ' ').trim() || null;
  return { game, result: stated ?? resultOnBoard(game), names: { x: nameOf(x), o: nameOf(o) } };
}

/** The rule that some text names, in words or by Gomocup's number. "Gomoku" names no one rule. */
export function ruleNamed(text = ''): Rule | undefined {
  const name = text.slice(0, LONGEST_NAME).trim().toLowerCase();
  // Some programs name the rule and then an opening of renju's, which is not the rule then.
  const [, basic = name] = /basicrule(standard|freestyle)/.exec(name) ?? [];
  // The later rules are the more particular ones: "standard renju" is renju.
  return [...RULES].reverse().find((rule) => ruleSet(rule).recordNames.test(basic));
}

/** What to add to the refusal of a move after a win, if under another rule that is no win. */
export function otherRuleHint(game: Game): string {
  const others = RULES.filter((rule) => !ruleSet(rule).needsFive || game.inARow === 5);
  const continuesAfter = (rule: Rule): boolean =>
    !endingOf({ ...game, rule }, game.board, locate(game, game.moves.at(-1))).line;
  const rule = others.find(continuesAfter);
  return rule ? ` The record states no rule, and may be under another, such as ${rule}.` : '';
}

/**
 * Plays a record's moves. Whatever the rules refuse is a fault of the record. A file may hold
 * thousands of games, so it marks one board, and makes no `Game` until the end.
 */
export function gameFrom(
  options: RecordOptions & Pick<GameOptions, 'position'>,
  moves: readonly RecordedMove[],
): Game {
  const inARow = options.inARow ?? (ruleSet(options.rule).needsFive ? 5 : null);
  const rules = attempt((): Rules => emptyGame(readRules({ ...options, inARow })));
  if (rules instanceof GameError)
    throw badRecord(`The record’s board cannot be used: ${rules.message}`);

  const board = startingMarks(rules);
  const played: string[] = [];
  let last: Point | undefined;
  for (const [index, { point, player, text }] of moves.entries()) {
    const refuse = (cause: string, hint = ''): GameError =>
      new GameError(
        'bad-record',
        `Move ${index + 1}, ${text()}, ${cause}.${hint}`,
        hint ? { reason: 'no-rule' } : {},
      );
    const { line, foul } = endingOf(rules, board, last);
    if (line && !last) throw refuse('comes after the win: the stones that are set up have a line');
    if (line ?? foul) {
      const game = gameOf(rules, board, played, last);
      const mover = playerOfMove(rules, index - 1).toUpperCase();
      const cause = foul
        ? `${mover} made a foul (${foul})`
        : `${mover} had ${rules.inARow} in a row`;
      throw refuse(
        `comes after the win: ${cause} at move ${index}`,
        options.rule ? '' : otherRuleHint(game),
      );
    }
    if (player && player !== playerOfMove(rules, index))
      throw refuse('is by the player who has just moved');
    if (!isOnBoard(rules, point)) throw refuse(`is off the ${rules.columns}x${rules.rows} board`);
    if (board[point.row][point.col]) throw refuse('is on a square that is taken');
    board[point.row][point.col] = playerOfMove(rules, index);
    played.push(squareName(rules, (last = point)));
  }
  return gameOf(rules, board, played, last);
}
