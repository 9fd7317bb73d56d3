import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import { quote } from '../../game/error.js';
import { addressGroupOf } from '../sockets/admission.js';
import { mostConnections } from '../config/limits.js';
import { refusalLog } from '../config/log.js';
import type { Settings } from '../config/options.js';

/** A page that polls has two sockets open, and more while it loads. */
const SOCKETS_PER_PAGE = 4;

/** Longer than a poll waits for a ping. A WebSocket has its own heartbeat instead. */
const IDLE_TIMEOUT = 30_000;

/**
 * Limits the TCP sockets of each address. Each socket is an open file, even if it never sends a request
 * or reads the answer.
 */
export function limitSockets(server: Server, { limits, proxies }: Settings): void {
  server.timeout = IDLE_TIMEOUT;
  // Behind a proxy, every socket has the proxy's address.
  if (proxies > 0) return;
  const open = new Map<string, Set<Socket>>();
  const warn = refusalLog();
  server.on('connection', (socket) => {
    const address = addressGroupOf(socket.remoteAddress);
    const sockets = open.get(address) ?? new Set<Socket>();
    if (sockets.has(socket)) return;
    if (sockets.size >= SOCKETS_PER_PAGE * mostConnections(limits)) {
      warn(
        `Refused ${quote(address)}, which has ${sockets.size} sockets open. To allow more, use --limit connectionsPerAddress=N.`,
      );
      return void socket.destroy();
    }
    open.set(address, sockets.add(socket));
    socket.once(
      'close',
      () => sockets.delete(socket) && sockets.size === 0 && open.delete(address),
    );
  });
}
