import { GameError } from '../game/error.js';
import { createGame, opponentOf } from '../game/game.js';
import type { Game, Player } from '../game/types.js';
import type { Change, MoveSource } from '../machine/types.js';
import { clockSnapshotOf, type ClockSnapshot } from './clock-snapshot.js';
import type { Target } from './socket.js';
import type { Act, Presence, Refusal, Reply, Result, RoomView } from './protocol.js';
import { fromEarlierFields } from './result.js';

export interface Request extends Act {
  readonly source: MoveSource;
  /** Whether the request was sent on an earlier connection, and so may have been stored. */
  readonly isInDoubt?: boolean;
}

/** A button that cannot be undone waits for its second press. */
export type Confirmation = 'confirmResign' | 'confirmStand';

export function isConfirmation(notice: string | null): notice is Confirmation {
  return notice === 'confirmResign' || notice === 'confirmStand';
}

/** Something to tell the player, until the position next changes. */
export type Notice =
  | 'arrived'
  | 'back'
  | 'refused'
  | 'notSent'
  | Confirmation
  | 'oldPage'
  | 'rolledBack'
  | 'seatRefused'
  | 'seatHeld'
  | 'seatAsked'
  | 'seatRest';

export interface LiveContext {
  readonly target: Target | null;
  /** Attempts to connect that have failed since the last that worked, and the server's last reason. */
  readonly failures: number;
  readonly refusal: Refusal | null;
  /** How many of the failed attempts timed out. */
  readonly timeouts: number;
  /** The time that the last answer took, in milliseconds. */
  readonly roundTrip: number;
  /** The server's protocol version. */
  readonly protocol: number;
  /** The value of `room` when the last `sync` was sent. */
  readonly roomAtLastSync: RoomView | null;
  readonly room: RoomView | null;
  /** The game that the room's moves lead to. The room's `result` is not in it. */
  readonly game: Game;
  readonly side: Player | null;
  readonly standing?: Reply['standing'];
  readonly claim?: Player;
  /** The seat that was last asked for, if one was named. */
  readonly wantedSeat?: Player;
  readonly presence: Presence;
  /** The players whose pages know no draws. */
  readonly oldPages: readonly Player[];
  readonly clockSnapshot: ClockSnapshot | null;
  readonly lastChange: Change | null;
  readonly isAnnouncing: boolean;
  /** Acts that await an answer, oldest first. */
  readonly requests: readonly Request[];
  readonly notice: Notice | null;
}

type Update = Partial<LiveContext>;

export function contextFor(target: Target | null): LiveContext {
  return {
    target,
    failures: 0,
    refusal: null,
    timeouts: 0,
    roundTrip: 0,
    protocol: 1,
    roomAtLastSync: null,
    standing: undefined,
    claim: undefined,
    room: null,
    game: createGame({ size: target?.size, inARow: target?.inARow, rule: target?.rule }),
    side: null,
    presence: { x: 0, o: 0, watchers: 0 },
    oldPages: [],
    clockSnapshot: null,
    lastChange: null,
    isAnnouncing: false,
    requests: [],
    notice: null,
  };
}

export function errorOf({ code, message, reason }: Refusal): GameError {
  return new GameError(code, message, reason === 'no-room' ? { reason } : {});
}

export function resultOf(room: RoomView | null): Result | null {
  return room && (room.result ?? fromEarlierFields(room));
}

export function winnerOf({ room, game }: LiveContext): Player | null {
  return resultOf(room)?.winner ?? game.winner;
}

export function isOver({ room, game }: LiveContext): boolean {
  return resultOf(room) !== null || game.status !== 'playing';
}

/**
 * Applies a message from the server. Messages may arrive out of order, so a room with an older version
 * is dropped. But if `isFresh`, the server read this room after the known one, and it replaces that
 * even if it is older: the store has lost its last changes.
 */
