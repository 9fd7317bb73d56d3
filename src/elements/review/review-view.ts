import { isSolvable, type Finding } from '../../game/computer/review.js';
import { opponentOf, playerOfMove, replay } from '../../game/game.js';
import type { Game } from '../../game/types.js';
import { format } from '../language/format.js';
import type { AllMessages } from '../language/messages.js';
import { ICONS } from '../theme/drawings.js';
import type { Button, ReviewView, Names, GameView } from '../view/view.js';
import type { ReviewSnapshot } from './review-controller.js';

export interface ReviewActions {
  readonly go: (move: number) => void;
  readonly close: () => void;
  /** Goes back to the position before a move. Absent where that cannot be done. */
  readonly tryAgain?: (move: number) => void;
}

/** The view as a review shows it: one move of the game, and what was wrong with it. */
export function reviewView(
  view: GameView,
  snapshot: ReviewSnapshot,
  messages: AllMessages,
  { go, close, tryAgain }: ReviewActions,
): GameView & { review: ReviewView } {
  const { game, findings, move } = snapshot.context;
  const isExamining = snapshot.matches('examining');
  const finding = findings.find(({ mistake }) => mistake.move === move);
  const { kind, better, line = [] } = finding?.mistake ?? {};
  // A missed win starts from before the move, and an allowed one from after it.
  const shown = game.moves.slice(0, kind === 'missed-win' ? move : move + 1);

  const button = (
    part: string,
    icon: string,
    label: string,
    isEnabled: boolean,
    press: () => void,
  ): Button => ({
    part,
    icon,
    label,
    isEnabled: isEnabled && !isExamining,
    press,
  });
  const controls = [
    button('previous', ICONS.previous, messages.previous, move > 0, () => go(move - 1)),
    button('next', ICONS.next, messages.next, move < game.moves.length - 1, () => go(move + 1)),
    ...(tryAgain
      ? [
          button('try-again', ICONS.undo, messages.tryAgain, move >= 0 && !view.isDisabled, () =>
            tryAgain(move),
          ),
        ]
      : []),
    {
      part: 'close-review',
      icon: ICONS.close,
      label: messages.close,
      isEnabled: true,
      press: close,
    },
  ];

  return {
    ...view,
    game: isExamining ? game : replay(game, shown),
    status: isExamining
      ? messages.reviewing
      : comment(game, move, finding, findings.length, view.names, messages),
    note: undefined,
    hint: undefined,
    isPlayable: false,
    isAwaitingTurn: false,
    isModalOpen: false,
    controls,
    review: {
      moves: game.moves.map((square, index) => ({
        square,
        player: playerOfMove(game, index),
        isMistake: findings.some(({ mistake }) => mistake.move === index),
      })),
      current: move,
      isExamining,
      go,
      better,
      mistake: finding && game.moves[move],
      outcome: finding && replay(game, [...shown, ...line]),
    },
  };
}

function comment(
  game: Game,
  move: number,
  finding: Finding | undefined,
  total: number,
  names: Names,
  messages: AllMessages,
): string {
  if (move < 0) return messages.noMoves;
  const [square, player] = [game.moves[move], playerOfMove(game, move)];
  if (!finding) {
    const played = format(messages.played, { square, name: names[player] });
    return total > 0
      ? played
      : `${isSolvable(game) ? messages.noMistakes : messages.noneFound} ${played}`;
  }

  const { kind, better, line } = finding.mistake;
  // A forced win in three moves is a mark with two threats, one block, and the other threat.
  const allowed =
    { 1: messages.allowedWin, 3: messages.allowedFork }[line.length] ?? messages.allowedAttack;
  const remedy = { win: messages.wouldWin, tie: messages.wouldTie, unknown: messages.wouldResist };
  return [kind === 'missed-win' ? messages.missedWin : allowed, remedy[finding.outlook]]
    .map((sentence) => format(sentence, { square, better, name: names[opponentOf(player)] }))
    .join(' ');
}
