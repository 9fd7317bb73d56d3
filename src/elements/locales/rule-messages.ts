import { playerOfMove } from '../../game/game.js';
import { longRuns } from '../../game/lines.js';
import { RULES, ruleSet } from '../../game/rules/rules.js';
import { locate } from '../../game/squares.js';
import type { Foul, Game, Player, Rule } from '../../game/types.js';
import { format } from './format.js';
import type { AllMessages } from './messages.js';

type GoalKey = `goal${Capitalize<Exclude<Rule, 'free'>>}`;

/** A rule brings its own English goal. Its key in `messages` is `goalCaro`, and so on. */
const goalKey = (rule: Rule): GoalKey | 'goal' =>
  rule === 'free' ? 'goal' : (`goal${rule[0].toUpperCase()}${rule.slice(1)}` as GoalKey);

export const TEXTS = {
  ...(Object.fromEntries(RULES.map((rule) => [goalKey(rule), ruleSet(rule).goal])) as Record<
    GoalKey,
    string
  >),
  tooLong: 'That line is too long: it takes exactly {count}.',
  blockedLine: 'That line is blocked at both ends, so it does not win.',
  overline: 'six or more in a row',
  doubleFour: 'two fours at once',
  doubleThree: 'two open threes at once',
  forbiddenSquare: '{label}, forbidden: {foul}',
  forbidden: '{square} is forbidden: it makes {foul}.',
  fouled: '{name} lost by making {foul}.',
};

declare module './messages.js' {
  interface AllMessages extends Readonly<typeof TEXTS> {}
}

export function goalText(
  { rule = 'free', inARow }: Pick<Game, 'rule' | 'inARow'>,
  messages: AllMessages,
): string {
  return format(messages[goalKey(rule)] ?? ruleSet(rule).goal, { count: inARow });
}

export function foulText(foul: Foul, { overline, doubleFour, doubleThree }: AllMessages): string {
  return { overline, 'double-four': doubleFour, 'double-three': doubleThree }[foul];
}

/** What the rule made of the last move, if it is not what the board seems to show. */
export function rulingText(
  game: Game,
  names: Readonly<Record<Player, string>>,
  messages: AllMessages,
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
