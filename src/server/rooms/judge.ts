// What each intention does to a room. It is pure, and the rules are the very machine that pages run.
import { initialTransition, transition, type SnapshotFrom } from 'xstate';
import { GameError, quote } from '../../game/error.js';
import { refuseFoul } from '../../game/forbidden.js';
import { createGame, isSameBoard, opponentOf, play, playerOfMove } from '../../game/game.js';
import { sizeName } from '../../game/size.js';
import type { Player } from '../../game/types.js';
import {
  isSameOffer,
  type Act,
  type Join,
  type Offer,
  type OfferedBoard,
} from '../../live/protocol.js';
import { readClock } from '../../live/time-control.js';
import { NO_SCORE, startFrom } from '../../machine/match.js';
import { baseMachine } from '../../machine/chart.js';
import type { TicTacToeMachineEvent } from '../../machine/types.js';
import { afterChange, newClock, stopped, type Time } from './clock.js';
import { sideOf, type Room } from './room.js';

export type State = SnapshotFrom<typeof baseMachine>;

/** A room, and the machine's state for its position. */
export interface LoadedRoom {
  readonly room: Room;
  readonly state: State;
}

const ACTS_REMEMBERED = 4;

const [START] = initialTransition(baseMachine, { first: 'alternate' });

/**
 * XState's `transition()` starts the machine anew for each event, only to have an idle actor for it
 * to work in. This keeps one of those. No action is run, and none is kept.
 */
let scope: Parameters<typeof baseMachine.transition>[2];
transition(
  {
    transition: (state: State, _: TicTacToeMachineEvent, idle: unknown) => {
      scope = { ...(idle as typeof scope), actionExecutor: (): void => undefined };
      return state;
    },
    getInitialSnapshot: () => START,
    getPersistedSnapshot: (state: State) => state,
  },
  START,
  { type: 'reset' },
);

const step = (state: State, event: TicTacToeMachineEvent): State =>
  baseMachine.transition(state, event, scope);

export function stateOf(room: Room): State {
  const match = {
    game: createGame({ ...room, position: null }),
    undone: [],
    score: room.score,
    counts: true,
  };
  return step(START, { type: 'load', match });
}

export function createRoom({ size, inARow, rule, clock }: Join, now: number): Room {
  const game = createGame({ size, inARow, rule });
  return {
    created: now,
    active: now,
    version: 0,
    position: 0,
    round: 0,
    size: sizeName(game),
    inARow: game.inARow,
    rule: game.rule,
    first: game.first,
    moves: [],
    score: NO_SCORE,
    clock: newClock(clock == null ? null : readClock(clock)),
    resigned: null,
    offer: null,
    declined: null,
    seats: { x: null, o: null },
  };
}

/**
 * The room's clock after an act has taken it from `before` to `after`. `lag` is that act's network
 * delay.
 */
export function withUpdatedClock(
  before: LoadedRoom,
  after: LoadedRoom,
  time: Time,
  lag: number,
): LoadedRoom {
  const { room, state } = after;
  const isSameGame = room.round === before.room.round;
  if (!room.clock || !isSameGame || room.position === before.room.position) return after;
  const clock = room.resigned
    ? stopped(room.clock, time)
    : afterChange(room.clock, before.state.context.game, state.context.game, time, lag);
  return { state, room: { ...room, clock } };
}

/** A player who is out of time has lost, as after resigning. */
export function loseOnTime(loaded: LoadedRoom, side: Player, time: Time): LoadedRoom {
  const { room, state } = withUpdatedClock(loaded, resign(loaded, side), time, 0);
  return { state, room: { ...room, clock: room.clock && { ...room.clock, isOut: true } } };
}

/** Carries out an act, or throws a `GameError`. It returns the same room for an act that it has seen. */
export function judge(
  loaded: LoadedRoom,
  key: string,
  { id, position, intention }: Act,
): LoadedRoom {
  const side = sideOf(loaded.room, key);
  const held = side && loaded.room.seats[side];
  if (!held && intention.type === 'rename') return loaded;
  if (!side || !held)
    throw new GameError('not-your-turn', 'You have no seat: you are only watching.');
  if (held.acts.includes(id)) return loaded;

  const name = intention.type === 'rename' ? intention.name : held.name;
  const seats = {
    ...loaded.room.seats,
    [side]: { key, name, acts: [...held.acts, id].slice(-ACTS_REMEMBERED) },
  };
  const next = { ...loaded, room: { ...loaded.room, seats } };
  if (intention.type === 'rename') return next;
  if (position !== loaded.room.position) {
    if (loaded.room.clock?.isOut && position === loaded.room.position - 1)
      refuseIfResigned(loaded.room);
    throw new GameError('not-your-turn', 'The position changed before that arrived.');
  }

  switch (intention.type) {
    case 'play':
      return move(next, side, intention.square);
    case 'resign':
      return resign(next, side);
    case 'accept':
      return ask(next, side, answered(next.room, side, intention.offer));
    case 'decline': {
      const { offer } = next.room;
      if (intention.offer) answered(next.room, opponentOf(intention.offer.by), intention.offer);
      return {
        ...next,
        room: { ...next.room, offer: null, declined: offer && offer.by !== side ? side : null },
      };
    }
    case 'reset':
      return ask(next, side, {
        type: 'reset',
        ...otherBoard(next, intention.board),
        ...otherClock(next.room, intention.clock),
      });
    default:
      return ask(next, side, { type: 'undo' });
  }
}

