import type { LitElement, ReactiveController } from 'lit';
import { GameError } from '../../../game/error.js';
import { gameOver } from '../../../game/game.js';
import { locate } from '../../../game/squares.js';
import type { Game } from '../../../game/types.js';
import { isThinking, type GameSnapshot } from '../../../machine/chart.js';
import type { TicTacToeMachineEvent } from '../../../machine/types.js';
import { squareOf, type BoardKeys } from '../../board/board-keys.js';
import { callMethod } from '../../controllers/call-method.js';
import { isHiddenByPage } from '../../controllers/hidden-buttons.js';
import {
  cancellable,
  cancelled,
  type SettledController,
} from '../../controllers/settled-controller.js';
import { letterOf } from '../../controllers/shortcuts.js';
import type { SpeechController } from '../../controllers/speech-controller.js';
import type { View } from '../../panel/view.js';
import { ICONS } from '../../theme/drawings.js';

type Host = LitElement & { hint(): unknown };

interface Options {
  readonly snapshot: () => GameSnapshot;
  /** Returns the game that the event led to. */
  readonly send: (event: TicTacToeMachineEvent) => Game;
  readonly speech: SpeechController;
  readonly settled: SettledController;
}

/** The Hint button, its key, and the hinted square. The machine owns the search and its result. */
export class HintController implements ReactiveController {
  readonly #host: Host;
  readonly #options: Options;
  /** Measured when focus arrives, since measuring at every move would restyle the page each time. */
  #isButtonHidden = false;

  constructor(host: Host, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    host.addEventListener('focusin', () => (this.#isButtonHidden = isHiddenByPage(host, 'hint')));
  }

  get isSearching(): boolean {
    return this.#options.snapshot().context.hint?.status === 'searching';
  }

  find(): Promise<string> {
    const snapshot = this.#options.snapshot();
    const { game } = snapshot.context;
    const refusal = 'There is no hint to give';
    if (isThinking(snapshot)) {
      const cause = 'the computer is on move. Await settled first.';
      return Promise.reject(new GameError('computer-turn', `${refusal}: ${cause}`));
    }
    if (!game.currentPlayer) return Promise.reject(gameOver(game, refusal));
    return cancellable(this.#waitForResult(this.#options.send({ type: 'hint' })));
  }

  /** A hint that a script asked for is shown even if people have no button. */
  addTo(view: View, hasButton: boolean): View {
    const { messages, buttons, decorations } = view;
    const square = this.#hintedSquare(view);
    const button = {
      part: 'hint',
      icon: ICONS.hint,
      label: messages.hint,
      isEnabled: view.isPlayable,
      isBusy: this.isSearching,
      press: (): void => {
        this.#sayHint(view);
        callMethod(this.#host, 'hint');
      },
    };
    return {
      ...view,
      buttons: hasButton ? [...buttons, button] : buttons,
      hasHintKey: hasButton && !this.#isButtonHidden,
      decorations: square
        ? [...decorations, { square, part: 'hinted', label: messages.hintedSquare }]
        : decorations,
    };
  }

  announce(view: View): void {
    if (this.#options.speech.hasChanged('hint', this.#hintedSquare(view))) this.#sayHint(view);
  }

  /** H asks for a hint, then goes to it, and then says it. Returns whether it did one of those. */
  handleKey(event: KeyboardEvent, view: View, boardKeys: BoardKeys): boolean {
    const button = view.buttons.find(({ part }) => part === 'hint');
    if (letterOf(event) !== 'h' || !button || isHiddenByPage(this.#host, 'hint')) return false;
    const square = this.#hintedSquare(view);
    if (square && square === squareOf(event)) this.#sayHint(view);
    else if (square) boardKeys.focus(locate(view.game, square));
    else if (button.isEnabled) button.press();
    return Boolean(square) || button.isEnabled;
  }

  hostDisconnected(): void {
    if (this.isSearching) this.#options.send({ type: 'dropHint' });
  }

  #hintedSquare({ isReviewing }: View): string | undefined {
    const { hint } = this.#options.snapshot().context;
    return hint?.status === 'found' && !isReviewing ? hint.square : undefined;
  }

  #sayHint(view: View): void {
    const square = this.#hintedSquare(view);
    if (square) this.#options.speech.say(`${view.messages.hint}: ${square}`);
  }

  async #waitForResult(game: Game): Promise<string> {
    const { snapshot, settled } = this.#options;
    const problemsBefore = snapshot().context.problems;
    const isSameGame = (): boolean => snapshot().context.game === game;
    await settled.waitWhile(() => isSameGame() && this.isSearching);

    const { hint, problems } = snapshot().context;
    if (isSameGame() && hint?.status === 'found') return hint.square;
    const hasFailed = problems !== problemsBefore && problems[0]?.code === 'failed';
    throw hasFailed ? problems[0] : cancelled('hint');
  }
}
