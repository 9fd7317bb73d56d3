import type { IncomingMessage, Server } from 'node:http';
import type { Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';

/**
 * Routes the requests and upgrades under `prefix` to `inner`, and returns a function that undoes that.
 * It wraps `emit`, because one listener cannot keep a request from the others: `ws` and similar
 * libraries would answer these as well.
 */
export function mountUnderPath(server: Server, prefix: string, inner: Server): () => void {
  const own = Object.getOwnPropertyDescriptor(server, 'emit');
  const emit = server.emit.bind(server) as (type: string, ...details: unknown[]) => boolean;
  let isOn = true;

  function routingEmit(type: string, ...details: unknown[]): boolean {
    if (!isOn || (type !== 'request' && type !== 'upgrade')) return emit(type, ...details);
    const [request, socket, head] = details as [IncomingMessage, Socket, Buffer];
    // Node takes its own listener off an upgrade's socket, and a reset would then end the process.
    if (type === 'upgrade') socket.on('error', () => socket.destroy());

    const isOurs = request.url?.startsWith(prefix);
    const isUnwanted = isOurs
      ? request.headers.upgrade?.toLowerCase() !== 'websocket'
      : server.listenerCount('upgrade') === 1;
    if (type === 'upgrade' && isUnwanted) return serveWithoutUpgrade(server, request, socket, head);
    return isOurs ? inner.emit(type, ...details) : emit(type, ...details);
  }

  // Node emits `upgrade` only while there is a listener for it.
  const listener = (): void => undefined;
  server.on('upgrade', listener).emit = routingEmit;
  return () => {
    isOn = false;
    server.off('upgrade', listener);
    // If other code has wrapped `emit` since, this wrapper stays in place and passes every event on.
    if (server.emit !== routingEmit) return;
    if (own) Object.defineProperty(server, 'emit', own);
    else Reflect.deleteProperty(server, 'emit');
  };
}

/** Gives the server the request again without its offer to upgrade, such as curl's for HTTP/2. */
function serveWithoutUpgrade(
  server: Server,
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
): boolean {
  const { method, url, httpVersion, rawHeaders } = request;
  const headers = rawHeaders.flatMap((name, at) =>
    at % 2 === 0 && !/^(upgrade|connection)$/i.test(name) ? `${name}: ${rawHeaders[at + 1]}` : [],
  );
  const lines = [`${method} ${url} HTTP/${httpVersion}`, ...headers, 'Connection: close', '', ''];
  socket.unshift(Buffer.concat([Buffer.from(lines.join('\r\n'), 'latin1'), head]));
  return server.emit(server instanceof TlsServer ? 'secureConnection' : 'connection', socket);
}
