import type { Game, Player, Score } from 'tic-tac-toe-element';
import type { RoomState } from 'tic-tac-toe-element/live';
import type { Ending } from './past-games.js';

/** Stores a game, if it is over. If storage is full or blocked, the game is skipped without an error. */
export function keepIfOver(ending: Omit<Ending, 'result'>): void {
  const { currentPlayer, moves, winner } = ending.game;
  if (currentPlayer || moves.length === 0) return;
  import('./past-games.js')
    .then(({ keepGame }) => keepGame({ ...ending, result: winner ?? 'tie' }))
    .catch(() => undefined);
}

/** A room's game is reported at each visit, and the number of games played there says which it is. */
export function keepRoomGame(
  room: string,
  side: Player | null | undefined,
  { seats }: RoomState,
  game: Game,
  score: Score,
): void {
  if (!side) return;
  const names = { x: seats.x?.name ?? null, o: seats.o?.name ?? null };
  const sitting = `${room} ${score.x + score.o + score.tie}`;
  keepIfOver({ sitting, game, names, side, opponent: 'online', strength: null });
}
