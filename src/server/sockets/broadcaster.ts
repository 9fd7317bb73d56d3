import type { Player } from '../../game/types.js';
import type { Presence } from '../../live/protocol.js';
import type { Room } from '../rooms/room.js';
import { fromStored, toStored, type StoredRoom } from '../rooms/stored-room.js';
import type { Store } from '../stores/store.js';

export interface RoomUpdate {
  readonly room: Room;
  readonly presence?: Presence;
  readonly oldPages?: readonly Player[];
}

export interface Listener {
  onUpdate(update: RoomUpdate): void;
  /** Renews this connection's presence in the store. */
  renewPresence(): void;
  /** Closes this connection if it is an earlier one from the same tab. Returns whether it did. */
  closeIfReplaced(tab: string, key: string): boolean;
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

  send(store: Store, name: string, update: RoomUpdate, except?: Listener): void {
    this.#onRoom(name, update.room);
    for (const listener of this.#listeners.get(name) ?? [])
      if (listener !== except) listener.onUpdate(update);
    // Another process may be of an earlier release, so the room goes as it is stored.
    store.publish?.(JSON.stringify([name, { ...update, room: toStored(update.room) }]));
  }

  receive(text: string): void {
    const [name, sent] = JSON.parse(text) as [
      string,
      Omit<RoomUpdate, 'room'> & { room: StoredRoom },
    ];
    const update = { ...sent, room: fromStored(sent.room) };
    this.#onRoom(name, update.room);
    for (const listener of this.#listeners.get(name) ?? []) listener.onUpdate(update);
  }

  renewPresence(): void {
    for (const listeners of this.#listeners.values())
      for (const listener of listeners) listener.renewPresence();
  }
}
