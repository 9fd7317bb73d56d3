import { GameError } from '../game/error.js';
import { createGame, opponentOf } from '../game/game.js';
import type { Game, Player } from '../game/types.js';
import type { Change, MoveSource } from '../machine/types.js';
import type { Target } from './socket.js';
import type { Act, Presence, Refusal, Reply, RoomView } from './protocol.js';

export interface Request extends Act {
  readonly source: MoveSource;
}

/** Something to tell the player, until the position next changes. */
export type Notice = 'arrived' | 'back' | 'refused' | 'notSent' | 'confirmResign';

export interface LiveContext {
  readonly target: Target | null;
  /** Attempts to connect that have failed since the last that worked, and the server's last reason. */
  readonly failures: number;
  readonly refusal: GameError | null;
  readonly room: RoomView | null;
  /** The room's moves, played out. It knows nothing of a resignation. */
  readonly game: Game;
  readonly side: Player | null;
  readonly presence: Presence;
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
    room: null,
    game: createGame({ size: target?.size, inARow: target?.inARow }),
    side: null,
    presence: { x: 0, o: 0, watchers: 0 },
    lastChange: null,
    isAnnouncing: false,
    requests: [],
    notice: null,
  };
}

export function errorOf({ code, message }: Refusal): GameError {
  return new GameError(code, message);
}

export function winnerOf({ room, game }: LiveContext): Player | null {
  return room?.resigned ? opponentOf(room.resigned) : game.winner;
}

export function isOver({ room, game }: LiveContext): boolean {
  return Boolean(room?.resigned) || game.status !== 'playing';
}

/** Takes in whatever the server has sent. AllMessages may overtake each other, so an older room is dropped. */
export function receive(context: LiveContext, reply: Reply, isFresh = false): Update {
  const { room, side = context.side, presence = context.presence } = reply;
  const held = context.room;
  const isNewer = room && (!held || room.created !== held.created || room.version > held.version);
  // A store that has lost its last writes is still the judge, so a new connection believes it.
  const isOlder = isFresh && room && held && room.version < held.version;
  const update = room && (isNewer || isOlder) ? enter(context, room) : {};

  const friend = side && opponentOf(side);
  const hasCome = friend && context.side && presence[friend] > 0 && context.presence[friend] === 0;
  const greeting =
    hasCome && (held?.seats[friend] && context.notice !== 'arrived' ? 'back' : 'arrived');
  return { ...update, side, presence, ...(greeting && { notice: greeting }) };
}

function enter(context: LiveContext, room: RoomView): Update {
  const held = context.room;
  if (held?.created === room.created && held.position === room.position) {
    return { room, notice: room.offer ? null : context.notice };
  }
  const game = createGame(room);
  const lastChange = changeBetween(context, room);
  const isAnnouncing =
    ['play', 'resign'].includes(lastChange.cause) && isOver({ ...context, room, game });
  return { room, game, lastChange, isAnnouncing, notice: null };
}

function changeBetween({ room: before, requests }: LiveContext, room: RoomView): Change {
  const extend = (start: RoomView, whole: RoomView): boolean =>
    start.moves.every((square, index) => square === whole.moves[index]);
  if (before?.created !== room.created) return { cause: 'load', squares: [] };
  if (before.round !== room.round)
    return { cause: room.moves.length > 0 ? 'load' : 'reset', squares: [] };

  const [added, removed] = [
    room.moves.slice(before.moves.length),
    before.moves.slice(room.moves.length),
  ];
  if (added.length > 0 && extend(before, room)) {
    const own = requests.find(
      ({ intention }) => intention.type === 'play' && intention.square === added[0],
    );
    return { cause: 'play', squares: added, source: own?.source ?? 'remote' };
  }
  if (room.resigned) return { cause: 'resign', squares: [] };
  return removed.length > 0 && extend(room, before)
    ? { cause: 'undo', squares: removed }
    : { cause: 'load', squares: [] };
}
