// What a room's report does to the list of rooms, and to the past games.
import type { Score } from 'tic-tac-toe-element';
import { boardOf } from '../choices/choices.js';
import type { Visit } from '../links/link.js';
import { listGame, unlistGame } from '../past/stored-games.js';
import { optionsOf, resultOf } from '../play/series.js';
import { isAsked, namesIn, type RoomReport } from './online.js';
import { forgetRoom, recallRoom, storeRoom, type KnownRoom } from './rooms.js';

type Role = Pick<KnownRoom, 'side' | 'isHost'>;

const gamesIn = ({ x, o, tie }: Score): number => x + o + tie;

/** Lists the room that the visitor is in, unless they have only come to watch. */
export function noteVisit({ role }: Visit, report: RoomReport): void {
  const { side, connection } = report.room;
  const isHost = role === 'host';
  if (connection !== 'online') return;
  if (side ?? isHost) update(report, { side, isHost }, false);
  else forgetRoom(report.name);
}

/** Brings a listed room up to date while the visitor is elsewhere. It is dropped if their seat has moved. */
export function noteNews(report: RoomReport): void {
  const known = recallRoom(report.name);
  if (!known || report.room.connection !== 'online') return;
  const side = known.side && report.room.side;
  if (known.side && !side && !known.isHost) return forgetRoom(known.room);
  const isSameEnd = known.result && known.score && gamesIn(known.score) === gamesIn(report.score);
  update(report, { side, isHost: known.isHost }, Boolean(side && (!isSameEnd || known.isUnseen)));
}

/** Another tab may have noted the end of the game that this tab shows. */
export function markSeen(name: string): void {
  const known = recallRoom(name);
  if (known?.isUnseen) storeRoom({ ...known, isUnseen: false });
}

function update(report: RoomReport, { side, isHost }: Role, isUnseen: boolean): void {
  const { name, room, game, score, ending } = report;
  const known = recallRoom(name);
  const result = resultOf(game) ?? undefined;
  const isFull = Boolean(room.seats.x && room.seats.o);
  const others = (['x', 'o'] as const).filter((player) => player !== side);
  if (side) updatePastGames(report, known);
  storeRoom({
    room: name,
    ...boardOf(game),
    side,
    isHost,
    turn: game.currentPlayer ? (isFull ? game.currentPlayer : 'nobody') : undefined,
    first: game.first,
    names: others.flatMap((player) => room.seats[player]?.name ?? []),
    score,
    result,
    ending,
    isUnseen: isUnseen && result !== undefined,
    isAsked: Boolean(side) && isAsked(room),
    hasMet: Boolean(known?.hasMet) || isFull || gamesIn(score) > 0,
  });
}

/** A game's id is the number of games played in its room. A take-back of the last move lowers that again. */
function updatePastGames(report: RoomReport, known?: KnownRoom): void {
  const { name, room, game, score, ending } = report;
  const games = gamesIn(score);
  if (game.moves.length === 0) return;
  if (game.currentPlayer) {
    if (known?.score && gamesIn(known.score) === games + 1) unlistGame(`${name} ${games + 1}`);
    return;
  }
  listGame({
    sitting: `${name} ${games}`,
    date: Date.now(),
    options: optionsOf(game),
    result: resultOf(game),
    names: namesIn(report),
    side: room.side,
    opponent: 'online',
    strength: null,
    ...(ending && { ending }),
  });
}
