import { playerOfMove } from '../../game/game.js';
import { longRuns } from '../../game/lines.js';
import { RULES, ruleSet } from '../../game/rules/rules.js';
import { locate } from '../../game/squares.js';
import type { Foul, Game, Player, Rule } from '../../game/types.js';
import type * as en from './en.js';
import { format } from './format.js';

type GoalKey = 'goal' | `goal${Capitalize<Exclude<Rule, 'free'>>}`;
type GameMessages = Readonly<typeof en.game>;

export type RuleMessages = Readonly<Record<GoalKey, string>>;

/** The key of a rule's goal in `messages`: `goalCaro`, and so on. */
function goalKey(rule: Rule): GoalKey {
  return rule === 'free' ? 'goal' : (`goal${rule[0].toUpperCase()}${rule.slice(1)}` as GoalKey);
}

/** Each rule's goal, in English. */
export const GOALS = Object.fromEntries(
  RULES.map((rule) => [goalKey(rule), ruleSet(rule).goal]),
) as RuleMessages;

export function goalText(
  { rule = 'free', inARow }: Pick<Game, 'rule' | 'inARow'>,
  messages: RuleMessages,
): string {
  return format(messages[goalKey(rule)], { count: inARow });
}

export function foulText(
  foul: Foul,
  {
    overline,
    doubleFour,
    doubleThree,
  }: Pick<GameMessages, 'overline' | 'doubleFour' | 'doubleThree'>,
): string {
  return { overline, 'double-four': doubleFour, 'double-three': doubleThree }[foul];
}

/** Why the last move was a foul, or why the line that it made does not win. */
export function rulingText(
  game: Game,
  names: Readonly<Record<Player, string>>,
  messages: GameMessages,
): string | undefined {
  const last = game.moves.length - 1;
  if (game.foul)
    return format(messages.fouled, {
      name: names[playerOfMove(game, last)],
      foul: foulText(game.foul, messages),
    });
  if (!game.rule || game.winner || last < 0) return undefined;
  const [run] = longRuns(game, locate(game, game.moves[last]));
  return (
    run &&
    format(run.flaw === 'blocked' ? messages.blockedLine : messages.tooLong, { count: game.inARow })
  );
}
