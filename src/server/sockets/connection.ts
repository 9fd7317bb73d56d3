import type { Socket } from 'socket.io';
import { GameError } from '../../game/error.js';
import {
  PROTOCOL,
  type Act,
  type ClientMessages,
  type Join,
  type Refusal,
  type Reply,
  type ServerMessages,
} from '../../live/protocol.js';
import { LONGEST_LAG } from '../rooms/clock.js';
import { TokenBucket, type Allowance, type Limits } from '../config/limits.js';
import type { Metrics } from './metrics.js';
import type { Broadcaster, Listener, RoomUpdate } from './broadcaster.js';
import { RefusalError, refusalOf } from '../rooms/refusals.js';
import { replyFor } from '../rooms/reply.js';
import { formatOf, keyOf, sideOf, type Actor, type Room } from '../rooms/room.js';
import type { RoomRepository } from '../stores/room-repository.js';
import { ACT, JOIN, parse, SYNC } from './schemas.js';
import { isAboutSeats } from '../rooms/seats.js';
import type { Store } from '../stores/store.js';
import type { Timekeeper } from '../stores/timekeeper.js';
import { keysIn, oldPagesIn, PING, presenceIn, visitorOf } from '../rooms/presence.js';

/** What every connection shares. */
export interface Services {
  readonly rooms: RoomRepository;
  readonly store: Store;
  readonly timekeeper: Timekeeper;
  readonly broadcaster: Broadcaster;
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
  readonly warn: (line: string) => void;
  readonly metrics?: Metrics;
}

/** What is known of a connection from below Socket.IO. */
export interface Visitor {
  readonly messages: Allowance;
  /** Throws if this address may make no more. */
  takeNewRoom(): void;
  /** In milliseconds, as the server has measured it. */
  roundTrip(): number;
}

interface Membership extends Actor {
  readonly name: string;
  readonly tab: string;
  readonly visitor: string;
}

const QUEUED: Refusal = {
  code: 'not-your-turn',
  reason: 'seat-asked',
  message: 'Somebody else is asking for a seat. Your request will follow theirs.',
};

/** One connection, from its first message to its end. */
export class Connection implements Listener {
  readonly #services: Services;
  readonly #socket: Socket<ClientMessages, ServerMessages>;
  /** A client may send pongs that nobody asked for, and each would cost the store work. */
  readonly #heartbeats = new TokenBucket(1, 2000 / PING);
  readonly #visitor: Visitor;
  readonly #protocol: number;
  #hasSentJoin = false;
  /** Whether it is a seat holder's, and is left out of who is present. */
  #isAway = false;
  #membership?: Membership;
  /** The newest version of the room that the page has been given. */
  #version = 0;
  /** When it took the place of an earlier connection from its tab. */
  #replacedAt = -Infinity;

