import type { Presence } from '../../live/protocol.js';
import type { Room } from '../rooms/room.js';
import type { Store } from '../stores/store.js';

export interface News {
  readonly room: Room;
  readonly presence?: Presence;
}

export interface Listener {
  hear(news: News): void;
  /** Renews this connection's presence in the store. */
  checkIn(): void;
  /** Closes this connection if it is an earlier one from the same tab. Returns whether it did. */
  makeWay(tab: string, key: string): boolean;
}

/**
 * Sends a room's changes to its connections: directly to those in this process, and through the store
 * to the others.
 */
export class Broadcaster {
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #onRoom: (name: string, room: Room) => void;

  /** `onRoom` is called for every change, whether or not this process has a connection in that room. */
  constructor(onRoom: (name: string, room: Room) => void) {
    this.#onRoom = onRoom;
  }

  /** How many rooms have a listener here. */
  get rooms(): number {
    return this.#listeners.size;
  }

  listenersIn(name: string): Listener[] {
    return [...(this.#listeners.get(name) ?? [])];
  }

  has(name: string): boolean {
    return this.#listeners.has(name);
  }

  add(name: string, listener: Listener): void {
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Set<Listener>()).add(listener));
  }

  remove(name: string, listener: Listener): void {
    this.#listeners.get(name)?.delete(listener);
    if (this.#listeners.get(name)?.size === 0) this.#listeners.delete(name);
  }

  send(store: Store, name: string, news: News, except?: Listener): void {
    this.#onRoom(name, news.room);
    for (const listener of this.#listeners.get(name) ?? [])
      if (listener !== except) listener.hear(news);
    store.publish?.(JSON.stringify([name, news]));
  }

  receive(text: string): void {
    const [name, news] = JSON.parse(text) as [string, News];
    this.#onRoom(name, news.room);
    for (const listener of this.#listeners.get(name) ?? []) listener.hear(news);
  }

  checkIn(): void {
    for (const listeners of this.#listeners.values())
      for (const listener of listeners) listener.checkIn();
  }
}