export function receive(context: LiveContext, reply: Reply, isFresh = false): Update {
  const { room, presence = context.presence } = reply;
  const known = context.room;
  const isNewer =
    room && (!known || room.created !== known.created || room.version > known.version);
  const isOther = isFresh && room && !isNewer && JSON.stringify(room) !== JSON.stringify(known);
  const isCurrent = isNewer || isOther || room?.version === known?.version;
  const { side = context.side, standing, claim } = isCurrent ? reply : context;
  const update = room && (isNewer || isOther) ? applyRoom(context, room) : {};

  const friend = side && opponentOf(side);
  const hasFriendArrived =
    friend && context.side && presence[friend] > 0 && context.presence[friend] === 0;
  const isKnown =
    friend &&
    known?.seats[friend] &&
    !(known.request && !room?.request && room?.seats[friend]?.name === known.request.name);
  const hasLostChanges =
    known &&
    room &&
    (room.created !== known.created ||
      (isOther && room.position <= known.position && !isSamePosition(known, room)));
  const notice: Notice | false | null = hasLostChanges
    ? 'rolledBack'
    : context.standing === 'asking' && standing !== 'asking' && !side && !isWithdrawing(context)
      ? 'seatRefused'
      : hasFriendArrived &&
        context.notice !== 'rolledBack' &&
        (isKnown && context.notice !== 'arrived' ? 'back' : 'arrived');
  const earlier = known?.position === room?.position ? context.clockSnapshot : null;
  const clockSnapshot =
    room && isCurrent
      ? reply.timeLeft
        ? clockSnapshotOf(room, reply.timeLeft, context.roundTrip, earlier)
        : null
      : context.clockSnapshot;
  const next = {
    ...update,
    side,
    standing,
    claim,
    presence,
    oldPages: reply.presence ? (reply.oldPages ?? []) : context.oldPages,
    clockSnapshot,
    ...(notice && { notice }),
  };
  // The reason for a refused seat stays on show while it is true, whatever else happens in the room.
  if (notice || (context.notice !== 'seatHeld' && context.notice !== 'seatAsked')) return next;
  return {
    ...next,
    notice: isStillTrue({ ...context, ...next }, context.notice) ? context.notice : null,
  };
}

function isStillTrue(context: LiveContext, notice: Notice): boolean {
  const { room, side, standing, presence, wantedSeat } = context;
  const seats = wantedSeat ? [wantedSeat] : (['x', 'o'] as const);
  return (
    !side &&
    standing !== 'asking' &&
    (notice === 'seatAsked' ? Boolean(room?.request) : seats.every((seat) => presence[seat] > 0))
  );
}

/** What to say of a refused request. If the game ended before it arrived, the note says how, and that is the answer. */
export function noticeFor(
  context: LiveContext,
  { position }: Request,
  { code, reason }: Refusal,
): Notice | null {
  if (reason === 'seat-held') return 'seatHeld';
  if (reason === 'seat-asked') return 'seatAsked';
  if (reason === 'seat-rest') return 'seatRest';
  if (reason === 'old-page') return 'oldPage';
  if (code === 'game-over' || (isOver(context) && position !== context.room?.position)) return null;
  return code === 'offline' ? 'notSent' : 'refused';
}

function isWithdrawing({ requests }: LiveContext): boolean {
  return requests.some(({ intention }) => intention.type === 'decline');
}

function isSamePosition(a: RoomView, b: RoomView): boolean {
  const keyOfPosition = (room: RoomView): string =>
    JSON.stringify([room.created, room.position, room.moves, resultOf(room)]);
  return keyOfPosition(a) === keyOfPosition(b);
}

function applyRoom(context: LiveContext, room: RoomView): Update {
  if (context.room && isSamePosition(context.room, room)) {
    return { room, notice: room.offer || room.request ? null : context.notice };
  }
  // A room's `position` is a count of its changes.
  const game = createGame({ ...room, position: null });
  const lastChange = changeBetween(context, room);
  const isAnnouncing =
    ['play', 'resign'].includes(lastChange.cause) && isOver({ ...context, room, game });
  return { room, game, lastChange, isAnnouncing, notice: null };
}

function changeBetween({ room: before, requests }: LiveContext, room: RoomView): Change {
  const isPrefixOf = (start: RoomView, whole: RoomView): boolean =>
    start.moves.every((square, index) => square === whole.moves[index]);
  if (before?.created !== room.created || room.position <= before.position)
    return { cause: 'load', squares: [] };
  if (before.round !== room.round)
    return { cause: room.moves.length > 0 ? 'load' : 'reset', squares: [] };

  const added = room.moves.slice(before.moves.length);
  const removed = before.moves.slice(room.moves.length);
  if (added.length > 0 && isPrefixOf(before, room)) {
    const own = requests.find(
      ({ intention }) => intention.type === 'play' && intention.square === added[0],
    );
    return { cause: 'play', squares: added, source: own?.source ?? 'remote' };
  }
  if (resultOf(room)) return { cause: 'resign', squares: [] };
  return removed.length > 0 && isPrefixOf(room, before)
    ? { cause: 'undo', squares: removed }
    : { cause: 'load', squares: [] };
}
