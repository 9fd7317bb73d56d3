// Fits the engine's weights to its own games, and rewrites src/game/computer/weights.ts.
//   node bench/fit.js play games.jsonl 2000    adds 2,000 games of self-play to a file
//   node bench/fit.js fit games.jsonl ...      fits to the games in those files
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { engine, finish, randomOpening } from './engine.js';

const { MINE, THEIRS, WIN, FORK, WEIGHTS, TUNING, Position, weightsOf } = engine;
const [command, ...args] = process.argv.slice(2);

/** A score of this much is odds of e to 1. A promise of 100, which is stored as 10, makes a move e times likelier. */
const SCALE = 400;
const SIZE = WEIGHTS.onMove.length;
const LONGEST_GAME = 90;

function playGame(seed) {
  const opening = randomOpening(seed);
  const position = new Position(opening, WEIGHTS);
  const random = engine.createRandom(seed);
  const tuning = { ...TUNING, nodes: 15_000 };
  const steps = [];
  while (position.moves.length < LONGEST_GAME) {
    const [block] = position.atLeast(THEIRS, WIN);
    const { square, score } =
      block === undefined || position.count(MINE, WIN)
        ? finish(engine.engineMove(position, random, tuning))
        : { square: block, score: 0 };
    // Now and then a lesser move, since a search has to judge such positions too.
    const others = engine.rank(position.emptySquares(), (at) => position.promise(at));
    const isCalm = block === undefined && !position.count(THEIRS, FORK) && score < 1e6;
    const played = isCalm && random() < 0.06 ? others[Math.floor(random() * 10)] : square;
    steps.push([played, square, score]);
    if (score === 1e6) return { seed, steps, winner: position.side };
    position.place(played);
  }
  return { seed, steps, winner: null };
}

/** For each position: what it holds and how it turned out, and its moves with the chosen one first. */
function* examplesIn({ seed, steps, winner }) {
  const position = new Position(randomOpening(seed), WEIGHTS);
  const featuresOf = (square) =>
    [MINE, THEIRS].flatMap((whose) => {
      const pattern = position.pattern(whose, square);
      return pattern ? cached(pattern).map((index) => index + whose * SIZE) : [];
    });
  for (const [played, best, score] of steps) {
    if (engine.decidedScore(position) === undefined && !position.count(THEIRS, WIN)) {
      const counts = new Int16Array(2 * SIZE + 2 * WIN + 1);
      const squares = position.emptySquares();
      for (const square of squares) for (const index of featuresOf(square)) counts[index]++;
      for (let kind = 1; kind < WIN; kind++) {
        for (const whose of [MINE, THEIRS]) {
          counts[2 * SIZE + whose * WIN + kind] = Math.sign(position.count(whose, kind));
        }
      }
      counts[counts.length - 1] = 1;
      const result = winner === null ? 0.5 : Number(winner === position.side);
      const expected = score === 0 ? result : 1 / (1 + Math.exp(-score / SCALE));
      const rivals =
        engine.answersToFork(position) ??
        engine.rank(squares, (at) => position.promise(at)).slice(0, 40);
      const moves = [best, ...rivals.filter((square) => square !== best)].map(featuresOf);
      const isJudged = engine.quickWin(position, TUNING.leafFours) === undefined;
      yield {
        counts: isJudged && counts,
        target: (result + expected) / 2,
        moves: score > -5e5 && moves.map((list) => Uint8Array.from(list)),
      };
    }
    position.place(played);
  }
}

const indexes = [];
const cached = (pattern) => (indexes[pattern] ??= weightsOf(pattern));

/**
 * The Adam optimiser, with a small penalty for distance from the starting weights, so that rare
 * patterns do not get extreme ones.
 */
function descend(start, examples, addGradient) {
  const weights = [...start];
  const mean = start.map(() => 0);
  const spread = start.map(() => 0);
  const random = engine.createRandom('fit');
  const STEPS = 12_000;
  let loss = 0;
  for (let step = 1; step <= STEPS; step++) {
    const gradient = weights.map((weight, index) => (weight - start[index]) * 0.004);
    for (let count = 0; count < 256; count++) {
      const example = examples[Math.floor(random() * examples.length)];
      loss += (addGradient(example, weights, gradient) - loss) / 100_000;
    }
    for (const [index, slope] of gradient.entries()) {
      mean[index] += (slope - mean[index]) * 0.1;
      spread[index] += (slope * slope - spread[index]) * Math.max(0.002, 1 / step);
      weights[index] -=
        (0.01 * (1 - step / STEPS) ** 2 * mean[index]) / (Math.sqrt(spread[index]) + 1e-9);
    }
  }
  console.log(`${examples.length} examples, loss ${loss.toFixed(4)}`);
  return weights;
}

function logistic({ counts, target }, weights, gradient) {
  let sum = 0;
  for (let index = 0; index < counts.length; index++) sum += counts[index] * weights[index];
  const chance = 1 / (1 + Math.exp(-sum));
  for (let index = 0; index < counts.length; index++)
    gradient[index] += (chance - target) * counts[index];
  return -target * Math.log(chance + 1e-9) - (1 - target) * Math.log(1 - chance + 1e-9);
}

function softmax({ moves }, weights, gradient) {
  const odds = moves.map((list) => Math.exp(list.reduce((sum, index) => sum + weights[index], 0)));
  const total = odds.reduce((sum, value) => sum + value);
  for (const [place, list] of moves.entries()) {
    for (const index of list) gradient[index] += odds[place] / total - (place === 0);
  }
  return -Math.log(odds[0] / total);
}

if (command === 'play') {
  for (let game = 0; game < Number(args[1]); game++) {
    appendFileSync(args[0], `${JSON.stringify(playGame(`${args[0]} ${game}`))}\n`);
  }
} else {
  const lines = args.flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'));
  const examples = lines.flatMap((line) => [...examplesIn(JSON.parse(line))]);
  const fit = (lists, scale, wanted, addGradient) =>
    descend(
      lists.flat().map((weight) => weight / scale),
      examples.filter(wanted),
      addGradient,
    ).map((weight) => Math.round(weight * scale) || 0);
  const { onMove, waiting, myThreats, theirThreats, tempo, attack, defence } = WEIGHTS;
  const worth = fit(
    [onMove, waiting, myThreats, theirThreats, tempo],
    SCALE,
    ({ counts }) => counts,
    logistic,
  );
  const order = fit([attack, defence], SCALE / 40, ({ moves }) => moves, softmax);

  const lists = {
    onMove: worth.splice(0, SIZE),
    waiting: worth.splice(0, SIZE),
    myThreats: worth.splice(0, WIN),
    theirThreats: worth.splice(0, WIN),
    tempo: worth[0],
    attack: order.slice(0, SIZE),
    defence: order.slice(SIZE),
  };
  const path = 'src/game/computer/weights.ts';
  let source = readFileSync(path, 'utf8');
  for (const [name, value] of Object.entries(lists)) {
    source = source.replace(
      new RegExp(`(?<=  ${name}: )(\\[[^\\]]*\\]|-?\\d+)`),
      JSON.stringify(value),
    );
  }
  writeFileSync(path, source);
}
