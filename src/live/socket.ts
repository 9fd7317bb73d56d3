import type { Socket } from 'socket.io-client';
import { fromCallback } from 'xstate';
import type { Act, ClientMessages, Join, Refusal, Reply, ServerMessages } from './protocol.js';

export interface Target extends Join {
  readonly server: string;
}

export type SocketCommand = { type: 'act'; acts: readonly Act[] } | { type: 'sync' };

export type SocketReport =
  | { type: 'joined' | 'synced' | 'news'; reply: Reply }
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

/** One socket, for one attempt to be in a room. Trying again is the machine's job, not its own. */
export const socketActor = fromCallback<SocketCommand, Target>(({ input, sendBack, receive }) => {
  const { server, ...join } = input;
  const report: (event: SocketReport) => void = sendBack;
  let socket: Socket<ServerMessages, ClientMessages> | undefined;
  let isStopped = false;

  // A page from file://, or in a sandbox, has no origin for `server` to default to.
  if (!server.startsWith('http')) return report({ type: 'dropped', refusal: NO_SERVER });

  import('socket.io-client').then(
    ({ io }) => {
      if (isStopped) return;
      // Versions before 3 have no such export, and speak another protocol.
      if (!io) return report({ type: 'dropped', refusal: MISSING });
      const { origin, pathname } = new URL(server);
      const path = `${pathname.replace(/\/$/, '')}/socket.io`;
      // With WebSocket alone, several servers need no sticky sessions.
      socket = io(origin, { path, transports: ['websocket'], reconnection: false, forceNew: true });
      socket.on('connect_error', () => report({ type: 'dropped' }));
      socket.on('disconnect', () => report({ type: 'dropped' }));
      socket.on('news', (reply) => report({ type: 'news', reply }));
      socket.emit('join', join, (reply) =>
        report(
          reply.refusal ? { type: 'dropped', refusal: reply.refusal } : { type: 'joined', reply },
        ),
      );
    },
    () => report({ type: 'dropped', refusal: MISSING }),
  );

  receive((command) => {
    if (command.type === 'sync')
      socket?.emit('sync', {}, (reply) => report({ type: 'synced', reply }));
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
    // Engine.IO leaves a handshake that hangs as it is, and browsers queue the next one behind it.
    socket?.off().disconnect().io.engine.transport.close();
  };
});
