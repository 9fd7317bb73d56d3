// Hard under each rule, against the freestyle engine that is only kept from fouls and false wins.
// Both get SHARE of their budget, a tenth unless it is set.
import { engine, finish, match } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

const { createGame, play, Position, MINE, THEIRS, WIN, TUNING, WEIGHTS } = engine;
const tuning = { ...TUNING, nodes: TUNING.nodes * Number(process.env.SHARE ?? 0.1) };

/** The first position of each game in which the freestyle engine had to be kept from a square. */
const cameUp = new Map();

/** It sees a square that would be a false win or its own foul as one that neither side can have. */
function freestyle(game, seed) {
  const [real, seen] = [game, { ...game, rule: undefined }].map(
    (one) => new Position(one, WEIGHTS),
  );
  const wallOff = (square) => {
    const key = `${seed} ${game.currentPlayer}`;
    if (!cameUp.has(key)) cameUp.set(key, game);
    seen.place(square);
    seen.place(square);
    seen.moves.pop();
  };
  for (const whose of [MINE, THEIRS]) {
    for (const square of seen.atLeast(whose, WIN))
      if (
        real.threat(whose, square) !== WIN &&
        real.threat(whose ^ 1, square) !== WIN &&
        !seen.taken[square]
      )
        wallOff(square);
  }
  for (;;) {
    const square = finish(engine.think(seen, 'hard', engine.createRandom(`${seed}`), tuning));
    if (!play(game, square).foul) return square;
    wallOff(square);
  }
}

for (const rule of process.env.RULES?.split(',') ?? ['exact', 'caro', 'renju']) {
  const openings = readOpenings()
    .slice(0, PUBLISHED)
    .map(({ moves }) => createGame({ size: 15, rule, moves }));
  const hard = (game, seed) => engine.search(game, seed, tuning).square;
  cameUp.clear();
  console.log(`${rule}: ${match(openings, hard, freestyle)} (aim: 70%)`);

  // Three moves each before the rule came up, knowing it still makes a difference. Each gets both sides.
  const deciding = [...cameUp.values()].map((game) =>
    createGame({ ...game, moves: game.moves.slice(0, -6) }),
  );
  console.log(
    `  It came up in ${deciding.length} games. From there: ${match(deciding, hard, freestyle)}`,
  );
}
