import type { Player } from '../../game/types.js';
import { isThinking, type GameSnapshot } from '../../machine/chart.js';
import { format } from '../locales/format.js';
import type { PageSettings } from '../table/feature.js';
import { statusText } from '../panel/sentences.js';
import type { Button, View } from '../panel/view.js';
import type { AllMessages } from '../locales/messages.js';
import { ICONS } from '../theme/drawings.js';
import type { LocalOptions } from '../tic-tac-toe-settings.js';

/** What the buttons call. */
export type Actions = Readonly<Record<'new-game' | 'undo' | 'redo', () => unknown>>;

/** What there is to see in a state of the machine. */
export function viewOf(
  snapshot: GameSnapshot,
  { xName, oName, disabled, noModal, noUndo }: LocalOptions & PageSettings,
  messages: AllMessages,
  actions: Actions,
): View {
  const { game, score, lastChange } = snapshot.context;
  const names = { x: xName ?? 'X', o: oName ?? 'O' };
  const cardOf = (player: Player): string => format(messages.player, { mark: names[player] });
  const button = (part: keyof Actions, label: string, isPossible: boolean): Button => ({
    part,
    icon: ICONS[part],
    label,
    isEnabled: !disabled && isPossible,
    press: actions[part],
  });
  const steps = (['undo', 'redo'] as const).map((type) =>
    button(type, messages[type], snapshot.can({ type })),
  );

  return {
    messages,
    game,
    score,
    lastChange,
    names,
    cards: { x: xName ?? cardOf('x'), o: oName ?? cardOf('o') },
    status: statusText(game, names, messages),
    winner: game.winner,
    isOver: !snapshot.matches('playing'),
    isPlayable: !disabled && snapshot.matches('playing') && !isThinking(snapshot),
    isAwaitingTurn: !disabled && isThinking(snapshot),
    isModalOpen: snapshot.hasTag('announcing') && !noModal,
    isDisabled: disabled,
    controls: [button('new-game', messages.newGame, true), ...(noUndo ? [] : steps)],
  };
}
