import type { IncomingMessage, Server as HttpServer } from 'node:http';
import { Server } from 'socket.io';
import { Addresses } from './limits.js';
import type { Games, Settings } from './options.js';
import { Rooms } from './rooms.js';
import { DAY } from './store.js';
import { Connection, type Services } from './connection.js';

const PING = 5000;

export async function serveGames(server: HttpServer, settings: Settings): Promise<Games> {
  const { data, redis, limits, onError } = settings;
  const options = { idle: Math.ceil(limits.idleDays * DAY), presence: 2.5 * PING, onError };
  const store = redis
    ? await (await import('./redis-store.js')).openRedisStore(redis, options)
    : {
        ...(await import('./lmdb-store.js')).openLmdbStore(data, options),
        createAdapter: undefined,
      };

  const addresses = new Addresses(limits);
  const tidying = setInterval(() => addresses.tidy(), 60_000).unref();
  let isClosed = false;

  const io: Services['io'] = new Server(server, {
    ...(store.createAdapter && { adapter: store.createAdapter() }),
    transports: ['websocket'],
    serveClient: false,
    // Other WebSockets on this server are not ours to end.
    destroyUpgrade: false,
    maxHttpBufferSize: limits.messageBytes,
    pingInterval: PING,
    pingTimeout: PING,
    connectTimeout: 2 * PING,
    // CORS does not cover WebSockets, so the origin is checked here.
    allowRequest(request, answer): void {
      const isFull =
        addresses.of(addressOf(request, settings)).connections >= limits.connectionsPerAddress;
      const refusal = isClosed
        ? 'Closed'
        : !isAllowed(request, settings)
          ? 'Origin not allowed'
          : isFull
            ? 'Too many connections'
            : null;
      answer(refusal, !refusal);
    },
  });

  const services: Services = {
    io,
    store,
    limits,
    rooms: new Rooms(store),
    onError: (error) => isClosed || onError(error),
  };
  io.engine.on(
    'connection',
    (connection: { request: IncomingMessage; once(type: 'close', listener: () => void): void }) => {
      const use = addresses.of(addressOf(connection.request, settings));
      use.connections++;
      connection.once('close', () => use.connections--);
    },
  );
  io.on(
    'connection',
    (socket) =>
      new Connection(services, socket, addresses.of(addressOf(socket.request, settings)).rooms),
  );

  let closing: Promise<void> | undefined;
  // `io.close()` would close the HTTP server too, which is the caller's.
  async function close(): Promise<void> {
    isClosed = true;
    clearInterval(tidying);
    io.engine.close();
    await services.rooms.drain();
    await io.sockets.adapter.close();
    await store.close();
  }
  return { close: () => (closing ??= close()) };
}

/** The last entry of a forwarding header is the proxy's own. Those before it are the client's say-so. */
function forwarded(
  { headers }: IncomingMessage,
  name: string,
  { trustProxy }: Settings,
): string | undefined {
  return trustProxy
    ? headers[`x-forwarded-${name}`]?.toString().split(',').at(-1)?.trim()
    : undefined;
}

function addressOf(request: IncomingMessage, settings: Settings): string {
  return forwarded(request, 'for', settings) ?? request.socket.remoteAddress ?? '';
}

/** A program that is not a browser sends no origin, and could send any. */
function isAllowed(request: IncomingMessage, settings: Settings): boolean {
  const { origin, host } = request.headers;
  if (origin === undefined || settings.origins.includes(origin)) return true;
  return (
    URL.canParse(origin) && new URL(origin).host === (forwarded(request, 'host', settings) ?? host)
  );
}
