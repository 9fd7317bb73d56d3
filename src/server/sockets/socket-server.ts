// Socket.IO, set up so that only those who may connect do, and within their limits.
import type { IncomingMessage, Server as HttpServer } from 'node:http';
import { Server, type Socket } from 'socket.io';
import { quote } from '../../game/error.js';
import type { ClientMessages, Refusal, ServerMessages } from '../../live/protocol.js';
import { addressOf, limitProblem, originProblem } from './admission.js';
import type { Services, Visitor } from './connection.js';
import {
  AddressUsage,
  Allowance,
  mostConnections,
  TokenBucket,
  type Usage,
} from '../config/limits.js';
import type { Settings } from '../config/options.js';
import { RefusalError } from '../rooms/refusals.js';
import { PING } from '../rooms/presence.js';
import { watchBytes, watchPackets, watchRoundTrips, type EngineSocket } from './traffic-limits.js';

/** Long enough for a round trip of five seconds, twice over. */
const SLOWEST_ANSWER = 12_000;

export interface SocketServer {
  connections(): number;
  close(): void;
}

type OnConnection = (socket: Socket<ClientMessages, ServerMessages>, visitor: Visitor) => void;

export function createSocketServer(
  server: HttpServer,
  settings: Settings,
  { warn, metrics }: Services,
  onConnection: OnConnection,
): SocketServer {
  const { limits, path } = settings;
  const addresses = new AddressUsage(limits);
  const usageOf = (request: IncomingMessage): Usage => addresses.of(addressOf(request, settings));
  const cleanupTimer = setInterval(() => addresses.dropIdle(), 60_000).unref();
  const roundTrips = new WeakMap<EngineSocket, () => number>();
  const onFlood = (): void => metrics?.countRefusal('flood');

  server.on('upgrade', (request, socket) => watchBytes(socket, limits, usageOf(request), onFlood));
  const io = new Server<ClientMessages, ServerMessages>(server, {
    path: `${path}/socket.io`,
    serveClient: false,
    // Any page may read an answer, so that one which is refused can say why. Only one that is let in may
    // send cookies. The server has none, but a balancer may keep a page's polls together by one.
    cors: (request, answer) =>
      answer(null, {
        origin: true,
        credentials: !originProblem(request as IncomingMessage, settings),
      }),
    maxHttpBufferSize: limits.messageBytes,
    pingInterval: PING,
    pingTimeout: SLOWEST_ANSWER,
    connectTimeout: 2 * SLOWEST_ANSWER,
    // A refusal from here reaches a page with no cause, so this is only for floods, and for polling by
    // script tags, which would show no origin.
    allowRequest(request, answer): void {
      const { connections, arrivals } = usageOf(request);
      const isFlood = connections >= mostConnections(limits) || !arrivals.take();
      if (isFlood) warn(limitProblem(request, settings, 'connectionsPerAddress'));
      if (isFlood) onFlood();
      answer(null, !isFlood && !new URL(request.url ?? '', 'http://host').searchParams.has('j'));
    },
  });
  io.engine.on('connection', (connection: EngineSocket) => {
    const use = usageOf(connection.request);
    use.connections++;
    connection.once('close', () => use.connections--);
    watchPackets(connection, limits, use, onFlood);
    roundTrips.set(connection, watchRoundTrips(connection));
  });

  function refusalFor(request: IncomingMessage): Refusal | undefined {
    const problem = originProblem(request, settings);
    if (problem) {
      warn(problem);
      const message = `The server does not accept pages from ${quote(request.headers.origin)}: it needs --origin for them, or --trust-proxy.`;
      return { code: 'bad-setting', reason: 'origin', message };
    }
    if (usageOf(request).connections <= limits.connectionsPerAddress) return undefined;
    warn(limitProblem(request, settings, 'connectionsPerAddress'));
    return { code: 'limit', reason: 'address', message: 'Too many connections from this address.' };
  }

  io.use((socket, next) => {
    const refusal = refusalFor(socket.request);
    next(refusal && Object.assign(new Error(refusal.message), { data: refusal }));
    if (!refusal) return;
    metrics?.countRefusal(refusal.reason ?? refusal.code);
    // The connection closes after the refusal has been sent.
    setImmediate(() => socket.conn.close());
  });
  io.on('connection', (socket) => {
    const { request } = socket;
    const { rooms, messages } = usageOf(request);
    // A connection carries only one socket, so it is closed when that disconnects.
    socket.on('disconnect', () => socket.conn.close());
    onConnection(socket, {
      messages: new Allowance(
        new TokenBucket(limits.messageBurst, limits.messagesPerSecond),
        messages,
      ),
      roundTrip: () => roundTrips.get(socket.conn)?.() ?? 0,
      takeNewRoom() {
        if (rooms.take()) return;
        warn(limitProblem(request, settings, 'roomsPerHour'));
        throw new RefusalError(
          'limit',
          'address',
          'Too many new rooms from this address: try again later.',
        );
      },
    });
  });

  return {
    connections: () => io.engine.clientsCount,
    close() {
      clearInterval(cleanupTimer);
      io.engine.close();
    },
  };
}
