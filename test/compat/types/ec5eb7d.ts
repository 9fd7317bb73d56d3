// A program written against ec5eb7d. It has to go on compiling, so it is never edited.
import { createServer } from 'node:http';
import {
  PlayerMoveEvent,
  TicTacToe,
  type Confirm,
  type GameErrorCode,
  type Messages,
  type Mistake,
  type MoveSource,
  type TicTacToeEventMap,
} from 'tic-tac-toe-element';
import { createGame, readRecord, review, writeRecord, type Game } from 'tic-tac-toe-element/game';
import {
  TicTacToeLive,
  type Connection,
  type LiveMessages,
  type Offer,
  type RoomState,
  type TicTacToeLiveEventMap,
} from 'tic-tac-toe-element/live';
import { ticTacToeMachine, type Change, type Hint } from 'tic-tac-toe-element/machine';
import { attachGames, type Games, type Limits } from 'tic-tac-toe-element/server';
import { createActor } from 'xstate';

const board = document.createElement('tic-tac-toe');
const confirm: Confirm = board.confirm;
const texts: Partial<Messages> = { review: 'Look back', win: '{name}!' };
Object.assign(board, { confirm, messages: texts });
board.strength = '7';
export const mistakes: Mistake[] = [...(await board.review()), ...(await review(board.game))];
export const mistake: Mistake = { move: 0, kind: 'missed-win', better: 'a1', line: [] };
export const label: string = document.createElement('tic-tac-toe-modal').messages.review;

export const game: Game = {
  ...{ columns: 3, rows: 3, inARow: 3, first: 'x', board: [], moves: [], line: [] },
  ...{ plays: { x: 0, o: 0 }, currentPlayer: 'x', status: 'playing', winner: null },
};
export const records: string[] = [readRecord('b2', { size: 3 }), createGame(game)].map(writeRecord);

const { context } = createActor(ticTacToeMachine, { input: { strength: 2 } }).getSnapshot();
export const state: [number, Hint | null, Change | null] = [
  context.problems.length,
  context.hint,
  context.lastChange,
];
board.actor.send({ type: 'configure', setup: { size: 4, inARow: null } });
board.actor.send({ type: 'rewind', moves: 0 });

export const sources: Record<MoveSource, number> = { person: 0, script: 0, computer: 0, remote: 0 };
export const codes: Record<GameErrorCode, number> = {
  ...{ 'bad-square': 0, 'off-board': 0, occupied: 0, 'game-over': 0, 'computer-turn': 0 },
  ...{ 'bad-setting': 0, 'too-long': 0, storage: 0, failed: 0, 'bad-record': 0 },
  ...{ 'not-your-turn': 0, offline: 0, limit: 0 },
};

const live = document.createElement('tic-tac-toe-live');
const liveTexts: Partial<LiveMessages> = { waiting: 'Any moment now' };
live.messages = liveTexts;
live.server = new URL('https://games.example.org');
export const played: Game[] = [await live.play('b2'), await live.undo(), await live.reset()];
export const connections: Record<Connection, number> = { connecting: 0, online: 0, offline: 0 };
export const offers: Record<Offer['type'], Offer> = {
  undo: { type: 'undo', by: 'x' },
  reset: { type: 'reset', by: 'o' },
};
export const room: RoomState = {
  ...{ connection: 'online', side: null, watchers: 0, offer: null },
  seats: { x: { name: null, present: true }, o: null },
};
live.addEventListener('player-move', ({ detail }) => detail.source === 'remote');
live.addEventListener('player-move', (event: PlayerMoveEvent) => event.detail.square);
live.addEventListener('room-change', ({ detail }) => detail.offer?.by.toUpperCase());
live.dispatchEvent(new PlayerMoveEvent('x', 'b2', 'remote'));
export type Wins = [TicTacToeEventMap['player-win'], TicTacToeLiveEventMap['player-win']];

export class Local extends TicTacToe {
  override review(): Promise<Mistake[]> {
    return super.review();
  }
}

export class Live extends TicTacToeLive {
  override reset(): Promise<Game> {
    return super.reset();
  }
}

const limits: Limits = {
  ...{ messageBytes: 4096, messageBurst: 150, messagesPerSecond: 20, connectionsPerAddress: 500 },
  ...{ roomsPerHour: 300, watchersPerRoom: 100, idleDays: 30 },
};
await (await attachGames(createServer(), { data: 'rooms', origin: [], limits })).close();
export const double: Games = { close: () => Promise.resolve() };
