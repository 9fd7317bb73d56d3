import type { Player } from '../../../game/types.js';
import { isThinking } from '../../../machine/chart.js';
import { playsFor } from '../../../machine/match.js';
import { computerReply } from '../../../machine/searches.js';
import { format } from '../../locales/format.js';
import type { LocalOptions } from '../../tic-tac-toe-settings.js';
import { Feature } from '../../table/feature.js';
import { statusText } from '../../panel/sentences.js';
import type { View } from '../../panel/view.js';

const TEXTS = {
  thinking: '{name} is thinking…',
  computer: 'Computer',
};

declare module '../../locales/messages.js' {
  interface AllMessages extends Readonly<typeof TEXTS> {}
}

/** Plays the turns that the chart gives to the computer, and calls its side by that name. */
export class Computer extends Feature {
  static override readonly isLocal = true;
  static override readonly texts = TEXTS;
  static override readonly actors = { computerReply };

  override view(view: View): View {
    const snapshot = this.machine.snapshot();
    const { computer } = snapshot.context.setup;
    if (!computer) return view;

    const { game, messages } = view;
    const { xName, oName } = this.table.own as Partial<LocalOptions>;
    const nameOf = (player: Player, person: string): string => {
      const own =
        computer === 'both' ? `${messages.computer} ${player.toUpperCase()}` : messages.computer;
      return (player === 'x' ? xName : oName) ?? (playsFor(computer, player) ? own : person);
    };
    const names = { x: nameOf('x', 'X'), o: nameOf('o', 'O') };
    const thinker = isThinking(snapshot) && game.currentPlayer;
    return {
      ...view,
      names,
      cards: { x: nameOf('x', messages.you), o: nameOf('o', messages.you) },
      status: thinker
        ? format(messages.thinking, { name: names[thinker] })
        : statusText(game, names, messages),
    };
  }
}
