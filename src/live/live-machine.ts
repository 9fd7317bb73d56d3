import { assign, cancel, enqueueActions, raise, sendTo, setup } from 'xstate';
import type { GameError } from '../game/error.js';
import {
  receive,
  contextFor,
  errorOf,
  isConfirmation,
  noticeFor,
  type Confirmation,
  type LiveContext,
  type Notice,
  type Request,
} from './context.js';
import { socketActor, type Attempt, type SocketReport, type Target } from './socket.js';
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
  /** Resign or Leave seat has been pressed once, or has waited long enough for the second press. */
  | { type: 'askToConfirm'; notice: Confirmation }
  | { type: 'stopAsking' }
  | { type: 'dismiss' };

/** The result of a request: success, or an error. */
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

function attemptFor({ target, room, side, protocol, timeouts }: LiveContext): Attempt {
  // A watcher rejoins with `watch`, so that reconnecting does not give it a free seat. The board and
  // the clock are sent in case the room has to be made again.
  const known = room && {
    size: room.size,
    inARow: room.inARow,
    rule: room.rule ?? 'free',
    clock: room.clock?.setting,
    ...(protocol > 1 && { watch: side === null }),
  };
  // Some networks drop WebSockets without an error, so after a timeout the other transport is tried
  // first.
  return { target: { ...(target as Target), ...known }, pollsFirst: timeouts % 2 === 1 };
}

/** Time for the first step of connecting, with TLS, when a round trip takes five seconds. */
const SLOWEST_STEP = 24_000;

/**
 * The connection to a room, and what is known of the room. On a quick network a dead connection is
 * noticed and replaced within ten seconds. On a slow one the delays grow with the round trip.
 */
export const liveMachine = setup({
  types: {} as { context: LiveContext; events: LiveEvent; emitted: Answer },
  actors: { socket: socketActor },
  delays: {
    // A timeout may mean a slow network and not a dead one, so some attempts get far longer.
    stepTimeout: ({ context: { timeouts, room, roundTrip } }) =>
      (room ? timeouts % 4 === 3 : timeouts > 0)
        ? SLOWEST_STEP
        : Math.min(SLOWEST_STEP, Math.max(6000, 4 * roundTrip)),
    heartbeat: 4000,
    syncTimeout: ({ context }) => Math.max(3000, 2 * context.roundTrip),
    requestTimeout: ({ context }) => Math.max(8000, 3 * context.roundTrip),
    secondPress: 8000,
    // The random part keeps a whole server's players from all coming back at one instant.
    backoff: ({ context }) =>
      context.refusal && context.refusal.code !== 'storage'
        ? 3000
        : Math.min(2000, 125 * 2 ** context.failures) * (1 - Math.random() / 2),
  },
  guards: {
    /**
     * Whether the server cannot tell if it stored the act. The act is then sent again on the next
     * connection.
     */
    isUndecided: ({ context, event }) => {
      if (event.type !== 'answered') return false;
      const { reason } = event.reply.refusal ?? {};
      const isInDoubt = context.requests.some(({ id, isInDoubt }) => id === event.id && isInDoubt);
      return reason === 'unconfirmed' || (reason === 'store' && isInDoubt);
    },
  },
  actions: {
    finish: enqueueActions(
      ({ context, enqueue }, { id, refusal }: { id: string; refusal?: Refusal }) => {
        const request = context.requests.find((one) => one.id === id);
        if (!request) return;
        enqueue.assign({
          requests: context.requests.filter((one) => one !== request),
          ...(refusal && { notice: noticeFor(context, request, refusal) }),
        });
        enqueue.emit({ type: 'answer', id, error: refusal && errorOf(refusal) });
        if (refusal?.reason === 'seat-rest')
          enqueue.raise({ type: 'stopAsking' }, { id: 'asking', delay: 8000 });
      },
    ),
    abandon: enqueueActions(({ context, enqueue }) => {
      for (const { id } of context.requests)
        enqueue.emit({ type: 'answer', id, error: errorOf(UNCONFIRMED) });
      enqueue.assign({ requests: [] });
    }),
    countFailure: assign(({ context: { failures, requests } }) => ({
      failures: failures + 1,
      requests: requests.map((request) => ({ ...request, isInDoubt: true })),
    })),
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
          target.room === context.target.room &&
          target.secret === context.target.secret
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
    askToConfirm: {
      actions: [
        assign({ notice: ({ event }) => event.notice }),
        cancel('asking'),
        raise({ type: 'stopAsking' }, { id: 'asking', delay: 'secondPress' }),
      ],
    },
    stopAsking: {
      guard: ({ context }) => isConfirmation(context.notice) || context.notice === 'seatRest',
      actions: assign({ notice: null }),
    },
    dismiss: { actions: assign({ isAnnouncing: false }) },
  },
  states: {
    closed: {},
    linked: {
      invoke: {
        id: 'socket',
        src: 'socket',
        input: ({ context }) => attemptFor(context),
        onError: 'waiting',
      },
      on: {
        dropped: {
          target: 'waiting',
          actions: assign({
            refusal: ({ event }) => event.refusal ?? null,
          }),
        },
        news: { actions: assign(({ context, event }) => receive(context, event.reply)) },
      },
      initial: 'joining',
      states: {
        joining: {
          after: {
            stepTimeout: {
              target: '#live.waiting',
              actions: assign({ timeouts: ({ context }) => context.timeouts + 1, refusal: null }),
            },
          },
          on: {
            progress: { target: 'joining', reenter: true },
            joined: {
              target: 'online',
              actions: assign(({ context, event }) => ({
                ...receive({ ...context, roundTrip: event.roundTrip }, event.reply, true),
                failures: 0,
                timeouts: 0,
                refusal: null,
                roundTrip: event.roundTrip,
                protocol: event.reply.protocol ?? 1,
              })),
            },
          },
        },
        online: {
          // Socket.IO delivers at most once, so requests that the last connection left unanswered are
          // sent again.
          entry: sendTo('socket', ({ context }) => ({ type: 'act', acts: context.requests })),
          on: {
            request: {
              actions: [
                assign(({ context: { requests, target }, event: { request } }) => ({
                  requests: [...requests, request],
                  notice: null,
                  wantedSeat: request.intention.type === 'sit' ? request.intention.side : undefined,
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
            answered: [
              { guard: 'isUndecided', target: '#live.waiting' },
              {
                actions: enqueueActions(({ enqueue, event: { id, reply } }) => {
                  enqueue.assign(({ context }) => receive(context, reply));
                  enqueue({ type: 'finish', params: { id, refusal: reply.refusal } });
                  // A refusal may mean that the known room is out of date, so it is fetched again.
                  if (reply.refusal) enqueue.raise({ type: 'wake' });
                }),
              },
            ],
          },
          initial: 'resting',
          states: {
            resting: { after: { heartbeat: 'checking' }, on: { wake: 'checking' } },
            checking: {
              entry: [
                assign({ roomAtLastSync: ({ context }) => context.room }),
                sendTo('socket', { type: 'sync' }),
              ],
              after: { syncTimeout: '#live.waiting' },
              on: {
                synced: {
                  target: 'resting',
                  actions: assign(({ context, event }) => ({
                    ...receive(context, event.reply, context.room === context.roomAtLastSync),
                    roundTrip: event.roundTrip,
                  })),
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
