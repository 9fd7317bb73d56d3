// What each intention does to a room. It is pure, and the rules are the very machine that pages run.
import { initialTransition, transition, type SnapshotFrom } from 'xstate';
import { GameError, quote } from '../game/error.js';
import { refuseFoul } from '../game/forbidden.js';
import { createGame, isSameBoard, opponentOf, play, playerOfMove } from '../game/game.js';
import { sizeName } from '../game/size.js';
import type { Player } from '../game/types.js';
import {
  isSameOffer,
  type Act,
  type Join,
  type Offer,
  type OfferedBoard,
} from '../live/protocol.js';
import { NO_SCORE, startFrom } from '../machine/match.js';
import { baseMachine } from '../machine/chart.js';
import type { TicTacToeMachineEvent } from '../machine/types.js';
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

export function createRoom({ size, inARow, rule }: Join, now: number): Room {
  const game = createGame({ size, inARow, rule });
  return {
    ...{ created: now, active: now, version: 0, position: 0, round: 0 },
    ...{
      size: sizeName(game),
      inARow: game.inARow,
      rule: game.rule,
      first: game.first,
      moves: [],
      score: NO_SCORE,
    },
    ...{ resigned: null, offer: null, declined: null, seats: { x: null, o: null } },
  };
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
      return ask(next, side, { type: 'reset', ...otherBoard(next, intention.board) });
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
function ask(loaded: LoadedRoom, side: Player, { type, board }: Omit<Offer, 'by'>): LoadedRoom {
  const { room } = loaded;
  const offer = { type, by: side, ...(board && { board }) };
  const isAgreed = room.offer && room.offer.by !== side && isSameOffer(room.offer, offer);
  // Whoever is still waiting for a friend has nobody to ask about the board.
  const friend = opponentOf(side);
  const isAlone = !room.seats[friend] && loaded.state.context.game.plays[friend] === 0;
  if (type === 'reset' && (isAgreed || (board && isAlone))) {
    const next = { ...loaded, room: { ...room, round: room.round + 1 } };
    if (!board) return advance(next, { type });
    const game = createGame({ ...board, first: isAgreed ? opponentOf(room.first) : room.first });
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

function refuseIfResigned({ resigned }: Room): void {
  if (resigned)
    throw new GameError('game-over', `The game is over: ${resigned.toUpperCase()} has resigned.`);
}
