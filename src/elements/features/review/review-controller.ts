import type { Mistake } from '../../../game/computer/review.js';
import { GameError } from '../../../game/error.js';
import { UseMachine } from '../../../machine/use-machine.js';
import type { Look } from '../../board/board.js';
import { GameReviewEvent } from '../../events/events.js';
import { FLAG } from '../../settings/shared-settings.js';
import type { OrDefault } from '../../settings/properties.js';
import { callMethod } from '../../controllers/call-method.js';
import { Feature } from '../../table/feature.js';
import type { View } from '../../panel/view.js';
import { ICONS } from '../../theme/drawings.js';
import { cancellable, cancelled } from '../../controllers/settled-controller.js';
import { centreCurrent, stepTo } from '../../panel/move-list.js';
import { reviewMachine, type ReviewSnapshot } from './review-machine.js';
import { TEXTS } from './review-texts.js';
import { reviewLooks, reviewView, type ReviewActions } from './review-view.js';
import { reviewStyles } from './review.styles.js';

declare module '../../table/feature.js' {
  /**
   * @csspart moves - A review's list of moves.
   * @csspart move - Each entry in that list.
   * @csspart previous - A review's Back button.
   * @csspart next - A review's Next button.
   * @csspart try-again - A review's Try again button.
   * @csspart show-win - A review's button that plays the winning line out, or pauses it.
   * @csspart close-review - A review's Close button.
   */
  interface SharedMembers {
    /** Takes Review away from people. Scripts still have `review()`. */
    get noReview(): boolean;
    set noReview(value: OrDefault<boolean>);

    /** Opens the review and finds the game's mistakes: after the computer's reply, or once a live game is over. */
    review(): Promise<Mistake[]>;
  }
}

/** Looks back through the game, with a machine of its own. It closes when that game has gone. */
export class Review extends Feature {
  static override readonly settings = { noReview: FLAG };
  static override readonly texts: typeof TEXTS = TEXTS;
  static override readonly styles = reviewStyles;
  static override readonly methods = ['review'];

  /** Most games are never reviewed, so it is made on demand. */
  #machine?: UseMachine<typeof reviewMachine>;
  /** The entry of the list of moves that was last on show. */
  #entry?: HTMLElement | null;

  review(): Promise<Mistake[]> {
    const { source, waiter } = this.table;
    if (!source.local && !this.table.view.isOver)
      return Promise.reject(
        new GameError('not-your-turn', 'A live game cannot be reviewed until it is over.'),
      );
    if (!source.local || !source.isBusy()) return cancellable(this.#examine());
    return cancellable(waiter.waitWhile(() => source.isBusy()).then(() => this.#examine()));
  }

  override view(view: View): View {
    const snapshot = this.#open;
    if (snapshot) return reviewView(view, snapshot, this.#actions());
    if (this.table.own.noReview) return view;

    const { messages, isModalOpen, isDisabled } = view;
    const press = (): void => callMethod(this.host as typeof this.host & this, 'review');
    const onReview = !isModalOpen || this.table.isShown('review') ? press : undefined;
    if (!view.isOver) return { ...view, onReview };
    // It takes Hint's place.
    const others = view.controls.map((button) => ({ ...button, isHidden: button.part === 'hint' }));
    const button = { part: 'review', icon: ICONS.review, label: messages.review, press };
    return {
      ...view,
      onReview,
      controls: [...others, { ...button, isEnabled: !isDisabled, isRepeated: isModalOpen }],
    };
  }

  override looks({ showing, messages }: View): Look[] {
    return showing && this.#open ? reviewLooks(this.#open, messages) : [];
  }

  override announce({ showing, status, isQuestion, note }: View): void {
    // The game has moved on.
    if (!showing) this.#close();
    if (this.table.speech.isNews('asked', isQuestion && note) && showing && note)
      this.table.speech.say(note);
    if (this.table.speech.isNews('review', showing && status)) this.table.speech.say(status);
  }

  override key(event: KeyboardEvent): boolean {
    const { game, move } = this.#open?.context ?? {};
    if (!game || move === undefined) return false;
    const next = stepTo(event, move, game.moves.length);
    if (event.key === 'Escape') this.#close();
    else if (next !== undefined) this.#go(next);
    return event.key === 'Escape' || next !== undefined;
  }

  override isBusy(): boolean {
    return this.#machine?.snapshot.matches('examining') ?? false;
  }

  override hostDisconnected(): void {
    if (this.isBusy()) this.#close();
    else if (this.#open?.matches({ showing: 'playing' }))
      this.#machine?.send({ type: 'toggleLine' });
  }

  /** Focus goes to the list when that appears, and follows the move on show while it is there. */
  override hostUpdated(): void {
    const { focus } = this.table;
    const find = (selector: string): HTMLElement | null | undefined =>
      this.#open && this.host.renderRoot.querySelector<HTMLElement>(selector);
    const [before, entry] = [this.#entry, (this.#entry = find('[aria-current]'))];
    if (entry && entry !== before) centreCurrent(entry);
    if (!focus.wasInside) return;
    if (entry && (!before || focus.focusedPart === 'move')) entry.focus({ preventScroll: true });
    else if (focus.isLost) find("[part='close-review']")?.focus({ preventScroll: true });
  }

  /** The machine's state, if it is open on the game that is on the table. */
  get #open(): ReviewSnapshot | undefined {
    const snapshot = this.#machine?.snapshot;
    const isOpen = snapshot && !snapshot.matches('closed');
    return isOpen && snapshot.context.game === this.table.source.game() ? snapshot : undefined;
  }

  async #examine(): Promise<Mistake[]> {
    const { source, waiter } = this.table;
    source.dismiss();
    const game = source.game();
    const machine = (this.#machine ??= new UseMachine(this.host, {
      machine: reviewMachine,
      options: { input: game },
      needsPage: (): boolean => false,
      onActor: (actor): unknown => actor.subscribe(() => waiter.wake()),
    }));
    const isNew = !this.#open;
    if (isNew) machine.send({ type: 'open', game });
    await waiter.waitWhile(() => this.isBusy() && machine.snapshot.context.game === game);
    const { error, findings, game: examined } = machine.snapshot.context;
    if (error && isNew) this.table.report(error);
    if (!this.#open || examined !== game) throw error ?? cancelled('review');
    const mistakes = (): Mistake[] =>
      findings.map(({ mistake }) => ({ ...mistake, line: [...mistake.line] }));
    if (isNew) this.host.dispatchEvent(new GameReviewEvent(mistakes()));
    return mistakes();
  }

  #actions(): ReviewActions {
    const { local } = this.table.source;
    const canRetry = local && !this.table.own.noUndo && this.table.isShown('undo');
    return {
      go: (move) => this.#go(move),
      toggleLine: () => this.#machine?.send({ type: 'toggleLine' }),
      close: () => this.#close(),
      tryAgain: canRetry ? (moves): unknown => local.send({ type: 'rewind', moves }) : undefined,
    };
  }

  #go(move: number): void {
    if (this.#open?.matches('showing')) this.#machine?.send({ type: 'go', move });
  }

  #close(): void {
    if (this.#machine?.snapshot.matches('closed') === false) this.#machine.send({ type: 'close' });
  }
}
