import type { Player } from '../../game/types.js';
import { playsFor } from '../../machine/match.js';
import type { TicTacToeMachineEvent } from '../../machine/types.js';
import { format } from '../language/format.js';
import type { Messages } from '../language/messages.js';
import { ICONS } from '../theme/drawings.js';
import type { Button, GameView } from '../view/view.js';
import { statusText } from '../announcements/sentences.js';
import { isThinking, type GameSnapshot } from './game-controller.js';
import type { PageSettings } from './local-settings.js';

/** What there is to see in a state of the machine. */
export function viewOf(
  snapshot: GameSnapshot,
  { xName, oName, disabled, noModal }: PageSettings,
  messages: Messages,
  send: (event: TicTacToeMachineEvent) => void,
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

  const control = (
    part: keyof typeof ICONS,
    label: string,
    event: TicTacToeMachineEvent,
  ): Button => ({
    part,
    icon: ICONS[part],
    isHidden: part === 'hint' && isOver,
    label,
    isEnabled: event.type === 'hint' ? isPlayable : !disabled && snapshot.can(event),
    isBusy: event.type === 'hint' && hint?.status === 'searching',
    press: () => send(event),
  });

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
    isModalOpen: snapshot.hasTag('announcing') && !noModal,
    isDisabled: disabled,
    controls: [
      control('new-game', messages.newGame, { type: 'reset', undoable: true }),
      control('undo', messages.undo, { type: 'undo' }),
      control('redo', messages.redo, { type: 'redo' }),
      control('hint', messages.hint, { type: 'hint' }),
    ],
  };
}
