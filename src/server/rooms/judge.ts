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
  type AnyOffer,
  type Join,
  type OfferedBoard,
  type Result,
} from '../../live/protocol.js';
import { refuseIfEnded } from '../../live/result.js';
import { readClock } from '../../live/time-control.js';
import { NO_SCORE, startFrom } from '../../machine/match.js';
import { baseMachine } from '../../machine/chart.js';
import type { TicTacToeMachineEvent } from '../../machine/types.js';
import { afterChange, newClock, stopped, type Time } from './clock.js';
import { withoutDraw } from './earlier-releases.js';
import { sideOf, type Actor, type Room } from './room.js';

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
    result: null,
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
  const clock = room.result
    ? stopped(room.clock, time)
    : afterChange(room.clock, before.state.context.game, state.context.game, time, lag);
  return { state, room: { ...room, clock } };
}

export function loseOnTime(loaded: LoadedRoom, side: Player, time: Time): LoadedRoom {
  const ended = end(loaded, { ending: 'time', winner: opponentOf(side) });
  return withUpdatedClock(loaded, ended, time, 0);
}

/** Carries out an act, or throws a `GameError`. It returns the same room for an act that it has seen. */
export function judge(loaded: LoadedRoom, actor: Actor, act: Act): LoadedRoom {
  const { id, position, intention } = act;
  const { key } = actor;
  const side = sideOf(loaded.room, key);
  const held = side && loaded.room.seats[side];
  if (!side || !held) return judgeWatcher(loaded, act);
  if (held.acts.includes(id)) return loaded;

  const name = intention.type === 'rename' ? intention.name : held.name;
  const seats = {
    ...loaded.room.seats,
    [side]: { key, name, acts: [...held.acts, id].slice(-ACTS_REMEMBERED) },
  };
  const next = { ...loaded, room: { ...loaded.room, seats } };
  if (intention.type === 'rename') return next;
  refuseIfMovedOn(loaded.room, position);

  const seen = actor.protocol < 4 ? withoutDraw(next.room) : next.room;
  switch (intention.type) {
    case 'play':
      // After a draw, a page that knows none shows the next game's board, and its move begins that game.
      return move(
        next.room.result && !seen.result ? newGame(next, {}, true) : next,
        side,
        intention.square,
      );
    case 'resign':
      refuseIfOver(next, 'resign');
      return end(next, { ending: 'resigned', winner: opponentOf(side) });
    case 'abort':
      return abort(next, side);
    case 'accept':
      return ask(next, side, answered(seen, side, intention.offer));
    case 'decline': {
      const { offer } = seen;
      if (intention.offer) answered(seen, opponentOf(intention.offer.by), intention.offer);
      return {
        ...next,
        room: { ...next.room, offer: null, declined: offer && offer.by !== side ? side : null },
      };
    }
    case 'reset':
      return ask(next, side, { type: 'reset', ...termsOf(next, intention) });
    case 'draw':
      return ask(next, side, { type: 'draw' });
    default:
      return ask(next, side, { type: 'undo' });
  }
}

/** A watcher may only set the board and the clock of a room in which nobody sits and no game is under way. */
function judgeWatcher(loaded: LoadedRoom, { position, intention }: Act): LoadedRoom {
  if (intention.type === 'rename') return loaded;
  const { seats, moves } = loaded.room;
  const isUnused = !seats.x && !seats.o && (moves.length === 0 || isOver(loaded));
  const terms = intention.type === 'reset' && isUnused ? termsOf(loaded, intention) : {};
  if (!hasTerms(terms))
    throw new GameError('not-your-turn', 'You have no seat: you are only watching.');
  refuseIfMovedOn(loaded.room, position);
  return newGame(loaded, terms, false);
}

function refuseIfMovedOn(room: Room, position: number): void {
  if (position === room.position) return;
  if (room.result?.ending === 'time' && position === room.position - 1) refuseIfEnded(room.result);
  throw new GameError('not-your-turn', 'The position changed before that arrived.');
}

function isOver({ room, state }: LoadedRoom): boolean {
  return room.result !== null || !state.matches('playing');
}

function refuseIfOver(loaded: LoadedRoom, verb: string): void {
  refuseIfEnded(loaded.room.result);
  if (isOver(loaded))
    throw new GameError('game-over', `There is nothing to ${verb}: the game is over.`);
}

/** The other player's offer, if it is still the one that was `seen`. */
function answered({ offer }: Room, side: Player, seen?: AnyOffer): AnyOffer {
  if (offer && offer.by !== side && isSameOffer(offer, seen ?? offer)) return offer;
  throw new GameError('not-your-turn', 'That offer is no longer open.');
}

/** What the next game would have that this one has not. */
type Terms = Pick<AnyOffer, 'board' | 'clock'>;

