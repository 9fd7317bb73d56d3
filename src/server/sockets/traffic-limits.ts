// Limits on what goes on below Socket.IO's events: Engine.IO's packets, and a WebSocket's own frames.
import type { Duplex } from 'node:stream';
import type { Socket } from 'socket.io';
import { Allowance, TokenBucket, type Limits, type Usage } from '../config/limits.js';

export type EngineSocket = Socket['conn'];

/** A client with this many unsent bytes is not reading. A whole burst of the largest rooms is less. */
const MOST_UNSENT = 512 * 1024;

/** A message that is over its limit is refused. Only ten bursts more end the connection. One a second is for pongs. */
function packetAllowance(
  { messageBurst, messagesPerSecond }: Limits,
  shared: TokenBucket,
): Allowance {
  return new Allowance(new TokenBucket(11 * messageBurst + 10, messagesPerSecond + 1), shared, 2);
}

/** Ends a connection that sends too many packets of any kind, opens a second socket, or does not read. */
export function watchPackets(
  connection: EngineSocket,
  limits: Limits,
  usage: Usage,
  onClose: () => void,
): void {
  const packets = packetAllowance(limits, usage.packets);
  let hasSocket = false;
  let unsent = 0;
  const closeConnection = (): void => {
    if (connection.readyState === 'closed') return;
    onClose();
    connection.close(true);
  };

  connection.on('packet', ({ type, data }: { type: string; data?: unknown }) => {
    const isConnect = type === 'message' && typeof data === 'string' && data.startsWith('0');
    if (!packets.take() || (isConnect && hasSocket)) closeConnection();
    hasSocket ||= isConnect;
  });
  connection.on('packetCreate', ({ data }: { data?: string }) => {
    if ((unsent += data?.length ?? 1) > MOST_UNSENT) closeConnection();
  });
  connection.on('flush', () => (unsent = 0));
}

/** The same for the bytes of a WebSocket, whose pings are answered before Engine.IO could see them. */
export function watchBytes(
  socket: Duplex,
  limits: Limits,
  usage: Usage,
  onClose: () => void,
): void {
  // The rate is high enough that `watchPackets` closes a flood of packets first. Any real message is
  // smaller than one unit.
  const kilobytes = packetAllowance(limits, usage.frames);
  const size = Math.max(1024, limits.messageBytes / 4);
  // Unlike `on`, this does not start the data flowing before the WebSocket listens.
  socket.prependListener('data', ({ length }: Buffer) => {
    if (kilobytes.take(Math.max(0.25, length / size)) && socket.writableLength < 2 * MOST_UNSENT)
      return;
    onClose();
    socket.destroy();
  });
}

/** Times the server's own pings, and until the first of those, its greeting. It returns a way to read the latest. */
export function watchRoundTrips(connection: EngineSocket): () => number {
  let sentAt: number | undefined = performance.now();
  let roundTrip = 0;
  connection.on('packetCreate', ({ type }: { type: string }) => {
    if (type === 'ping') sentAt = performance.now();
  });
  connection.on('packet', ({ type }: { type: string }) => {
    if (sentAt === undefined || (type !== 'pong' && roundTrip > 0)) return;
    roundTrip = performance.now() - sentAt;
    sentAt = undefined;
  });
  return () => roundTrip;
}
