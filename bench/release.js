// Hard against the hard of 522ff45, over 200 games. It needs the git history, and about an hour.
// SHARE=0.1 gives both a tenth of their budgets.
import { engine, engineAt, match } from './engine.js';
import { PUBLISHED, readOpenings } from './openings.js';

/** It counts processor time, so that other work on the machine favours neither. */
function timed({ search, TUNING }) {
  const tuning = { ...TUNING, nodes: TUNING.nodes * Number(process.env.SHARE ?? 1) };
  const player = (game, seed) => {
    const start = process.cpuUsage();
    const { square } = search(game, seed, tuning);
    const { user, system } = process.cpuUsage(start);
    player.time += (user + system) / 1000;
    player.moves++;
    return square;
  };
  return Object.assign(player, { time: 0, moves: 0 });
}

const ours = timed(engine);
const theirs = timed(await engineAt('522ff45'));
console.log('The aim is at least 60%, in no more time.');
match(readOpenings().slice(0, PUBLISHED), ours, theirs, (score) => {
  const [now, before] = [ours, theirs].map(({ time, moves }) => time / moves);
  console.log(
    `${score}; ${now.toFixed(0)} against ${before.toFixed(0)} ms a move (${(now / before).toFixed(2)})`,
  );
});