/** The other player's offer, if it is still the one that was `seen`. */
function answered({ offer }: Room, side: Player, seen?: Offer): Offer {
  if (offer && offer.by !== side && isSameOffer(offer, seen ?? offer)) return offer;
  throw new GameError('not-your-turn', 'That offer is no longer open.');
}

/** A board that has been checked, or nothing if it is the room's own. */
function otherBoard({ state }: LoadedRoom, board?: OfferedBoard): Pick<Offer, 'board'> {
  const game = board && createGame(board);
  if (!game || isSameBoard(game, state.context.game)) return {};
  return { board: { size: sizeName(game), inARow: game.inARow, rule: game.rule ?? 'free' } };
}

function otherClock(room: Room, wanted?: string | null): Pick<Offer, 'clock'> {
  const clock = wanted == null ? wanted : readClock(wanted);
  return clock === undefined || clock === (room.clock?.setting ?? null) ? {} : { clock };
}

function move(loaded: LoadedRoom, side: Player, square: string): LoadedRoom {
  const { game } = loaded.state.context;
  refuseIfResigned(loaded.room);
  if (game.currentPlayer === opponentOf(side)) {
    throw new GameError('not-your-turn', `${quote(square)} cannot be played: it is not your turn.`);
  }
  refuseFoul(game, square);
  const next = advance(loaded, { type: 'play', square });
  // The machine ignores a bad move; the rules say what is wrong with it.
  if (next.state.context.game === game) play(game, square);
  return next;
}

function resign({ room, state }: LoadedRoom, side: Player): LoadedRoom {
  refuseIfResigned(room);
  if (!state.matches('playing'))
    throw new GameError('game-over', 'There is nothing to resign: the game is over.');
  const winner = opponentOf(side);
  const score = { ...room.score, [winner]: room.score[winner] + 1 };
  const next = {
    ...room,
    score,
    resigned: side,
    position: room.position + 1,
    offer: null,
    declined: null,
  };
  return { room: next, state: stateOf(next) };
}

/** Makes an offer, or carries it out if the other player has made the same one. */
function ask(
  loaded: LoadedRoom,
  side: Player,
  { type, board, clock }: Omit<Offer, 'by'>,
): LoadedRoom {
  const { room } = loaded;
  const offer = { type, by: side, ...(board && { board }), ...(clock !== undefined && { clock }) };
  const isAgreed = room.offer && room.offer.by !== side && isSameOffer(room.offer, offer);
  // A player who is alone in the room changes the board or the clock without an offer.
  const friend = opponentOf(side);
  const isAlone = !room.seats[friend] && loaded.state.context.game.plays[friend] === 0;
  if (type === 'reset' && (isAgreed || ((board ?? clock) !== undefined && isAlone))) {
    const setting = clock === undefined ? room.clock?.setting : clock;
    const next = { ...loaded, room: { ...room, round: room.round + 1, clock: newClock(setting) } };
    if (!board && isAgreed) return advance(next, { type });
    const { size, inARow, rule } = board ?? room;
    const game = createGame({
      size,
      inARow,
      rule,
      first: isAgreed ? opponentOf(room.first) : room.first,
    });
    const moved = { ...next, room: { ...next.room, ...board, rule: game.rule } };
    return advance(moved, { type: 'load', match: startFrom(game, room.score) });
  }

  if (type === 'undo') {
    refuseIfResigned(room);
    const asker = isAgreed ? opponentOf(side) : side;
    const last = room.moves.length - 1;
    const moves = playerOfMove(loaded.state.context.game, last) === asker ? last : last - 1;
    if (moves < 0) throw new GameError('not-your-turn', 'You have no move to take back.');
    if (isAgreed) return advance(loaded, { type: 'rewind', moves });
  }
  return { ...loaded, room: { ...room, offer, declined: null } };
}

/** Any offer lapses with the position that it was made in. */
function advance({ room, state }: LoadedRoom, event: TicTacToeMachineEvent): LoadedRoom {
  const next = step(state, event);
  const { game, score } = next.context;
  const played = { first: game.first, moves: [...game.moves], score, position: room.position + 1 };
  return { room: { ...room, ...played, resigned: null, offer: null, declined: null }, state: next };
}

function refuseIfResigned({ resigned, clock }: Room): void {
  const cause = clock?.isOut ? 'has run out of time' : 'has resigned';
  if (resigned)
    throw new GameError('game-over', `The game is over: ${resigned.toUpperCase()} ${cause}.`);
}