  constructor(
    services: Services,
    socket: Socket<ClientMessages, ServerMessages>,
    visitor: Visitor,
  ) {
    this.#services = services;
    this.#socket = socket;
    this.#visitor = visitor;
    const { protocol } = socket.handshake.auth as { protocol?: unknown };
    this.#protocol =
      protocol === undefined ? 1 : ([PROTOCOL, 3].find((known) => Number(protocol) >= known) ?? 2);

    socket.onAny((type: unknown, ...rest: unknown[]) => {
      const answer = rest.at(-1);
      void this.#answer(type, rest[0]).then((reply) => {
        if (reply.refusal)
          services.metrics?.countRefusal(reply.refusal.reason ?? reply.refusal.code);
        if (typeof answer === 'function') (answer as (reply: Reply) => void)(reply);
      });
    });
    // The transport's own pings go on in a background tab, whose timers are slowed.
    socket.conn.on('heartbeat', () => this.#heartbeats.take() && this.renewPresence());
    socket.on('disconnect', () => void this.#leave().catch(services.onError));
  }

  renewPresence(): void {
    const { store, onError } = this.#services;
    if (this.#membership && !this.#isAway)
      store.arrive(this.#membership.name, this.#membership.visitor).catch(onError);
  }

  closeIfReplaced(tab: string, key: string): boolean {
    const isEarlier = this.#membership?.tab === tab && this.#membership.key === key;
    if (!isEarlier || performance.now() < this.#replacedAt + PING) return false;
    this.#socket.disconnect(true);
    return true;
  }

  onUpdate(update: RoomUpdate): void {
    if (formatOf(update.room) > this.#protocol) this.#socket.disconnect(true);
    else if (this.#membership) this.#socket.emit('news', this.#reply(this.#membership, update));
  }

  /** It never rejects: whatever goes wrong becomes a refusal. */
  async #answer(type: unknown, message: unknown): Promise<Reply> {
    try {
      if (!this.#visitor.messages.take())
        return { refusal: { code: 'limit', message: 'Too many messages: slow down.' } };
      if (type === 'join') {
        const join = parse(JOIN, message);
        return await this.#join(join).finally(() => this.#release(join.room));
      }
      if (type === 'act') return await this.#act(parse(ACT, message));
      if (type !== 'sync')
        throw new GameError('bad-setting', 'The message is not join, act or sync.');
      parse(SYNC, message);
      return await this.#sync(this.#joined);
    } catch (error) {
      const fault =
        error instanceof RefusalError ? error.cause : !(error instanceof GameError) && error;
      if (fault) this.#services.onError(fault);
      return { refusal: refusalOf(error) };
    }
  }

  get #joined(): Membership {
    if (!this.#membership) throw new GameError('offline', 'Join a room first.');
    return this.#membership;
  }

  async #join(join: Join): Promise<Reply> {
    const { rooms, store, broadcaster } = this.#services;
    if (this.#hasSentJoin) throw new GameError('limit', 'A connection can join once.');
    this.#hasSentJoin = true;

    const name = join.room;
    const key = keyOf(join.room, join.secret);
    const actor = { key, protocol: this.#protocol };
    const before = await rooms.read(name);
    this.#refuseIfUnplayable(before);
    if (!this.#socket.connected) return {};
    // The visitor is marked present before it takes its seat, so that nobody can be given that seat as
    // an absent player's. It subscribes before it reads, so that no change is missed between the two.
    const membership = (this.#membership = {
      ...actor,
      name,
      tab: join.tab,
      visitor: visitorOf(before, actor, join.tab, this.#socket.id),
    });
    this.#isAway = Boolean(join.away && before && sideOf(before, key));
    try {
      if (!this.#isAway) await store.arrive(name, membership.visitor);
      await rooms.join(join, key, () => this.#visitor.takeNewRoom());
      if (this.#membership) broadcaster.add(name, this);
      const update = await this.#readAndRefresh(name, (room, visitors) =>
        this.#refuseIfFull(membership, room, visitors),
      );
      if (!update) return {};
      broadcaster.send(store, name, update, this);
      return { ...this.#reply(membership, update), protocol: Math.max(2, this.#protocol) };
    } catch (error) {
      await this.#leaveRoom().catch(() => undefined);
      throw error;
    }
  }

  async #act(act: Act): Promise<Reply> {
    const { rooms, store, broadcaster, metrics } = this.#services;
    const membership = this.#joined;
    await this.#refuseIfPageIsTooOld(membership, act);
    const lag = Math.min(LONGEST_LAG, this.#visitor.roundTrip());
    const { room, isChanged, isTooLate } = await rooms.act(membership.name, membership, act, lag);
    if (isTooLate) {
      broadcaster.send(store, membership.name, { room });
      return this.#act(act);
    }
    if (isChanged && act.intention.type === 'play') metrics?.countMove();
    // The act is stored by now, so nothing more may turn its answer into a refusal.
    const visitors = isAboutSeats(act)
      ? await store.visitors(membership.name).catch(() => undefined)
      : undefined;
    const update = visitors ? updateWith(room, visitors) : { room };
    if (isChanged) broadcaster.send(store, membership.name, update, this);
    const reply = this.#reply(membership, update);
    const isQueued = act.intention.type === 'sit' && reply.standing === 'queued';
    return isQueued ? { ...reply, refusal: QUEUED } : reply;
  }

  async #sync(membership: Membership): Promise<Reply> {
    const known = this.#version;
    const update = await this.#readAndRefresh(membership.name);
    // The connection is closed if the room has gone, since a new join makes it again. The same goes if
    // the store has lost changes, since a protocol 1 page accepts an older room only on a new
    // connection.
    if (
      !update ||
      formatOf(update.room) > this.#protocol ||
      (this.#protocol === 1 && update.room.version < known)
    )
      this.#socket.disconnect(true);
    return update && this.#socket.connected ? this.#reply(membership, update) : {};
  }

  async #leave(): Promise<void> {
    const { store, broadcaster } = this.#services;
    const name = await this.#leaveRoom();
    if (!name) return;
    const update = await this.#readAndRefresh(name).finally(() => this.#release(name));
    if (update) broadcaster.send(store, name, update);
  }

  #release(name: string): void {
    const { rooms, broadcaster } = this.#services;
    if (!broadcaster.has(name)) rooms.release(name);
  }

  /** Removes this connection from its room, and returns the room's name. */
  async #leaveRoom(): Promise<string | undefined> {
    const membership = this.#membership;
    const { store, broadcaster } = this.#services;
    if (!membership) return undefined;
    this.#membership = undefined;
    broadcaster.remove(membership.name, this);
    await store.leave(membership.name, membership.visitor);
    return membership.name;
  }

  /**
   * Reads the room and who is present. It also ends a game that is out of time, and a seat request that
   * has lapsed.
   */
  async #readAndRefresh(
    name: string,
    check?: (room: Room, visitors: string[]) => void,
  ): Promise<RoomUpdate | undefined> {
    const { rooms, store, broadcaster, timekeeper, onError } = this.#services;
    const [found, visitors] = await Promise.all([rooms.read(name), store.visitors(name)]);
    if (!found) return undefined;
    check?.(found, visitors);
    // These writes may fail on a full disk, and the room can still be watched then.
    let room = found;
    try {
      room = await rooms.visit(name, room);
      if (room.clock?.running) ({ room } = await rooms.endIfOutOfTime(name));
      if (room.request ?? room.queue) ({ room } = await rooms.expireRequest(name));
    } catch (error) {
      onError(error);
    }
    timekeeper.trackRoom(name, room);
    const isChanged = room.version > found.version;
    const update = updateWith(room, visitors);
    if (isChanged) broadcaster.send(store, name, update, this);
    return update;
  }

  #reply(membership: Membership, { room, presence, oldPages }: RoomUpdate): Reply {
    this.#version = Math.max(this.#version, room.version);
    // Only a seat's holder may follow a room unseen. One who has lost the seat is counted among the watchers.
    if (this.#isAway && !sideOf(room, membership.key)) {
      this.#isAway = false;
      this.renewPresence();
    }
    return {
      ...replyFor(room, membership, this.#services.timekeeper.time),
      ...(presence && { presence }),
      ...(this.#protocol >= 4 && oldPages?.length && { oldPages }),
    };
  }

  /** Refuses an act that this page, or the other player's, could not follow. */
  async #refuseIfPageIsTooOld({ name, key }: Membership, act: Act): Promise<void> {
    const { rooms, store } = this.#services;
    const { type } = act.intention;
    // An older page cannot show an offer's clock, and would be put out of the room by agreeing to it.
    const isBlindToClock = this.#protocol < 3 && type === 'accept' && !isAboutSeats(act);
    if (isBlindToClock && (await rooms.read(name))?.offer?.clock)
      throw new GameError('storage', 'That game would have a clock, which needs a newer page.');

    const room = type === 'draw' ? await rooms.read(name) : undefined;
    const side = room && sideOf(room, key);
    if (!room || !side || (room.offer?.type === 'draw' && room.offer.by !== side)) return;
    if (oldPagesIn(room, await store.visitors(name)).some((other) => other !== side))
      throw new RefusalError(
        'failed',
        'old-page',
        'A draw cannot be offered: the other player’s page is too old to show it.',
      );
  }

  #refuseIfUnplayable(room?: Room): void {
    if (!room || formatOf(room) <= this.#protocol) return;
    const how = room.clock ? 'with a clock' : `by the ${room.rule} rule`;
    throw new GameError('storage', `This room is played ${how}, which needs a newer page.`);
  }

  /**
   * Watchers are counted by connection, and not by tab id, which a client chooses. A tab that
   * reconnects replaces its own earlier connection.
   */
  #refuseIfFull({ name, tab, key }: Membership, room: Room, visitors: string[]): void {
    const { limits, broadcaster, warn } = this.#services;
    this.#refuseIfUnplayable(room);
    const watchers = keysIn(room, visitors).filter((one) => !sideOf(room, one));
    if (sideOf(room, key) || watchers.length <= limits.watchersPerRoom) return;
    const isOneOver = watchers.length <= limits.watchersPerRoom + 1;
    if (
      isOneOver &&
      broadcaster.listenersIn(name).some((one) => one !== this && one.closeIfReplaced(tab, key))
    ) {
      this.#replacedAt = performance.now();
      return;
    }
    warn('Refused a watcher, since a room is full. To allow more, use --limit watchersPerRoom=N.');
    throw new GameError(
      'limit',
      `This room is full: ${limits.watchersPerRoom} people are watching.`,
    );
  }
}

function updateWith(room: Room, visitors: string[]): RoomUpdate {
  return { room, presence: presenceIn(room, visitors), oldPages: oldPagesIn(room, visitors) };
}
