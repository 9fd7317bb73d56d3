import type { Socket } from 'socket.io';
import { GameError } from '../../game/error.js';
import {
  PROTOCOL,
  type Act,
  type ClientMessages,
  type Join,
  type Reply,
  type ServerMessages,
} from '../../live/protocol.js';
import { LONGEST_LAG, timeLeft } from '../rooms/clock.js';
import { Allowance, type Limits } from '../config/limits.js';
import type { Metrics } from './metrics.js';
import type { Broadcaster, Listener, News } from './broadcaster.js';
import { Refused, refusalOf } from '../rooms/refusals.js';
import { formatOf, keyOf, replyFor, sideOf, type Room } from '../rooms/room.js';
import type { Rooms } from '../stores/room-repository.js';
import { ACT, JOIN, parse, SYNC } from './schemas.js';
import { isAboutSeats } from '../rooms/seats.js';
import type { Store } from '../stores/store.js';
import type { Timekeeper } from '../stores/timekeeper.js';
import { keysIn, PING, presenceIn, visitorOf } from '../rooms/presence.js';

/** What every connection shares. */
export interface Services {
  readonly rooms: Rooms;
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
  /** Throws if this address may make no more. */
  takeNewRoom(): void;
  /** In milliseconds, as the server has measured it. */
  roundTrip(): number;
}

interface Place {
  readonly name: string;
  readonly key: string;
  readonly tab: string;
  readonly visitor: string;
}

/** One connection, from its first message to its end. */
export class Connection implements Listener {
  readonly #services: Services;
  readonly #socket: Socket<ClientMessages, ServerMessages>;
  readonly #messages: Allowance;
  /** A client may send pongs that nobody asked for, and each would cost the store work. */
  readonly #heartbeats = new Allowance(1, 2000 / PING);
  readonly #visitor: Visitor;
  readonly #protocol: number;
  #hasAsked = false;
  #place?: Place;
  /** The newest version of the room that the page has been given. */
  #version = 0;
  /** When it took the place of an earlier connection from its tab. */
  #replacedAt = -Infinity;

