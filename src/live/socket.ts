import type { io as connectTo, Socket } from 'socket.io-client';
import { fromCallback } from 'xstate';
import {
  PROTOCOL,
  type Act,
  type ClientMessages,
  type Join,
  type Refusal,
  type Reply,
  type ServerMessages,
} from './protocol.js';

export interface Target extends Join {
  readonly server: string;
}

export interface Attempt {
  readonly target: Target;
  /** Whether to try long polling before WebSocket. Either way, the other is tried if it fails. */
  readonly pollsFirst: boolean;
}

export type SocketCommand = { type: 'act'; acts: readonly Act[] } | { type: 'sync' };

export type SocketReport =
  /** One more step of connecting is done. */
  | { type: 'progress' }
  | { type: 'joined' | 'synced'; reply: Reply; roundTrip: number }
  | { type: 'news'; reply: Reply }
  | { type: 'answered'; id: string; reply: Reply }
  | { type: 'dropped'; refusal?: Refusal };

const MISSING: Refusal = {
  code: 'failed',
  message:
    'Live play needs socket.io-client 4, which is not installed. Run: npm install socket.io-client@4',
};

const NO_SERVER: Refusal = {
  code: 'bad-setting',
  message: 'server has to be set: this page has no origin of its own.',
};

/** One socket, for one attempt to join a room. It never reconnects: the machine starts a new one. */
export const socketActor = fromCallback<SocketCommand, Attempt>(({ input, sendBack, receive }) => {
  const { server, rule, clock, watch, noCreate, away, ...rest } = input.target;
  // An older server refuses a field that it does not know, so these go only when they matter.
  const join = {
    ...rest,
    ...(rule !== 'free' && { rule }),
    ...(clock && { clock }),
    ...(watch && { watch }),
    ...(noCreate && { noCreate }),
    ...(away && { away }),
  };
  const report: (event: SocketReport) => void = sendBack;
  let socket: Socket<ServerMessages, ClientMessages> | undefined;
  let isStopped = false;

  /** What to do with the answer to a message that is being sent now. */
  const timed = (type: 'joined' | 'synced'): ((reply: Reply) => void) => {
    const start = performance.now();
    return (reply) => {
      const { refusal } = reply;
      // A rate limit does not end the connection. A failed store does, since no move could be made.
      if (refusal && (type === 'joined' || refusal.code !== 'limit'))
        report({ type: 'dropped', refusal });
      else report({ type, reply, roundTrip: performance.now() - start });
    };
  };

  // A page from file://, or in a sandbox, has no origin for `server` to default to.
  if (!server.startsWith('http')) return report({ type: 'dropped', refusal: NO_SERVER });

  /**
   * A balancer may keep polls together by a cookie, which goes to another origin only if it is asked
   * for. A server that does not allow that is tried again without.
   */
  function connect(io: typeof connectTo, withCredentials: boolean): void {
    const { origin, pathname } = new URL(server);
    let isOpen = false;
    socket = io(origin, {
      path: `${pathname.replace(/\/$/, '')}/socket.io`,
      // WebSocket comes first, since with it several servers need no sticky sessions.
      transports: input.pollsFirst ? ['polling', 'websocket'] : ['websocket', 'polling'],
      tryAllTransports: !(withCredentials && input.pollsFirst),
      withCredentials,
      auth: { protocol: PROTOCOL },
      reconnection: false,
      forceNew: true,
      timeout: 60_000,
    });
    socket.io.on('open', () => {
      isOpen = true;
      report({ type: 'progress' });
    });
    socket.on('connect', () => {
      report({ type: 'progress' });
      socket?.emit('join', join, timed('joined'));
    });
    socket.on('connect_error', (error) => {
      if (isOpen || !withCredentials)
        return report({ type: 'dropped', refusal: (error as { data?: Refusal }).data });
      closeSocket();
      connect(io, false);
    });
    socket.on('disconnect', () => report({ type: 'dropped' }));
    socket.on('news', (reply) => report({ type: 'news', reply }));
  }

  function closeSocket(): void {
    // Engine.IO does not close a handshake that hangs, and browsers queue the next one behind it.
    socket?.off().disconnect().io.engine.transport.close();
  }

  import('socket.io-client').then(
    ({ io }) => {
      if (isStopped) return;
      // Versions before 3 have no such export, and speak another protocol.
      if (!io) return report({ type: 'dropped', refusal: MISSING });
      connect(io, new URL(server).origin !== globalThis.location?.origin);
    },
    () => report({ type: 'dropped', refusal: MISSING }),
  );

  receive((command) => {
    if (command.type === 'sync') socket?.emit('sync', {}, timed('synced'));
    else {
      for (const { id, position, intention } of command.acts) {
        socket?.emit('act', { id, position, intention }, (reply) =>
          report({ type: 'answered', id, reply }),
        );
      }
    }
  });

  return () => {
    isStopped = true;
    closeSocket();
  };
});
