import type { LitElement, ReactiveController } from 'lit';
import type { Mistake } from '../../../game/computer/review.js';
import type { GameError } from '../../../game/error.js';
import type { Game } from '../../../game/types.js';
import { UseMachine } from '../../../machine/use-machine.js';
import { callMethod } from '../../controllers/call-method.js';
import { isHiddenByPage } from '../../controllers/hidden-buttons.js';
import {
  cancellable,
  cancelled,
  type SettledController,
} from '../../controllers/settled-controller.js';
import type { SpeechController } from '../../controllers/speech-controller.js';
import { GameReviewEvent } from '../../events/events.js';
import { scrollToEntry, stepForKey } from '../../panel/move-list.js';
import type { View } from '../../panel/view.js';
import { ICONS } from '../../theme/drawings.js';
import { reviewMachine, type ReviewSnapshot } from './review-machine.js';
import { reviewView } from './review-view.js';

type Host = LitElement & { review(): unknown };

interface Options {
  readonly game: () => Game;
  /** While this is true, a review that has been asked for waits. */
  readonly isThinking?: () => boolean;
  readonly closeModal: () => void;
  /** Takes the game back to its first `moves` moves. Without it, there is no Try again. */
  readonly rewind?: (moves: number) => void;
  readonly report: (error: GameError) => void;
  readonly speech: SpeechController;
  readonly settled: SettledController;
}

/** Steps through a game and its mistakes, with a machine of its own. It closes when that game changes. */
export class ReviewController implements ReactiveController {
  /** Whether the page's CSS hid the Review button when the modal opened. */
  isButtonHidden = false;

  readonly #host: Host;
  readonly #options: Options;
  /** Most games are never reviewed, so it is made on demand. */
  #machine?: UseMachine<typeof reviewMachine>;
  #isUndoHidden = false;
  #modalWasOpen = false;
  #currentEntry?: HTMLElement | null;

  constructor(host: Host, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  get isExamining(): boolean {
    return this.#machine?.snapshot.matches('examining') ?? false;
  }

  open(): Promise<Mistake[]> {
    const { isThinking, settled } = this.#options;
    if (!isThinking?.()) return cancellable(this.#examine());
    return cancellable(settled.waitWhile(isThinking).then(() => this.#examine()));
  }

  /** An open review replaces most of the view. Otherwise, a finished game gets Review in the place of Hint. */
  addTo(view: View): View {
    const { settings, messages } = view;
    const snapshot = this.#snapshotIfOpen;
    if (snapshot) {
      return reviewView(view, snapshot, {
        go: (move) => this.#go(move),
        toggleLine: () => this.#machine?.send({ type: 'toggleLine' }),
        close: () => this.#close(),
        tryAgain: settings.noUndo || this.#isUndoHidden ? undefined : this.#options.rewind,
      });
    }
    if (settings.noReview || !view.isOver) return view;

    const others = view.buttons.map((button) => ({ ...button, isHidden: button.part === 'hint' }));
    const button = {
      part: 'review',
      icon: ICONS.review,
      label: messages.review,
      isEnabled: !view.isDisabled,
      isRepeated: view.isModalOpen,
      press: (): void => callMethod(this.#host, 'review'),
    };
    return { ...view, buttons: [...others, button] };
  }

  /** Call it with each view, before that is rendered. */
  follow({ isReviewing, isModalOpen, status, isQuestion, note }: View): void {
    const { speech } = this.#options;
    if (!isReviewing) this.#close();
    if (speech.hasChanged('question', isQuestion && note) && isReviewing && note) speech.say(note);
    if (speech.hasChanged('review', isReviewing && status)) speech.say(status);
    if (isModalOpen && !this.#modalWasOpen)
      this.isButtonHidden = isHiddenByPage(this.#host, 'review');
    this.#modalWasOpen = isModalOpen;
  }

  /** Escape closes the review, and arrow keys step through it. Returns whether the key was used. */
  handleKey({ key, target }: KeyboardEvent): boolean {
    const context = this.#snapshotIfOpen?.context;
    if (!context) return false;
    const container = (target as Element).parentElement ?? (target as Element);
    const isRightToLeft = getComputedStyle(container).direction === 'rtl';
    const move = stepForKey(key, context.move, context.game.moves.length - 1, isRightToLeft);
    if (key === 'Escape') this.#close();
    else if (move !== undefined) this.#go(move);
    return key === 'Escape' || move !== undefined;
  }

  hostDisconnected(): void {
    const isPlayingLine = this.#snapshotIfOpen?.matches({ showing: 'playing' });
    if (this.isExamining) this.#close();
    else if (isPlayingLine) this.#machine?.send({ type: 'toggleLine' });
  }

  hostUpdated(): void {
    const entry =
      this.#snapshotIfOpen && this.#host.renderRoot.querySelector<HTMLElement>('[aria-current]');
    if (entry && entry !== this.#currentEntry) scrollToEntry(entry);
    this.#currentEntry = entry;
  }

  /** The review's state, if it is open on the tag's current game. */
  get #snapshotIfOpen(): ReviewSnapshot | undefined {
    const snapshot = this.#machine?.snapshot;
    const isOpen = snapshot && !snapshot.matches('closed');
    return isOpen && snapshot.context.game === this.#options.game() ? snapshot : undefined;
  }

  async #examine(): Promise<Mistake[]> {
    const { closeModal, report, settled } = this.#options;
    closeModal();
    const game = this.#options.game();
    const machine = (this.#machine ??= new UseMachine(this.#host, {
      machine: reviewMachine,
      options: { input: game },
      needsPage: (): boolean => false,
      onActor: (actor): unknown => actor.subscribe(settled.recheck),
    }));
    const isNew = !this.#snapshotIfOpen;
    if (isNew) machine.send({ type: 'open', game });
    this.#measureUndo();
    await settled.waitWhile(() => this.isExamining && machine.snapshot.context.game === game);

    const { error, findings, game: examined } = machine.snapshot.context;
    if (error && isNew) report(error);
    if (!this.#snapshotIfOpen || examined !== game) throw error ?? cancelled('review');
    const copyMistakes = (): Mistake[] =>
      findings.map(({ mistake }) => ({ ...mistake, line: [...mistake.line] }));
    if (isNew) this.#host.dispatchEvent(new GameReviewEvent(copyMistakes()));
    return copyMistakes();
  }

  /** Try again takes moves back, so a page that hides Undo turns it off too. */
  #measureUndo(): void {
    const host = this.#host;
    this.#isUndoHidden = isHiddenByPage(host, 'undo');
    // Before the first render there is no row of buttons to measure.
    if (!host.hasUpdated) void host.updateComplete.then(() => this.#measureUndo());
    host.requestUpdate();
  }

  #go(move: number): void {
    if (this.#snapshotIfOpen?.matches('showing')) this.#machine?.send({ type: 'go', move });
  }

  #close(): void {
    if (this.#machine?.snapshot.matches('closed') === false) this.#machine.send({ type: 'close' });
  }
}