  constructor(
    services: Services,
    socket: Socket<ClientMessages, ServerMessages>,
    visitor: Visitor,
  ) {
    const { messageBurst, messagesPerSecond } = services.limits;
    this.#services = services;
    this.#socket = socket;
    this.#messages = new Allowance(messageBurst, messagesPerSecond);
    this.#visitor = visitor;
    const { protocol } = socket.handshake.auth as { protocol?: unknown };
    this.#protocol = protocol === undefined ? 1 : Number(protocol) >= PROTOCOL ? PROTOCOL : 2;

    socket.onAny((type: unknown, ...rest: unknown[]) => {
      const answer = rest.at(-1);
      void this.#answer(type, rest[0]).then((reply) => {
        if (reply.refusal)
          services.metrics?.countRefusal(reply.refusal.reason ?? reply.refusal.code);
        if (typeof answer === 'function') (answer as (reply: Reply) => void)(reply);
      });
    });
    // The transport's own pings go on in a background tab, whose timers are slowed.
    socket.conn.on('heartbeat', () => this.#heartbeats.take() && this.checkIn());
    socket.on('disconnect', () => void this.#leave().catch(services.onError));
  }

  checkIn(): void {
    const { store, onError } = this.#services;
    if (this.#place) store.arrive(this.#place.name, this.#place.visitor).catch(onError);
  }

  makeWay(tab: string, key: string): boolean {
    const isEarlier = this.#place?.tab === tab && this.#place.key === key;
    if (!isEarlier || performance.now() < this.#replacedAt + PING) return false;
    this.#socket.disconnect(true);
    return true;
  }

  hear(news: News): void {
    if (formatOf(news.room) > this.#protocol) this.#socket.disconnect(true);
    else if (this.#place) this.#socket.emit('news', this.#reply(this.#place, news));
  }

  /** It never rejects: whatever goes wrong becomes a refusal. */
  async #answer(type: unknown, message: unknown): Promise<Reply> {
    try {
      if (!this.#messages.take())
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
      const fault = error instanceof Refused ? error.cause : !(error instanceof GameError) && error;
      if (fault) this.#services.onError(fault);
      return { refusal: refusalOf(error) };
    }
  }

  get #joined(): Place {
    if (!this.#place) throw new GameError('offline', 'Join a room first.');
    return this.#place;
  }

  async #join(join: Join): Promise<Reply> {
    const { rooms, store, broadcaster } = this.#services;
    if (this.#hasAsked) throw new GameError('limit', 'A connection can join once.');
    this.#hasAsked = true;

    const [name, key] = [join.room, keyOf(join.room, join.secret)];
    const before = await rooms.read(name);
    this.#refuseIfUnplayable(before);
    if (!this.#socket.connected) return {};
    // The visitor is marked present before it takes its seat, so that nobody can be given that seat as
    // an absent player's. It subscribes before it reads, so that no change is missed between the two.
    const place = (this.#place = {
      name,
      key,
      tab: join.tab,
      visitor: visitorOf(before, key, join.tab, this.#socket.id),
    });
    try {
      await store.arrive(name, place.visitor);
      await rooms.join(join, key, () => this.#visitor.takeNewRoom());
      if (this.#place) broadcaster.add(name, this);
      const news = await this.#look(name, (room, visitors) =>
        this.#refuseIfFull(place, room, visitors),
      );
      if (!news) return {};
      broadcaster.send(store, name, news, this);
      return { ...this.#reply(place, news), protocol: Math.max(2, this.#protocol) };
    } catch (error) {
      await this.#forget().catch(() => undefined);
      throw error;
    }
  }

  async #act(act: Act): Promise<Reply> {
    const { rooms, store, broadcaster, metrics } = this.#services;
    const place = this.#joined;
    // An older page cannot show an offer's clock, and would be put out of the room by agreeing to it.
    if (
      this.#protocol < 3 &&
      act.intention.type === 'accept' &&
      !isAboutSeats(act) &&
      (await rooms.read(place.name))?.offer?.clock
    )
      throw new GameError('storage', 'That game would have a clock, which needs a newer page.');
    const lag = Math.min(LONGEST_LAG, this.#visitor.roundTrip());
    const { room, isChanged, isTooLate } = await rooms.act(place.name, place.key, act, lag);
    if (isTooLate) {
      broadcaster.send(store, place.name, { room });
      return this.#act(act);
    }
    if (isChanged && act.intention.type === 'play') metrics?.countMove();
    // The act is stored by now, so nothing more may turn its answer into a refusal.
    const visitors = isAboutSeats(act)
      ? await store.visitors(place.name).catch(() => undefined)
      : undefined;
    const news = { room, presence: visitors && presenceIn(room, visitors) };
    if (isChanged) broadcaster.send(store, place.name, news, this);
    return this.#reply(place, news);
  }

  async #sync(place: Place): Promise<Reply> {
    const known = this.#version;
    const news = await this.#look(place.name);
    // The connection is closed if the room has gone, since a new join makes it again. The same goes if
    // the store has lost changes, since a protocol 1 page accepts an older room only on a new
    // connection.
    if (
      !news ||
      formatOf(news.room) > this.#protocol ||
      (this.#protocol === 1 && news.room.version < known)
    )
      this.#socket.disconnect(true);
    return news && this.#socket.connected ? this.#reply(place, news) : {};
  }

  async #leave(): Promise<void> {
    const { store, broadcaster } = this.#services;
    const name = await this.#forget();
    if (!name) return;
    const news = await this.#look(name).finally(() => this.#release(name));
    if (news) broadcaster.send(store, name, news);
  }

  #release(name: string): void {
    const { rooms, broadcaster, timekeeper } = this.#services;
    if (broadcaster.has(name)) return;
    rooms.release(name);
    timekeeper.forget(name);
  }

  /** Removes this connection from its room, and returns the room's name. */
  async #forget(): Promise<string | undefined> {
    const [place, { store, broadcaster }] = [this.#place, this.#services];
    if (!place) return undefined;
    this.#place = undefined;
    broadcaster.remove(place.name, this);
    await store.leave(place.name, place.visitor);
    return place.name;
  }

  /**
   * Reads the room and who is present. It also ends a game that is out of time, and a seat request that
   * has lapsed.
   */
  async #look(
    name: string,
    check?: (room: Room, visitors: string[]) => void,
  ): Promise<News | undefined> {
    const { rooms, store, broadcaster, timekeeper, onError } = this.#services;
    const [found, visitors] = await Promise.all([rooms.read(name), store.visitors(name)]);
    if (!found) return undefined;
    check?.(found, visitors);
    // These writes may fail on a full disk, and the room can still be watched then.
    let room = found;
    try {
      room = await rooms.visit(name, room);
      if (room.clock?.running) ({ room } = await rooms.callTime(name));
      if (room.request) ({ room } = await rooms.lapse(name));
    } catch (error) {
      onError(error);
    }
    timekeeper.notice(name, room, broadcaster.has(name));
    const isChanged = room.version > found.version;
    const news = { room, presence: presenceIn(room, visitors) };
    if (isChanged) broadcaster.send(store, name, news, this);
    return news;
  }

  #reply({ key }: Place, { room, presence }: News): Reply {
    this.#version = Math.max(this.#version, room.version);
    const left = room.clock && timeLeft(room.clock, this.#services.timekeeper.time);
    return {
      ...replyFor(room, key),
      ...(presence && { presence }),
      ...(left && { timeLeft: left }),
    };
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
  #refuseIfFull({ name, tab, key }: Place, room: Room, visitors: string[]): void {
    const { limits, broadcaster, warn } = this.#services;
    this.#refuseIfUnplayable(room);
    const watchers = keysIn(room, visitors).filter((one) => !sideOf(room, one));
    if (sideOf(room, key) || watchers.length <= limits.watchersPerRoom) return;
    const isOneOver = watchers.length <= limits.watchersPerRoom + 1;
    if (
      isOneOver &&
      broadcaster.listenersIn(name).some((one) => one !== this && one.makeWay(tab, key))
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
