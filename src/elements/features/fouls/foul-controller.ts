import { css, type LitElement } from 'lit';
import { avoidableFoul, forbidden } from '../../../game/forbidden.js';
import type { Game } from '../../../game/types.js';
import type { CellDecoration } from '../../board/board.js';
import type { SpeechController } from '../../controllers/speech-controller.js';
import { format } from '../../locales/format.js';
import type { AllMessages } from '../../locales/messages.js';
import { foulText, rulingText } from '../../locales/rule-messages.js';
import type { View } from '../../panel/view.js';

/** Marks forbidden squares, refuses a press on one, and says why a line did not win. The rules are in src/game/rules. */
export class FoulController {
  readonly #host: LitElement;
  readonly #speech: SpeechController;
  /** Why the last press was refused. It shows until the position changes. */
  #refusal?: { game: Game; text: string };

  constructor(host: LitElement, speech: SpeechController) {
    this.#host = host;
    this.#speech = speech;
  }

  /** Takes a press on a free square. If it would be a foul, this shows why and returns true. */
  refuses({ game, note, messages }: View, square: string): boolean {
    const foul = avoidableFoul(game, square);
    const text = foul && format(messages.forbidden, { square, foul: foulText(foul, messages) });
    // A note is spoken only when it changes, so a second press on the same square needs this.
    if (text && text === note) this.#speech.say(text);
    this.#refusal = text ? { game, text } : undefined;
    this.#host.requestUpdate();
    return Boolean(text);
  }

  addTo(view: View): View {
    const { game, names, messages } = view;
    const refusal = this.#refusal?.game === game ? this.#refusal.text : undefined;
    return {
      ...view,
      note: refusal ?? view.note ?? rulingText(game, names, messages),
      decorations: [...view.decorations, ...forbiddenDecorations(game, messages)],
    };
  }
}

export function forbiddenDecorations(
  game: Game,
  messages: Pick<AllMessages, 'forbiddenSquare' | 'overline' | 'doubleFour' | 'doubleThree'>,
): CellDecoration[] {
  return Object.entries(forbidden(game)).map(([square, foul]) => ({
    square,
    part: 'forbidden',
    label: format(messages.forbiddenSquare, { foul: foulText(foul, messages) }),
  }));
}

/** Hatching, and no sign that could be taken for a mark. */
export const forbiddenCell = css`
  background: repeating-linear-gradient(
    45deg,
    var(--_warning) 0 1.5px,
    color-mix(in srgb, var(--_warning) 18%, transparent) 1.5px 5px
  );
  cursor: not-allowed;
  forced-color-adjust: none;
`;

export const foulStyles = css`
  tic-tac-toe-cell[part~='cell-forbidden'] {
    --_preview-x: none;
    --_preview-o: none;
    ${forbiddenCell}
  }
`;
