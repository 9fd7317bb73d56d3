import type { LitElement, ReactiveController } from 'lit';
import type { RoomState, TicTacToeLive } from 'tic-tac-toe-element/live';
import { noteNews } from './note-room.js';
import { reportOf } from './online.js';
import { forgetRoom, lastChangedFirst, recallRooms, type KnownRoom } from './rooms.js';
import { inheritedSecret, isOnlineOffered, loadLiveTag, SERVER } from './server.js';

/** Each is a connection, and a classroom's pages all count against one address. */
const MOST_FOLLOWED = 6;

/**
 * Keeps the list of rooms up to date while the visitor is elsewhere, with a hidden tag for each. The tags
 * are `away`, so no friend is told that this player is back. The rooms that have no tag of their own are
 * looked at in turn, whenever the page comes into view.
 */
export class RoomFollower implements ReactiveController {
  readonly #host: LitElement;
  readonly #current: () => string | null;
  readonly #tags = new Map<string, TicTacToeLive>();
  /** The tags are in a closed shadow root, so that nothing which looks for the game's tag finds them. */
  readonly #container = document.createElement('div');
  readonly #root = this.#container.attachShadow({ mode: 'closed' });
  #isLookDue = true;
  #isLooking = false;
  #lastCurrent: string | null = null;
  #timer?: ReturnType<typeof setTimeout>;
  #stopListening?: AbortController;

  /** `current` gives the room that is on show. */
  constructor(host: LitElement, current: () => string | null) {
    this.#host = host;
    this.#current = current;
    this.#container.hidden = true;
    if (isOnlineOffered) host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.#stopListening = new AbortController());
    const look = (): void => {
      this.#isLookDue = true;
      this.#host.requestUpdate();
    };
    document.addEventListener('visibilitychange', look, { signal });
    for (const type of ['online', 'offline']) addEventListener(type, look, { signal });
    document.body.append(this.#container);
  }

  hostDisconnected(): void {
    this.#stopListening?.abort();
    this.#container.remove();
  }

  hostUpdated(): void {
    this.#isLookDue ||= this.#current() !== this.#lastCurrent;
    this.#lastCurrent = this.#current();
    // It waits for a later task, so that it does not delay the game's own render.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#follow());
  }

  get #rooms(): KnownRoom[] {
    return recallRooms().filter(({ room }) => room !== this.#current());
  }

  async #follow(): Promise<void> {
    try {
      if (this.#rooms.length > 0) await loadLiveTag();
    } catch {
      // Without a network, the list stays as it was stored.
      return;
    }
    const seated = lastChangedFirst(this.#rooms.filter(({ side }) => side && navigator.onLine));
    const followed = [...seated.filter((one) => !one.result), ...seated.filter((one) => one.result)]
      .slice(0, MOST_FOLLOWED)
      .map(({ room }) => room);
    for (const [room, tag] of this.#tags) {
      if (followed.includes(room)) continue;
      tag.remove();
      this.#tags.delete(room);
    }
    for (const room of followed)
      if (!this.#tags.has(room)) this.#tags.set(room, this.#addTag(room));
    if (this.#isLookDue && !this.#isLooking && !document.hidden) await this.#lookAtOthers();
  }

  async #lookAtOthers(): Promise<void> {
    this.#isLookDue = false;
    this.#isLooking = true;
    for (const { room } of this.#rooms.filter(({ room }) => !this.#tags.has(room))) {
      const tag = this.#addTag(room);
      await tag.settled;
      const isUnreachable =
        tag.connection !== 'online' && this.#rooms.some((one) => one.room === room);
      tag.remove();
      if (isUnreachable) break;
    }
    this.#isLooking = false;
  }

  #addTag(room: string): TicTacToeLive {
    const tag = Object.assign(document.createElement('tic-tac-toe-live'), {
      server: SERVER,
      secret: inheritedSecret(),
      room,
      away: true,
      noCreate: true,
    });
    let state: RoomState | undefined;
    const note = (): void => {
      if (!state || !tag.isConnected || room === this.#current()) return;
      noteNews(reportOf(tag, state));
      this.#host.requestUpdate();
    };
    tag.addEventListener('room-change', ({ detail }) => {
      state = detail;
      note();
    });
    tag.addEventListener('game-change', note);
    tag.addEventListener('game-error', ({ detail }) => {
      if (detail.error.reason !== 'no-room') return;
      forgetRoom(room);
      this.#host.requestUpdate();
    });
    return this.#root.appendChild(tag);
  }
}