function hasTerms({ board, clock }: Terms): boolean {
  return board !== undefined || clock !== undefined;
}

/** Checks the terms that were sent, and leaves out what the room has already. */
function termsOf({ room, state }: LoadedRoom, wanted: Terms): Terms {
  const game = wanted.board && createGame(wanted.board);
  const board: OfferedBoard | undefined =
    game && !isSameBoard(game, state.context.game)
      ? { size: sizeName(game), inARow: game.inARow, rule: game.rule ?? 'free' }
      : undefined;
  const clock = wanted.clock == null ? wanted.clock : readClock(wanted.clock);
  const isOtherClock = clock !== undefined && clock !== (room.clock?.setting ?? null);
  return { ...(board && { board }), ...(isOtherClock && { clock }) };
}

function move(loaded: LoadedRoom, side: Player, square: string): LoadedRoom {
  const { game } = loaded.state.context;
  refuseIfEnded(loaded.room.result);
  if (game.currentPlayer === opponentOf(side)) {
    throw new GameError('not-your-turn', `${quote(square)} cannot be played: it is not your turn.`);
  }
  refuseFoul(game, square);
  const next = advance(loaded, { type: 'play', square });
  // The machine ignores a bad move; the rules say what is wrong with it.
  if (next.state.context.game === game) play(game, square);
  return next;
}

/** Ends the game with a result that its board does not show, and scores it. */
function end({ room }: LoadedRoom, result: Result): LoadedRoom {
  const point = result.winner ?? 'tie';
  const score = { ...room.score, [point]: room.score[point] + 1 };
  const next = { ...atNextPosition(room), score, result };
  return { room: next, state: stateOf(next) };
}

function abort(loaded: LoadedRoom, side: Player): LoadedRoom {
  refuseIfOver(loaded, 'abort');
  // A take-back does not stop the clocks, so it must not bring back a way out of a loss on time.
  if (loaded.room.moves.length >= 2 || loaded.room.clock?.running)
    throw new GameError(
      'not-your-turn',
      'The game cannot be aborted, since each side has moved: resign, or offer a draw.',
    );
  const { room, state } = newGame(loaded, {}, false);
  return { room: { ...room, aborted: side }, state };
}

/** Makes an offer, or carries it out if the other player has made the same one. */
function ask(loaded: LoadedRoom, side: Player, wanted: Omit<AnyOffer, 'by'>): LoadedRoom {
  const { room } = loaded;
  const { game } = loaded.state.context;
  const offer = { ...wanted, by: side };
  const friend = opponentOf(side);
  const isAgreed = room.offer?.by === friend && isSameOffer(room.offer, offer);

  if (offer.type === 'reset') {
    // A player who is alone in the room changes the board or the clock without an offer.
    const isAlone = !room.seats[friend] && game.plays[friend] === 0;
    if (isAgreed || (isAlone && hasTerms(offer))) return newGame(loaded, offer, isAgreed);
  } else if (offer.type === 'draw') {
    refuseIfOver(loaded, 'draw');
    if (!room.seats[friend])
      throw new GameError('not-your-turn', 'A draw cannot be offered: the other seat is empty.');
    if (isAgreed) return end(loaded, { ending: 'agreed', winner: null });
  } else {
    refuseIfEnded(room.result);
    const asker = isAgreed ? friend : side;
    const last = room.moves.length - 1;
    const moves = playerOfMove(game, last) === asker ? last : last - 1;
    if (moves < 0) throw new GameError('not-your-turn', 'You have no move to take back.');
    if (isAgreed) return advance(loaded, { type: 'rewind', moves });
  }
  return { ...loaded, room: { ...room, offer, declined: null } };
}

/** An empty board and full clocks, with the score as it is. In a rematch, the other side starts. */
function newGame({ room, state }: LoadedRoom, terms: Terms, isRematch: boolean): LoadedRoom {
  const { size, inARow, rule } = terms.board ?? room;
  const first = isRematch ? opponentOf(room.first) : room.first;
  const game = createGame({ size, inARow, rule, first });
  const clock = newClock(terms.clock === undefined ? room.clock?.setting : terms.clock);
  const next = { ...room, size, inARow, rule: game.rule, clock, round: room.round + 1 };
  return advance({ room: next, state }, { type: 'load', match: startFrom(game, room.score) });
}

function advance({ room, state }: LoadedRoom, event: TicTacToeMachineEvent): LoadedRoom {
  const next = step(state, event);
  const { game, score } = next.context;
  const played = { first: game.first, moves: [...game.moves], score };
  return { room: { ...atNextPosition(room), ...played }, state: next };
}

/** Whatever was offered, declined or ended lapses with its position. */
function atNextPosition(room: Room): Room {
  const position = room.position + 1;
  return { ...room, position, result: null, aborted: undefined, offer: null, declined: null };
}
