import { assign, enqueueActions, raise, sendTo, setup } from 'xstate';
import type { GameError } from '../game/error.js';
import {
  receive,
  contextFor,
  errorOf,
  type LiveContext,
  type Notice,
  type Request,
} from './context.js';
import { socketActor, type SocketReport, type Target } from './socket.js';
import type { Refusal } from './protocol.js';

type LiveEvent =
  | SocketReport
  | { type: 'open'; target: Target }
  | { type: 'close' }
  /** The network, or the page, has come back. */
  | { type: 'wake' }
  | { type: 'request'; request: Request }
  | { type: 'expired'; id: string }
  | { type: 'notify'; notice: Notice | null }
  | { type: 'dismiss' };

/** The end of a request, one way or the other. */
export interface Answer {
  type: 'answer';
  id: string;
  error?: GameError;
}

const UNCONFIRMED: Refusal = {
  code: 'offline',
  message:
    'The server did not confirm that. If it did arrive, it will show once the connection is back.',
};

/**
 * The connection to a room, and what is known of the room. The delays are chosen so that a dead
 * link is noticed and replaced within ten seconds.
 */
export const liveMachine = setup({
  types: {} as { context: LiveContext; events: LiveEvent; emitted: Answer },
  actors: { socket: socketActor },
  delays: {
    joinTimeout: 6000,
    heartbeat: 4000,
    syncTimeout: 3000,
    requestTimeout: 8000,
    // The random part keeps a whole server's players from all coming back at one instant.
    backoff: ({ context }) =>
      context.refusal
        ? 3000
        : Math.min(2000, 125 * 2 ** context.failures) * (1 - Math.random() / 2),
  },
  actions: {
    finish: enqueueActions(
      ({ context, enqueue }, { id, refusal }: { id: string; refusal?: Refusal }) => {
        if (!context.requests.some((request) => request.id === id)) return;
        enqueue.assign({
          requests: context.requests.filter((request) => request.id !== id),
          ...(refusal && { notice: refusal.code === 'offline' ? 'notSent' : 'refused' }),
        });
        enqueue.emit({ type: 'answer', id, error: refusal && errorOf(refusal) });
      },
    ),
    abandon: enqueueActions(({ context, enqueue }) => {
      for (const { id } of context.requests)
        enqueue.emit({ type: 'answer', id, error: errorOf(UNCONFIRMED) });
      enqueue.assign({ requests: [] });
    }),
    countFailure: assign({ failures: ({ context }) => context.failures + 1 }),
  },
}).createMachine({
  id: 'live',
  context: contextFor(null),
  initial: 'closed',
  on: {
    open: {
      target: '.linked',
      actions: [
        'abandon',
        assign(({ context, event: { target } }) =>
          context.room &&
          target.server === context.target?.server &&
          target.room === context.target.room
            ? { target, failures: 0 }
            : contextFor(target),
        ),
      ],
    },
    close: { target: '.closed', actions: 'abandon' },
    expired: {
      actions: { type: 'finish', params: ({ event }) => ({ id: event.id, refusal: UNCONFIRMED }) },
    },
    notify: { actions: assign({ notice: ({ event }) => event.notice }) },
    dismiss: { actions: assign({ isAnnouncing: false }) },
  },
  states: {
    closed: {},
    linked: {
      invoke: {
        id: 'socket',
        src: 'socket',
        input: ({ context }) => context.target as Target,
        onError: 'waiting',
      },
      on: {
        dropped: {
          target: 'waiting',
          actions: assign({
            refusal: ({ event }) => (event.refusal ? errorOf(event.refusal) : null),
          }),
        },
        news: { actions: assign(({ context, event }) => receive(context, event.reply)) },
      },
      initial: 'joining',
      states: {
        joining: {
          after: { joinTimeout: '#live.waiting' },
          on: {
            joined: {
              target: 'online',
              actions: assign(({ context, event }) => ({
                ...receive(context, event.reply, true),
                failures: 0,
                refusal: null,
              })),
            },
          },
        },
        online: {
          // Socket.IO delivers at most once, so whatever the last link left unanswered goes again.
          entry: sendTo('socket', ({ context }) => ({ type: 'act', acts: context.requests })),
          on: {
            request: {
              actions: [
                assign(({ context: { requests, target }, event: { request } }) => ({
                  requests: [...requests, request],
                  notice: null,
                  target:
                    target && request.intention.type === 'rename'
                      ? { ...target, name: request.intention.name }
                      : target,
                })),
                sendTo('socket', ({ event }) => ({ type: 'act', acts: [event.request] })),
                raise(({ event }) => ({ type: 'expired', id: event.request.id }), {
                  delay: 'requestTimeout',
                }),
              ],
            },
            answered: {
              actions: [
                assign(({ context, event }) => receive(context, event.reply)),
                {
                  type: 'finish',
                  params: ({ event }) => ({ id: event.id, refusal: event.reply.refusal }),
                },
              ],
            },
          },
          initial: 'resting',
          states: {
            resting: { after: { heartbeat: 'checking' }, on: { wake: 'checking' } },
            checking: {
              entry: sendTo('socket', { type: 'sync' }),
              after: { syncTimeout: '#live.waiting' },
              on: {
                synced: {
                  target: 'resting',
                  actions: assign(({ context, event }) => receive(context, event.reply)),
                },
              },
            },
          },
        },
      },
    },
    waiting: { entry: 'countFailure', after: { backoff: 'linked' }, on: { wake: 'linked' } },
  },
});
