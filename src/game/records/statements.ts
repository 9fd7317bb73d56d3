// What a record says of its rule and its result. What cannot be understood is refused, and never skipped.
import { GameError, quote } from '../error.js';
import { opponentOf } from '../game.js';
import type { Game, Player, Rule } from '../types.js';
import { badRecord, ruleNamed, type GameRecord } from './record.js';

type Result = GameRecord['result'];

/** The game's own names, its openings, and the rules of Go that an editor writes by default. */
const NO_ONE_RULE =
  /^[\s?-]*$|go-?moku|gobang|five|in.a.row|tic.?tac|五[子目]|swap|^(long )?pro$|default|none|unknown|japan|chin|korea|^(aga|nz|goe|ing)$|tromp/i;

/** `given` is the caller's, for a record that names none, or none that is known here. */
export function statedRule(text = '', given?: Rule | null): Rule | undefined {
  const rule = ruleNamed(text) ?? given ?? undefined;
  if (rule || NO_ONE_RULE.test(text.slice(0, 200))) return rule;
  const message = `The record’s rule, ${quote(text)}, is not known: say which to read it under.`;
  throw new GameError('bad-record', message, { reason: 'no-rule' });
}

const OPEN = /^([*?-]*|void|none|unknown|unfinished|ongoing|playing|in ?progress|no result|未.*)$/;
const TIE = /^(0|=|draw\w*|tied?|jigo|(1\/2|½|0\.5) ?[-:] ?(1\/2|½|0\.5))$|[和平]|引き?分|満局/;
const BLACK = /^(b(?![a-z])|black|[黑黒])/;
const WHITE = /^(w(?![a-z])|white|白)/;
const LOSES = /^[^+]*?(resign|los[et]|forfeit|[负負败敗]|认输|投了|禁手$|超时$)/;
const WINS = /\+|w[io]n|[胜勝]/;

/**
 * The result that some words give, where `black` is Black's mark. A score such as 1-0 is for Black first.
 * Words that say nothing known are refused, unless the board shows how the game ended.
 */
export function statedResult(text = '', game: Game, black: Player = 'x'): Result {
  const words = text.slice(0, 200).trim().toLowerCase().replace('–', '-');
  if (OPEN.test(words)) return null;
  if (TIE.test(words)) return 'tie';
  const isBlack = BLACK.test(words) || /^1 ?[-:] ?0$/.test(words);
  if (isBlack || WHITE.test(words) || /^0 ?[-:] ?1$/.test(words)) {
    // In "White wins, Black resigns" the first verb is the first player's.
    const loses = LOSES.test(words) && !WINS.test(LOSES.exec(words)?.[0] ?? '');
    return isBlack === loses ? opponentOf(black) : black;
  }
  if (game.status !== 'playing') return null;
  throw badRecord(`The record’s result, ${quote(text)}, is not known.`);
}

/** With no rule, a line of six wins. If the record says that it lost, it was a foul. */
export function refuseHiddenFoul(game: Game, result: Result | undefined, rule?: Rule): void {
  if (rule || !game.winner || result !== opponentOf(game.winner) || game.inARow !== 5) return;
  if (game.line.length === 5 || game.winner !== (game.position ? 'x' : game.first)) return;
  const message = `The record says that ${game.winner.toUpperCase()} lost by the move that makes a line. It states no rule, and may be under renju.`;
  throw new GameError('bad-record', message, { reason: 'no-rule' });
}
