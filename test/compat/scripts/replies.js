import { randomMove, seeded } from '../../support/reference.js';

const BOARDS = [[3], ['4x3'], ['3x8', 4], [4], [4, 3], ['6x4'], [5], [5, 3], [5, 5]];
const PLAYERS = [
  ...['easy', 'medium', 'hard'].map((level) => ({ level })),
  ...Array.from({ length: 10 }, (_, step) => ({ strength: step + 1 })),
];

/** Seeded games of every player against itself, on boards of up to 25 squares. */
export async function smallBoardReplies({ createGame, play, chooseMove }) {
  const lines = [];
  for (const [size, inARow] of BOARDS) {
    for (const [seed, player] of PLAYERS.entries()) {
      const random = seeded(seed);
      let game = createGame({ size, inARow });
      // Solving the largest boards from their first move takes seconds, so those get a random start.
      while (game.currentPlayer && game.columns * game.rows - game.moves.length > 20)
        game = play(game, randomMove(game, random));
      while (game.currentPlayer) game = play(game, await chooseMove(game, { ...player, seed }));
      lines.push(`${size}/${game.inARow} ${Object.values(player)}: ${game.moves.join('')}`);
    }
  }
  return lines;
}
