import { html, type TemplateResult } from 'lit';
import type { Finding } from '../../../game/computer/review.js';
import { isSolvable } from '../../../game/computer/solver.js';
import { opponentOf, playerOfMove, replay } from '../../../game/game.js';
import type { Game } from '../../../game/types.js';
import type { CellDecoration } from '../../board/board.js';
import { format } from '../../locales/format.js';
import type { AllMessages } from '../../locales/messages.js';
import { rulingText } from '../../locales/rule-messages.js';
import type { Button } from '../../panel/buttons.js';
import { renderMoveList } from '../../panel/move-list.js';
import type { View } from '../../panel/view.js';
import { sideNames } from '../../picture/look.js';
import { ICONS } from '../../theme/drawings.js';
import { forbiddenDecorations } from '../fouls/foul-controller.js';
import type { ReviewContext, ReviewSnapshot } from './review-machine.js';

interface ReviewActions {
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
  const ending = move === game.moves.length - 1 && view.ending;
  const comment =
    step > 0
      ? lineComment(shown, view)
      : [moveComment(snapshot.context, finding, view), ending].filter(Boolean).join(' ');
  const lineNote =
    step > 0 ? format(messages.winningLine, { line: linePlayed.join(', ') }) : undefined;

  return {
    ...view,
    isReviewing: true,
    game: shown,
    status: isExamining ? messages.reviewing : comment,
    note: view.isQuestion ? view.note : lineNote,
    numbered: linePlayed,
    decorations: [
      ...forbiddenDecorations(shown, messages),
      ...mistakeDecorations(snapshot, messages),
    ],
    overlays: [],
    moveList: renderMoves(snapshot, view, actions.go),
    isPlayable: false,
    isAwaitingTurn: false,
    isModalOpen: false,
    buttons: buttonsOf(view, snapshot, actions),
  };
}

/** The mistake on show and the better move, until the line is played out. */
function mistakeDecorations({ context }: ReviewSnapshot, messages: AllMessages): CellDecoration[] {
  const { game, move, step } = context;
  const better = findingIn(context)?.mistake.better;
  if (!better || step > 0) return [];
  const ghost = playerOfMove(game, move);
  return [
    { square: game.moves[move], ghost, style: 'mistake', label: messages.mistakeSquare },
    { square: better, ghost, part: 'hinted', label: messages.betterSquare },
  ];
}

/** The list of moves with its mistakes marked, or a progress bar until they are all known. */
function renderMoves(
  snapshot: ReviewSnapshot,
  { black, messages }: View,
  go: (move: number) => void,
): TemplateResult {
  const { game, findings, examined, move } = snapshot.context;
  if (snapshot.matches('examining')) {
    // WebKit keeps a progress bar low whatever its styles say, so a box holds the list's place.
    return html`<div class="progress">
      <progress aria-label=${messages.review} max=${game.moves.length} value=${examined}></progress>
    </div>`;
  }
  const describe = (index: number): { label: string; isMistake: boolean } => {
    const mark = sideNames(black, messages)[playerOfMove(game, index)];
    const label = `${index + 1}. ${format(messages.markedSquare, { square: game.moves[index], mark })}`;
    const isMistake = findings.some(({ mistake }) => mistake.move === index);
    return { label: isMistake ? format(messages.mistakeSquare, { label }) : label, isMistake };
  };
  return renderMoveList({ game, label: messages.moves, current: move, describe, onPick: go });
}

function findingIn({ findings, move }: ReviewContext): Finding | undefined {
  return findings.find(({ mistake }) => mistake.move === move);
}

function buttonsOf(
  { isDisabled, isQuestion, buttons, messages }: View,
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
  const isPlaying = snapshot.matches({ showing: 'playing' });
  const icon = isPlaying ? ICONS.pause : ICONS.play;
  const label = isPlaying ? messages.pause : messages.showWin;
  const canRetry = move >= 0 && !isDisabled;
  return [
    button('previous', ICONS.previous, messages.previous, move > 0, () => go(move - 1)),
    button('next', ICONS.next, messages.next, move < game.moves.length - 1, () => go(move + 1)),
    ...(tryAgain
      ? [button('try-again', ICONS.undo, messages.tryAgain, canRetry, () => tryAgain(move))]
      : []),
    // A friend's question is answered without leaving the review.
    ...(isQuestion ? buttons : []),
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

function lineComment(game: Game, { names, messages }: View): string {
  const last = game.moves.length - 1;
  const played = format(messages.played, {
    square: game.moves[last],
    name: names[playerOfMove(game, last)],
  });
  const result = game.winner && format(messages.win, { name: names[game.winner] });
  return [played, rulingText(game, names, messages), result].filter(Boolean).join(' ');
}

function moveComment(
  { game, move, findings, lostFrom }: ReviewContext,
  finding: Finding | undefined,
  { names, messages }: View,
): string {
  if (move < 0) return messages.noMoves;
  const square = game.moves[move];
  const player = playerOfMove(game, move);
  if (!finding) {
    const about = (text: string): string => format(text, { square, name: names[player] });
    const isExplained = findings.some(({ mistake }) => mistake.move === move - 2);
    if (move === lostFrom && !isExplained) return about(messages.lostFrom);
    const none = isSolvable(game) ? messages.noMistakes : messages.noneFound;
    return findings.length > 0 ? about(messages.played) : `${none} ${about(messages.played)}`;
  }

  const { kind, better, line } = finding.mistake;
  const foul = line.length === 0 && rulingText(game, names, messages);
  const attack =
    finding.allowsFork && line.length === 3 ? messages.allowedFork : messages.allowedAttack;
  const allowed = line.length === 1 ? messages.allowedWin : attack;
  const remedy = { win: messages.wouldWin, tie: messages.wouldTie, unknown: messages.wouldResist };
  const say = (text: string): string =>
    format(text, { square, better, name: names[opponentOf(player)] });
  return `${foul || say(kind === 'missed-win' ? messages.missedWin : allowed)} ${say(remedy[finding.outlook])}`;
}
