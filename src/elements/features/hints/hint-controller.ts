import { GameError } from '../../../game/error.js';
import { gameOver } from '../../../game/game.js';
import { locate } from '../../../game/squares.js';
import type { Game } from '../../../game/types.js';
import { isThinking } from '../../../machine/chart.js';
import { hintSearch } from '../../../machine/searches.js';
import type { Look } from '../../board/board.js';
import { squareOf } from '../../board/board-keys.js';
import { FLAG } from '../../settings/shared-settings.js';
import type { OrDefault } from '../../settings/properties.js';
import { callMethod } from '../../controllers/call-method.js';
import { Feature, type FeatureTable } from '../../table/feature.js';
import { letterOf } from '../../controllers/shortcuts.js';
import type { View } from '../../panel/view.js';
import { cancellable, cancelled } from '../../controllers/settled-controller.js';

const TEXTS = {
  hint: 'Hint',
  hintedSquare: '{label}, hint',
  keys: 'L finds the last move, H a hint, S the score.',
};

const BULB = 'M9.5 16.5c0-3-3.5-3.5-3.5-7.5a6 6 0 0 1 12 0c0 4-3.5 4.5-3.5 7.5zM10 20.5h4';

declare module '../../table/feature.js' {
  /**
   * @csspart hint - The Hint button.
   */
  interface LocalMembers {
    /** Takes Hint and its key away from people. Scripts still have `hint()`. */
    get noHint(): boolean;
    set noHint(value: OrDefault<boolean>);

    /** Finds the best square and highlights it. Rejects with an `AbortError` if play moves on first. */
    hint(): Promise<string>;
  }
}

declare module '../../locales/messages.js' {
  interface AllMessages extends Readonly<typeof TEXTS> {}
}

/** Shows the best square. The chart owns the search and its result. */
export class Hints extends Feature {
  static override readonly isLocal = true;
  static override readonly settings = { noHint: FLAG };
  static override readonly texts = TEXTS;
  static override readonly actors = { hintSearch };
  static override readonly methods = ['hint'];

  /** Looked up as focus arrives, since to ask at every move would restyle the page each time. */
  #isHidden = false;

  constructor(table: FeatureTable) {
    super(table);
    this.host.addEventListener('focusin', () => (this.#isHidden = !table.isShown('hint')));
  }

  hint(): Promise<string> {
    const game = this.table.source.game();
    const refusal = 'There is no hint to give';
    const wait = `${refusal}: the computer is on move. Await settled first.`;
    if (isThinking(this.machine.snapshot()))
      return Promise.reject(new GameError('computer-turn', wait));
    if (!game.currentPlayer) return Promise.reject(gameOver(game, refusal));
    return cancellable(this.#result(this.machine.send({ type: 'hint' })));
  }

  override view(view: View): View {
    if (this.table.own.noHint) return view;
    const { messages } = view;
    const button = {
      part: 'hint',
      icon: BULB,
      label: messages.hint,
      isEnabled: view.isPlayable,
      isBusy: this.isBusy(),
      press: (): void => {
        this.#say(view);
        callMethod(this.host as typeof this.host & this, 'hint');
      },
    };
    return {
      ...view,
      controls: [...view.controls, button],
      keys: this.#isHidden ? undefined : messages.keys,
    };
  }

  override looks(view: View): Look[] {
    const square = this.#squareIn(view);
    return square ? [{ square, part: 'hinted', label: view.messages.hintedSquare }] : [];
  }

  override announce(view: View): void {
    if (this.table.speech.isNews('hint', this.#squareIn(view))) this.#say(view);
  }

  /** H asks for a hint, then goes to it, and then says it. */
  override key(event: KeyboardEvent, view: View): boolean {
    const button = view.controls.find(({ part }) => part === 'hint');
    if (letterOf(event) !== 'h' || !button || !this.table.isShown('hint')) return false;
    const square = this.#squareIn(view);
    if (square && square === squareOf(event)) this.#say(view);
    else if (square) this.table.focus.focusSquare(locate(view.game, square));
    else if (button.isEnabled) button.press();
    return Boolean(square) || button.isEnabled;
  }

  override isBusy(): boolean {
    return this.machine.snapshot().context.hint?.status === 'searching';
  }

  override hostDisconnected(): void {
    if (this.isBusy()) this.machine.send({ type: 'dropHint' });
  }

  #squareIn({ showing }: View): string | undefined {
    const { hint } = this.machine.snapshot().context;
    return hint?.status === 'found' && !showing ? hint.square : undefined;
  }

  #say(view: View): void {
    const square = this.#squareIn(view);
    if (square) this.table.speech.say(`${view.messages.hint}: ${square}`);
  }

  async #result(game: Game): Promise<string> {
    const before = this.machine.snapshot().context.problems;
    const isSameGame = (): boolean => this.table.source.game() === game;
    await this.table.waiter.waitWhile(() => isSameGame() && this.isBusy());
    const { hint, problems } = this.machine.snapshot().context;
    if (isSameGame() && hint?.status === 'found') return hint.square;
    throw problems !== before && problems[0]?.code === 'failed' ? problems[0] : cancelled('hint');
  }
}
