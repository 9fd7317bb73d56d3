import type { TemplateResult } from 'lit';
import { UseMachine } from 'tic-tac-toe-element/machine';
import type { Actor } from 'xstate';
import { onNavigation } from './browser/history.js';
import { keyOf } from './browser/storage.js';
import { latestChoices, recallChoices } from './choices/last-choices.js';
import { recallPreferences } from './choices/preferences.js';
import { receiveFiles } from './files/open-file.js';
import { LightElement } from './language/light-element.js';
import { recallPutBy } from './links/guest.js';
import { RoomFollower } from './online/room-follower.js';
import { offerBoard } from './online/room-view.js';
import { titleOf } from './online/title.js';
import { eventForAddress } from './page/address.js';
import type { PageEvent } from './page/context.js';
import { FocusKeeper } from './page/focus-keeper.js';
import { pageMachine } from './page/page-machine.js';
import { pageView } from './page/page-view.js';
import {
  currentRoomIn,
  onlineIn,
  otherRoomsIn,
  type Page,
  type PageSnapshot,
} from './page/page.js';
import { ReviewHistory } from './page/review-history.js';

/** Runs the page's machine. What happens goes in as an event, and the views draw the state that comes out. */
export class DemoApp extends LightElement implements Page {
  readonly #machine = new UseMachine(this, {
    machine: pageMachine,
    options: {
      input: { own: recallChoices(), preferences: recallPreferences(), putBy: recallPutBy() },
    },
    onActor: (actor): void => this.#listenTo(actor),
  });

  #stopListening?: AbortController;

  constructor() {
    super();
    new ReviewHistory(this);
    new FocusKeeper(this);
    new RoomFollower(this, () => currentRoomIn(this.snapshot));
  }

  get actor(): Actor<typeof pageMachine> {
    return this.#machine.actor;
  }

  get snapshot(): PageSnapshot {
    return this.#machine.snapshot;
  }

  get board(): Page['board'] {
    return this.querySelector('tic-tac-toe') ?? this.querySelector('#table tic-tac-toe-live');
  }

  readonly send = (event: PageEvent): void => this.#machine.send(event);

  override connectedCallback(): void {
    super.connectedCallback();
    const { send } = this;
    const { signal } = (this.#stopListening = new AbortController());
    const onStorage = ({ key }: StorageEvent): void =>
      send({
        type: 'storageChange',
        choices: key === keyOf('choices') ? latestChoices() : undefined,
      });
    addEventListener('storage', onStorage, { signal });
    // A page that comes back from the back-forward cache has missed its `storage` events.
    addEventListener('pageshow', ({ persisted }) => persisted && send({ type: 'storageChange' }), {
      signal,
    });
    addEventListener('online', () => send({ type: 'retry' }), { signal });
    // The daily puzzle's tick reads the date, and the title depends on whether the page is in view.
    document.addEventListener('visibilitychange', () => this.requestUpdate(), { signal });
    receiveFiles(send, signal);
    onNavigation(() => send(eventForAddress()), signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopListening?.abort();
  }

  protected override render(): TemplateResult {
    return pageView(this);
  }

  protected override updated(): void {
    document.title = titleOf(onlineIn(this.snapshot), otherRoomsIn(this.snapshot));
  }

  #listenTo(actor: Actor<typeof pageMachine>): void {
    actor.on('offerBoard', ({ choices }) => {
      const tag = this.querySelector('tic-tac-toe-live');
      if (tag) offerBoard(tag, choices, this.send);
    });
    actor.on('review', () => requestAnimationFrame(() => void this.board?.review()));
    actor.on('scrollToGame', () => scrollTo(0, 0));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'demo-app': DemoApp;
  }
}
