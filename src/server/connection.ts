import type { Server, Socket } from 'socket.io';
import { GameError } from '../game/error.js';
import type { Player } from '../game/types.js';
import type {
  Act,
  ClientMessages,
  Join,
  Presence,
  Reply,
  ServerMessages,
} from '../live/protocol.js';
import { Allowance, type Limits } from './limits.js';
import { keyOf, sideOf, viewOf } from './room.js';
import type { Rooms } from './rooms.js';
import { ACT, JOIN, parse, SYNC } from './schemas.js';
import type { Store } from './store.js';

/** What every connection shares. */
export interface Services {
  readonly io: Server<ClientMessages, ServerMessages>;
  readonly rooms: Rooms;
  readonly store: Store;
  readonly limits: Limits;
  readonly onError: (error: unknown) => void;
}

interface Place {
  readonly room: string;
  readonly key: string;
  /** `side tab socket`. A tab that has reconnected has two of these for a while, and counts once. */
  readonly visitor: string;
}

/** A room's name is the visitor's choice, so it is kept apart from the ids of sockets. */
const channelOf = (room: string): string => `room:${room}`;

/** One connection, from its first message to its end. */
export class Connection {
  readonly #services: Services;
  readonly #socket: Socket<ClientMessages, ServerMessages>;
  readonly #messages: Allowance;
  readonly #excess: Allowance;
  readonly #newRooms: Allowance;
  #hasAsked = false;
  #place?: Place;

  constructor(
    services: Services,
    socket: Socket<ClientMessages, ServerMessages>,
    newRooms: Allowance,
  ) {
    const { messageBurst, messagesPerSecond } = services.limits;
    this.#services = services;
    this.#socket = socket;
    this.#messages = new Allowance(messageBurst, messagesPerSecond);
    this.#excess = new Allowance(10 * messageBurst, messagesPerSecond);
    this.#newRooms = newRooms;

    socket.onAny((type: unknown, ...rest: unknown[]) => {
      const answer = rest.at(-1);
      void this.#answer(type, rest[0]).then(
        (reply) => typeof answer === 'function' && void (answer as (reply: Reply) => void)(reply),
      );
    });
    // The transport's own pings go on in a background tab, whose timers are slowed.
    socket.conn.on('heartbeat', () => {
      if (this.#place)
        services.store.arrive(this.#place.room, this.#place.visitor).catch(services.onError);
    });
    socket.on('disconnect', () => void this.#leave().catch(services.onError));
  }

  /** It never rejects: whatever goes wrong becomes a refusal. */
  async #answer(type: unknown, message: unknown): Promise<Reply> {
    try {
      if (!this.#messages.take()) {
        if (!this.#excess.take()) this.#socket.disconnect(true);
        return { refusal: { code: 'limit', message: 'Too many messages: slow down.' } };
      }
      if (type === 'join') return await this.#join(parse(JOIN, message));
      if (type === 'act') return await this.#act(parse(ACT, message));
      if (type !== 'sync')
        throw new GameError('bad-setting', 'The message is not join, act or sync.');
      parse(SYNC, message);
      return await this.#look(this.#joined);
    } catch (error) {
      if (error instanceof GameError)
        return { refusal: { code: error.code, message: error.message } };
      this.#services.onError(error);
      return {
        refusal: { code: 'storage', message: 'The server cannot reach its store: try again soon.' },
      };
    }
  }

  get #joined(): Place {
    if (!this.#place) throw new GameError('offline', 'Join a room first.');
    return this.#place;
  }

  async #join(join: Join): Promise<Reply> {
    const { io, rooms, store, limits } = this.#services;
    if (this.#hasAsked) throw new GameError('limit', 'A connection can join once.');
    this.#hasAsked = true;

    const key = keyOf(join.room, join.secret);
    const { room } = await rooms.join(join, key, () => {
      if (!this.#newRooms.take())
        throw new GameError('limit', 'Too many new rooms from this address: try again later.');
    });
    const side = sideOf(room, key);
    if (!side && (await this.#presenceIn(join.room)).watchers >= limits.watchersPerRoom) {
      throw new GameError(
        'limit',
        `This room is full: ${limits.watchersPerRoom} people are watching.`,
      );
    }
    if (!this.#socket.connected) return {};

    const place = (this.#place = {
      room: join.room,
      key,
      visitor: `${side ?? 'watchers'} ${join.tab} ${this.#socket.id}`,
    });
    // It listens first and reads after, so that no change can fall between the two.
    await Promise.all([
      this.#socket.join(channelOf(place.room)),
      store.arrive(place.room, place.visitor),
    ]);
    const reply = await this.#look(place);
    io.to(channelOf(place.room))
      .except(this.#socket.id)
      .emit('news', { room: reply.room, presence: reply.presence });
    return reply;
  }

  async #act(act: Act): Promise<Reply> {
    const { room: name, key } = this.#joined;
    const { room, isChanged } = await this.#services.rooms.act(name, key, act);
    const view = viewOf(room);
    if (isChanged) this.#socket.to(channelOf(name)).emit('news', { room: view });
    return { room: view };
  }

  async #look({ room: name, key }: Place): Promise<Reply> {
    const [room, presence] = await Promise.all([
      this.#services.rooms.read(name),
      this.#presenceIn(name),
    ]);
    // The room has expired, or its store was emptied. A new connection will make it again.
    if (!room) this.#socket.disconnect(true);
    return room ? { room: viewOf(room), side: sideOf(room, key), presence } : {};
  }

  async #leave(): Promise<void> {
    if (!this.#place) return;
    const { io, store } = this.#services;
    const { room, visitor } = this.#place;
    await store.leave(room, visitor);
    io.to(channelOf(room)).emit('news', { presence: await this.#presenceIn(room) });
  }

  async #presenceIn(room: string): Promise<Presence> {
    const presence = { x: 0, o: 0, watchers: 0 };
    const visitors = await this.#services.store.visitors(room);
    for (const tab of new Set(visitors.map((visitor) => visitor.split(' ', 2).join(' ')))) {
      presence[tab.split(' ')[0] as Player | 'watchers']++;
    }
    return presence;
  }
}
