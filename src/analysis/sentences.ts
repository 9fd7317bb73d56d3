import { format } from '../elements/locales/format.js';
import { foulText } from '../elements/locales/rule-messages.js';
import { isSolvable } from '../game/computer/solver.js';
import { opponentOf, playerOfMove } from '../game/game.js';
import type { AnalysedMove } from '../game/index.js';
import { ratedMovesIn } from './findings.js';
import type { AllAnalysisMessages } from './messages.js';
import type { AnalysisView } from './view.js';

/** Only a proof is shown as 0 or 100. */
export function percentOf(chance: number): number {
  return Math.min(99, Math.max(1, Math.round(100 * chance)));
}

/** What a move leads to, for the side that makes it: "wins in 3", or "62%". */
export function verdictOf(
  { outcome, winIn, chance }: AnalysedMove,
  messages: AllAnalysisMessages,
): string {
  if (!outcome) return format(messages.percent, { percent: percentOf(chance) });
  return format(messages[`${outcome}Move`], { count: winIn ?? 0 });
}

/** Whose turn it is, or how the game has ended. */
export function turnText({ game, names, messages }: AnalysisView): string {
  if (game.foul) {
    const name = names[playerOfMove(game, game.moves.length - 1)];
    return format(messages.fouled, { name, foul: foulText(game.foul, messages) });
  }
  if (game.winner) return format(messages.win, { name: names[game.winner] });
  return game.currentPlayer
    ? format(messages.turn, { name: names[game.currentPlayer] })
    : messages.tie;
}

/** Who is ahead, and by how much. */
export function evaluationText({ snapshot, game, names, messages }: AnalysisView): string {
  const mover = game.currentPlayer;
  if (!mover) return '';
  const moves = ratedMovesIn(snapshot.context) ?? [];
  const best = moves.at(0);
  // While a small board is being solved, the best move so far says nothing of the position.
  if (!best || (isSolvable(game) && moves.some(({ outcome }) => !outcome)))
    return messages.searching;
  const name = names[best.chance >= 0.5 ? mover : opponentOf(mover)];
  if (best.outcome === 'tie') return isSolvable(game) ? messages.tieAhead : messages.even;
  if (best.outcome) return format(messages.winAhead, { name, count: best.winIn ?? 0 });
  const percent = percentOf(Math.max(best.chance, 1 - best.chance));
  return percent === 50 ? messages.even : `${name}: ${format(messages.percent, { percent })}`;
}

/** What a screen reader is told when the search of a position has ended. */
export function analysisSpeech(view: AnalysisView): string {
  const { snapshot, messages } = view;
  const best = ratedMovesIn(snapshot.context)?.at(0);
  return best
    ? `${evaluationText(view)}. ${format(messages.bestMove, { square: best.square })}`
    : '';
}
