// What the board costs the main thread, with style, layout and paint counted, beside Shudan.
import { launch, open, serve } from '../test/support/pages.js';
import { median } from './median.js';
import { processorTime } from './processor-time.js';
import { buildShudan } from './shudan.js';

const ROUNDS = 9;
const MOVES = 48;

const [browser, site] = await Promise.all([launch(), serve()]);
const { script, styles } = buildShudan();
site.add('shudan.js', script);
site.add('shudan.css', styles);
const scripts = ['tic-tac-toe', 'tic-tac-toe-replay', 'shudan'].map(
  (name) => `<script src="${name}.js"></script>`,
);
const url = site.add(
  'drawing',
  `<!doctype html>${scripts.join('')}<link rel="stylesheet" href="shudan.css">
   <style>main { display: flex; flex-wrap: wrap; gap: 10px } main > * { width: 400px }</style>
   <body><main></main>`,
);
const page = await open(browser, url, (page) => page.setViewport({ width: 1280, height: 720 }));
await page.evaluate(defineCases);
console.log(await browser.version());

/** Runs in the page. Each case prepares the page, and returns the work that is to be timed. */
function defineCases() {
  const main = document.querySelector('main');
  const painted = () => new Promise((end) => requestAnimationFrame(() => setTimeout(end)));
  /** Squares that are spread out, so that nobody wins. */
  const indexes = (size, length) => Array.from({ length }, (_, at) => (at * 47) % size ** 2);
  const nameOf = (index) => String.fromCharCode(97 + (index % 15)) + (15 - Math.floor(index / 15));
  const record = indexes(15, 40).map(nameOf).join(' ');

  function showShudan(box, size, moves, vertexSize) {
    const map = (valueOf) =>
      Array.from({ length: size }, (_, row) =>
        Array.from({ length: size }, (_, col) => valueOf(moves.indexOf(row * size + col))),
      );
    window.showGoban(box, {
      vertexSize,
      showCoordinates: true,
      signMap: map((at) => (at < 0 ? 0 : at % 2 ? -1 : 1)),
      markerMap: map((at) => (at >= 0 && at === moves.length - 1 ? { type: 'point' } : null)),
    });
  }

  async function mount(markup) {
    main.innerHTML = markup;
    await Promise.all([...main.children].map((tag) => tag.settled ?? tag.updateComplete));
    await painted();
  }

  const cases = {
    async move(size, look, width, count) {
      await mount(
        `<tic-tac-toe size="${size}" look="${look}" style="width: ${width}px"></tic-tac-toe>`,
      );
      const game = main.firstChild;
      const squares = size === 3 ? [4, 6, 0, 8, 7, 1, 3, 5] : indexes(size, count);
      return async () => {
        for (let move = 0; move < count; move++) {
          // The small board is cleared in the same frame as the first move of its next game.
          if (move > 0 && move % squares.length === 0) game.reset();
          game.play(squares[move % squares.length]);
          await game.settled;
          await painted();
        }
      };
    },
    async shudanMove(count) {
      await mount('<div></div>');
      showShudan(main.firstChild, 19, [], 30);
      return async () => {
        for (let move = 1; move <= count; move++) {
          showShudan(main.firstChild, 19, indexes(19, move), 30);
          await painted();
        }
      };
    },
    diagrams(look) {
      const side = (parity) => record.split(' ').filter((_, at) => at % 2 === parity);
      const position = `x: ${side(0)} o: ${side(1)}`;
      const attributes = `size="15" coordinates look="${look}" position="${position}"`;
      return () => mount(`<tic-tac-toe-board ${attributes}></tic-tac-toe-board>`.repeat(30));
    },
    replays(look) {
      const tag = `<tic-tac-toe-replay size="15" look="${look}">${record}</tic-tac-toe-replay>`;
      return () => mount(tag.repeat(30));
    },
    shudanDiagrams: () => async () => {
      main.innerHTML = '<div></div>'.repeat(30);
      for (const box of main.children) showShudan(box, 15, indexes(15, 40), 23);
      await painted();
    },
  };

  window.prepare = async (name, ...args) => {
    await mount('');
    const work = await cases[name](...args);
    await painted();
    // A replay that is out of sight is laid out a frame after it is found to be near the screen.
    window.work = () => work().then(painted);
  };
}

/** The median milliseconds of each case. The cases take turns, so that all see the same machine. */
async function measure(cases) {
  const times = Object.fromEntries(Object.keys(cases).map((label) => [label, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [label, args] of Object.entries(cases)) {
      await page.evaluate((args) => window.prepare(...args), args);
      times[label].push(await processorTime(page, () => page.evaluate('work()')));
    }
  }
  return Object.fromEntries(Object.entries(times).map(([label, all]) => [label, median(all)]));
}

function report(label, ours, theirs, aim) {
  const times = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)}`;
  console.log(`${label}: ${times}, ratio ${(ours / theirs).toFixed(2)} (aim: at most ${aim})`);
}

for (const look of ['marks', 'stones']) {
  // At this width the panel is beside the board, which is the costlier layout.
  const { small, large, shudan, diagrams, replays, shudans } = await measure({
    small: ['move', 3, look, 1200, MOVES],
    large: ['move', 19, look, 1200, MOVES],
    shudan: ['shudanMove', MOVES],
    diagrams: ['diagrams', look],
    replays: ['replays', look],
    shudans: ['shudanDiagrams'],
  });
  report(`${look}: a move on 19x19, against one on 3x3`, large / MOVES, small / MOVES, 1.5);
  report(`${look}: a move on 19x19, against Shudan’s`, large / MOVES, shudan / MOVES, 1);
  report(`${look}: 30 diagrams of 15x15, against Shudan’s`, diagrams, shudans, 0.5);
  report(`${look}: 30 replays of 15x15, against the same`, replays, shudans, 0.75);
}

await browser.close();
site.close();
