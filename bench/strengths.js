// Each strength against the one below it, and where the levels fall, from balanced openings.
import { engine, match } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

const openings = readOpenings();
const playerOf = (level) => (game, seed) => engine.search(game, seed, engine.TUNING, level).square;

// The strongest step is slow, and gets fewer games.
const OPENINGS_AT = { 10: 30 };

for (let strength = 2; strength <= 10; strength++) {
  const chosen = openings.slice(0, OPENINGS_AT[strength] ?? PUBLISHED);
  console.log(
    `15x15, ${strength} against ${strength - 1}: ${match(chosen, playerOf(strength), playerOf(strength - 1))}`,
  );
}
for (const [level, strength] of [
  ['easy', 1],
  ['medium', 2],
  ['medium', 3],
]) {
  console.log(
    `15x15, ${level} against ${strength}: ${match(openings.slice(0, PUBLISHED), playerOf(level), playerOf(strength))}`,
  );
}

const classic = Array(1000).fill(engine.createGame());
for (const level of ['easy', 'medium', 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]) {
  console.log(`3x3, ${level} against hard: ${match(classic, playerOf(level), playerOf('hard'))}`);
}
