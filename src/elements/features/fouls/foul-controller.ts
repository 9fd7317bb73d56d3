import { css } from 'lit';
import { avoidableFoul, forbidden } from '../../../game/forbidden.js';
import type { Game } from '../../../game/types.js';
import type { Look } from '../../board/board.js';
import { format } from '../../locales/format.js';
import type { CellClickEvent } from '../../events/events.js';
import { Feature } from '../../table/feature.js';
import type { View } from '../../panel/view.js';
import { foulText, goalText, rulingText, TEXTS } from '../../locales/rule-messages.js';

/**
 * Names the rule, marks forbidden squares, keeps a person from a foul, and says why a line did not
 * win. The rules themselves are in src/game/rules.
 *
 * @csspart cell-forbidden - A square on which the side on move would make a foul.
 */
export class Rules extends Feature {
  static override readonly texts: typeof TEXTS = TEXTS;
  static override readonly styles = css`
    /* Hatching, and no sign that could be taken for a mark. */
    tic-tac-toe-cell[part~='cell-forbidden'] {
      --_preview-x: none;
      --_preview-o: none;
      background: repeating-linear-gradient(
        45deg,
        var(--_warning) 0 1.5px,
        color-mix(in srgb, var(--_warning) 18%, transparent) 1.5px 5px
      );
      cursor: not-allowed;
      forced-color-adjust: none;
    }
  `;

  /** Why the last press was refused. It shows until the position changes. */
  #refusal?: { game: Game; text: string };

  override view(view: View): View {
    const { game, names, messages } = view;
    const explain = (game: Game): string | undefined => rulingText(game, names, messages);
    const refusal = this.#refusal?.game === game ? this.#refusal.text : undefined;
    return {
      ...view,
      explain,
      goal: goalText(game, messages),
      note: refusal ?? view.note ?? explain(game),
    };
  }

  override looks({ game, messages }: View): Look[] {
    return Object.entries(forbidden(game)).map(([square, foul]) => ({
      square,
      part: 'forbidden',
      label: format(messages.forbiddenSquare, { foul: foulText(foul, messages) }),
    }));
  }

  override press(
    { detail: { square } }: CellClickEvent,
    isMove: boolean,
    { game, note, messages }: View,
  ): boolean {
    if (!isMove) return false;
    const foul = avoidableFoul(game, square);
    const text = foul && format(messages.forbidden, { square, foul: foulText(foul, messages) });
    // A new note is spoken by itself.
    if (text && text === note) this.table.speech.say(text);
    this.#refusal = text ? { game, text } : undefined;
    this.host.requestUpdate();
    return !text;
  }
}
