import { createServer, type IncomingMessage, type Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { quote } from '../game/error.js';
import type { ClientMessages, Refusal, ServerMessages } from '../live/protocol.js';
import { addressOf, limitProblem, originProblem } from './admission.js';
import { Connection, type Services } from './connection.js';
import { divert } from './divert.js';
import { Addresses } from './limits.js';
import { refusalLog } from './log.js';
import { Broadcaster } from './news.js';
import type { RunningGames, Settings } from './options.js';
import { Refused } from './refusals.js';
import { Rooms } from './rooms.js';
import { DAY, type Store, type StoreOptions } from './store.js';

const PING = 5000;
/** Long enough for a round trip of five seconds, twice over. */
const SLOWEST_ANSWER = 12_000;
/** Connections beyond an address's limit that are let in just far enough to be told why. */
const TOLD_AT_ONCE = 50;

export async function serveGames(server: HttpServer, settings: Settings): Promise<RunningGames> {
  const { limits, path } = settings;
  let isClosed = false;
  const onError = (error: unknown): void => void (isClosed || settings.onError(error));
  const broadcaster = new Broadcaster();
  const store = await openStore(settings, {
    idle: Math.ceil(Math.min(limits.idleDays, 36_500) * DAY),
    presence: 2.5 * PING,
    onError,
    onNews: (text) => broadcaster.receive(text),
    onReturn: () => broadcaster.checkIn(),
  });
  const services: Services = {
    store,
    broadcaster,
    limits,
    onError,
    rooms: new Rooms(store),
    warn: refusalLog(),
  };
  const addresses = new Addresses(limits);
  const useOf = (request: IncomingMessage): ReturnType<Addresses['of']> =>
    addresses.of(addressOf(request, settings));
  const tidying = setInterval(() => addresses.tidy(), 60_000).unref();

  // Socket.IO gets a server of its own, which never listens, so that it leaves nothing on the caller's.
  const inner = createServer();
  const io = new Server<ClientMessages, ServerMessages>(inner, {
    path: `${path}/socket.io`,
    serveClient: false,
    // Any page may read an answer, so that one which is refused can say why. No cookie is involved.
    cors: { origin: true },
    maxHttpBufferSize: limits.messageBytes,
    pingInterval: PING,
    pingTimeout: SLOWEST_ANSWER,
    connectTimeout: 2 * SLOWEST_ANSWER,
    // A refusal from here reaches a page with no cause, so this is only for floods, and for polling by
    // script tags, which would show no origin.
    allowRequest(request, answer): void {
      const isFlood = useOf(request).connections >= limits.connectionsPerAddress + TOLD_AT_ONCE;
      answer(null, !isFlood && !new URL(request.url ?? '', 'http://host').searchParams.has('j'));
    },
  });
  io.engine.on(
    'connection',
    (connection: { request: IncomingMessage; once(type: 'close', listener: () => void): void }) => {
      const use = useOf(connection.request);
      use.connections++;
      connection.once('close', () => use.connections--);
    },
  );

  function refusalFor(request: IncomingMessage): Refusal | undefined {
    const problem = originProblem(request, settings);
    if (problem) {
      services.warn(problem);
      const message = `The server does not accept pages from ${quote(request.headers.origin)}: it needs --origin for them, or --trust-proxy.`;
      return { code: 'bad-setting', reason: 'origin', message };
    }
    if (useOf(request).connections <= limits.connectionsPerAddress) return undefined;
    services.warn(limitProblem(request, settings, 'connectionsPerAddress'));
    return { code: 'limit', reason: 'address', message: 'Too many connections from this address.' };
  }

  io.use((socket, next) => {
    const refusal = refusalFor(socket.request);
    next(refusal && Object.assign(new Error(refusal.message), { data: refusal }));
    // That waits for the refusal to be sent.
    if (refusal) setImmediate(() => socket.conn.close());
  });
  io.on('connection', (socket) => {
    const { request } = socket;
    const { rooms } = useOf(request);
    new Connection(services, socket, () => {
      if (rooms.take()) return;
      services.warn(limitProblem(request, settings, 'roomsPerHour'));
      throw new Refused(
        'limit',
        'address',
        'Too many new rooms from this address: try again later.',
      );
    });
  });
  const restore = divert(server, `${path}/socket.io/`, inner);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    isClosed = true;
    restore();
    clearInterval(tidying);
    io.engine.close();
    await services.rooms.drain();
    await store.close();
  }

  let check: { result: Promise<boolean>; until: number } | undefined;
  function ready(): Promise<boolean> {
    // A small write may fit where a move has just failed to.
    if (isClosed || Date.now() - services.rooms.failedAt < PING) return Promise.resolve(false);
    // Anyone may ask, so it writes at most twice a second.
    if (!check || check.until < Date.now())
      check = {
        result: store.check().then(
          () => true,
          () => false,
        ),
        until: Date.now() + 500,
      };
    return check.result;
  }
  return { close: () => (closing ??= close()), ready };
}

async function openStore({ redis, data }: Settings, options: StoreOptions): Promise<Store> {
  if (redis) return (await import('./redis-store.js')).openRedisStore(redis, options);
  return (await import('./data-folder.js')).openFolder(data, options);
}
