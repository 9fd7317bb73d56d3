import type { Finding } from '../../../game/computer/review.js';
import { isSolvable } from '../../../game/computer/solver.js';
import { opponentOf, playerOfMove, replay } from '../../../game/game.js';
import type { Game } from '../../../game/types.js';
import type { Look } from '../../board/board.js';
import { format } from '../../locales/format.js';
import type { Button, View } from '../../panel/view.js';
import type { AllMessages } from '../../locales/messages.js';
import { ICONS } from '../../theme/drawings.js';
import { moveList } from '../../panel/move-list.js';
import type { ReviewContext, ReviewSnapshot } from './review-machine.js';

export interface ReviewActions {
  readonly go: (move: number) => void;
  /** Plays the winning line out, or pauses it. */
  readonly toggleLine: () => void;
  readonly close: () => void;
  /** Goes back to the position before a move. Absent where that cannot be done. */
  readonly tryAgain?: (move: number) => void;
}

/** The view as a review shows it: one move and what was better, and then on request the win. */
export function reviewView(view: View, snapshot: ReviewSnapshot, actions: ReviewActions): View {
  const { messages } = view;
  const { game, move, step } = snapshot.context;
  const finding = findingIn(snapshot.context);
  // The first finding is on show while the search for earlier ones goes on.
  const isExamining = snapshot.matches('examining') && !finding;
  const { kind, line = [] } = finding?.mistake ?? {};
  // A missed win starts from before the move, and an allowed one from after it.
  const before = game.moves.slice(0, kind === 'missed-win' ? move : move + 1);
  const linePlayed = line.slice(0, step);
  const shown = isExamining ? game : replay(game, [...before, ...linePlayed]);

  return {
    ...view,
    showing: 'review',
    game: shown,
    status: isExamining
      ? messages.reviewing
      : step > 0
        ? lineComment(shown, view)
        : comment(snapshot.context, finding, view),
    note: view.isQuestion
      ? view.note
      : step > 0
        ? format(messages.winningLine, { line: linePlayed.join(', ') })
        : undefined,
    numbered: linePlayed,
    overlays: [],
    inPlaceOfScore: moveList(snapshot, messages, actions.go),
    isPlayable: false,
    isAwaitingTurn: false,
    isModalOpen: false,
    controls: buttonsOf(view, snapshot, actions),
  };
}

/** The mistake on show and the better move, until the line is played out. */
export function reviewLooks({ context }: ReviewSnapshot, messages: AllMessages): Look[] {
  const { game, move, step } = context;
  const better = findingIn(context)?.mistake.better;
  if (!better || step > 0) return [];
  const ghost = playerOfMove(game, move);
  return [
    { square: game.moves[move], ghost, style: 'mistake', label: messages.mistakeSquare },
    { square: better, ghost, part: 'hinted', label: messages.betterSquare },
  ];
}

function findingIn({ findings, move }: ReviewContext): Finding | undefined {
  return findings.find(({ mistake }) => mistake.move === move);
}

function buttonsOf(
  { isDisabled, isQuestion, controls, messages }: View,
  snapshot: ReviewSnapshot,
  { go, toggleLine, tryAgain, close }: ReviewActions,
): Button[] {
  const { game, move, findings } = snapshot.context;
  const isShowing = snapshot.matches('showing');
  const button = (
    part: string,
    icon: string,
    label: string,
    isEnabled: boolean,
    press: () => void,
  ): Button => ({ part, icon, label, isEnabled: isEnabled && isShowing, press });
  const [icon, label] = snapshot.matches({ showing: 'playing' })
    ? [ICONS.pause, messages.pause]
    : [ICONS.play, messages.showWin];
  const canRetry = move >= 0 && !isDisabled;
  return [
    button('previous', ICONS.previous, messages.previous, move > 0, () => go(move - 1)),
    button('next', ICONS.next, messages.next, move < game.moves.length - 1, () => go(move + 1)),
    ...(tryAgain
      ? [button('try-again', ICONS.undo, messages.tryAgain, canRetry, () => tryAgain(move))]
      : []),
    // A friend's question is answered without leaving the review.
    ...(isQuestion ? controls : []),
    ...(findings.length > 0 && !isQuestion
      ? [button('show-win', icon, label, snapshot.can({ type: 'toggleLine' }), toggleLine)]
      : []),
    {
      part: 'close-review',
      icon: ICONS.close,
      label: messages.close,
      isEnabled: true,
      press: close,
    },
  ];
}

function lineComment(game: Game, { names, messages, explain }: View): string {
  const last = game.moves.length - 1;
  const played = format(messages.played, {
    square: game.moves[last],
    name: names[playerOfMove(game, last)],
  });
  const result = game.winner && format(messages.win, { name: names[game.winner] });
  return [played, explain?.(game), result].filter(Boolean).join(' ');
}

function comment(
  { game, move, findings, lostFrom }: ReviewContext,
  finding: Finding | undefined,
  { names, messages, explain }: View,
): string {
  if (move < 0) return messages.noMoves;
  const [square, player] = [game.moves[move], playerOfMove(game, move)];
  if (!finding) {
    const about = (text: string): string => format(text, { square, name: names[player] });
    const isExplained = findings.some(({ mistake }) => mistake.move === move - 2);
    if (move === lostFrom && !isExplained) return about(messages.lostFrom);
    const none = isSolvable(game) ? messages.noMistakes : messages.noneFound;
    return findings.length > 0 ? about(messages.played) : `${none} ${about(messages.played)}`;
  }

  const { kind, better, line } = finding.mistake;
  const foul = line.length === 0 && explain?.(game);
  // A forced win in three moves is a mark with two threats, one block, and the other threat.
  const allowed =
    { 1: messages.allowedWin, 3: messages.allowedFork }[line.length] ?? messages.allowedAttack;
  const remedy = { win: messages.wouldWin, tie: messages.wouldTie, unknown: messages.wouldResist };
  const say = (text: string): string =>
    format(text, { square, better, name: names[opponentOf(player)] });
  return `${foul || say(kind === 'missed-win' ? messages.missedWin : allowed)} ${say(remedy[finding.outlook])}`;
}
