import { playerOfMove } from '../../game/game.js';
import { longRuns } from '../../game/lines.js';
import { locate } from '../../game/squares.js';
import type { Foul, Game, Player } from '../../game/types.js';
import { format } from './format.js';
import type { AllMessages } from './messages.js';

export function goalText(
  { rule = 'free', inARow }: Pick<Game, 'rule' | 'inARow'>,
  messages: AllMessages,
): string {
  const { goal, goalExact, goalCaro, goalRenju } = messages;
  return format({ free: goal, exact: goalExact, caro: goalCaro, renju: goalRenju }[rule], {
    count: inARow,
  });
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
