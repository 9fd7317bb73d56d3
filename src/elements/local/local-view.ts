import type { Player } from '../../game/types.js';
import { playsFor } from '../../machine/match.js';
import { format } from '../language/format.js';
import type { AllMessages } from '../language/messages.js';
import { ICONS } from '../theme/drawings.js';
import type { Button, GameView } from '../view/view.js';
import { statusText } from '../announcements/sentences.js';
import { isThinking, type GameSnapshot } from './game-controller.js';
import type { PageSettings } from './local-settings.js';

/** What the buttons call. */
export type Actions = Readonly<Record<'new-game' | 'undo' | 'redo' | 'hint', () => unknown>>;

/** What there is to see in a state of the machine. */
export function viewOf(
  snapshot: GameSnapshot,
  { xName, oName, disabled, noModal, noHint, noUndo, noReview }: PageSettings,
  messages: AllMessages,
  actions: Actions,
): GameView {
  const { game, score, setup, hint, lastChange } = snapshot.context;
  const isPlayable = !disabled && !isThinking(snapshot) && game.status === 'playing';

  const nameOf = (player: Player): string => {
    const letter = player.toUpperCase();
    if (setup.computer === 'both') return `${messages.computer} ${letter}`;
    return playsFor(setup.computer, player) ? messages.computer : letter;
  };
  const names = { x: xName ?? nameOf('x'), o: oName ?? nameOf('o') };

  const cardOf = (player: Player): string => {
    if (playsFor(setup.computer, player)) return nameOf(player);
    return setup.computer ? messages.you : format(messages.player, { mark: nameOf(player) });
  };
  const isOver = game.status !== 'playing';

  const button = (part: keyof Actions, label: string, isPossible: boolean): Button => ({
    part,
    icon: ICONS[part],
    label,
    isEnabled: !disabled && isPossible,
    press: actions[part],
  });
  const steps = [
    button('undo', messages.undo, snapshot.can({ type: 'undo' })),
    button('redo', messages.redo, snapshot.can({ type: 'redo' })),
  ];
  const hintButton = {
    ...button('hint', messages.hint, isPlayable),
    isBusy: hint?.status === 'searching',
    // Review takes its place.
    isHidden: isOver && !noReview,
  };

  return {
    game,
    score,
    lastChange,
    names,
    cards: { x: xName ?? cardOf('x'), o: oName ?? cardOf('o') },
    isOver,
    winner: game.winner,
    status: statusText(game, isThinking(snapshot), names, messages),
    hint: hint?.status === 'found' ? hint.square : undefined,
    isPlayable,
    isAwaitingTurn: !disabled && isThinking(snapshot),
    isModalOpen: snapshot.hasTag('announcing') && !noModal,
    isDisabled: disabled,
    controls: [
      button('new-game', messages.newGame, true),
      ...(noUndo ? [] : steps),
      ...(noHint ? [] : [hintButton]),
    ],
  };
}
