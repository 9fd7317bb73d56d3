// Hard against the hard of cc96fc5, at equal time, over 200 games. It needs the git history.
// The released engine gets a tenth of its usual budget, unless SHARE says otherwise; SHARE=1 takes two hours.
import { engine, engineAt, match } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

const released = await engineAt('cc96fc5');
const nodes = released.TUNING.nodes * Number(process.env.SHARE ?? 0.1);

function timed({ search, TUNING }, budget) {
  const player = (game, seed) => {
    const start = performance.now();
    const { square } = search(game, seed, { ...TUNING, nodes: budget() });
    player.time += performance.now() - start;
    player.moves++;
    return square;
  };
  return Object.assign(player, { time: 0, moves: 0 });
}

// Engines count positions, not time. So whichever way the clocks drift, ours pays it back.
const theirs = timed(released, () => nodes);
const ours = timed(
  engine,
  () => nodes * Math.min(1.5, Math.max(0.5, 1 + (theirs.time - ours.time) / (nodes / 20))),
);

console.log(match(readOpenings().slice(0, PUBLISHED), ours, theirs), '(aim: at least 65%)');
const [a, b] = [ours, theirs].map(({ time, moves }) => (time / moves).toFixed(1));
console.log(`A move: ${a} ms now, and ${b} ms as released`);
