// Records a release for the compatibility tests. Give it a built checkout of that release:
//   node test/compat/record.js ../checkout 12a9072
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { launch, open, serve } from '../support/pages.js';
import { publicNames } from './names.js';
import { liveScript, localScript, teachingScript } from './scripts/pages.js';
import { smallBoardReplies } from './scripts/replies.js';

const [root, release] = process.argv.slice(2);
const contents = `
  import './dist/tic-tac-toe.js';
  import { createGame } from './dist/game/index.js';
  import { ticTacToeMachine } from './dist/machine/index.js';
  import { createActor, waitFor } from 'xstate';
  import { machineScript, SEEDS, tagScript } from ${JSON.stringify(resolve('test/compat/scripts/calls.js'))};

  window.record = async () => {
    const tag = {};
    const machine = {};
    for (const seed of SEEDS) {
      tag[seed] = await tagScript(seed);
      machine[seed] = await machineScript(seed, { ticTacToeMachine, createGame, createActor, waitFor });
    }
    return { tag, machine };
  };`;
const stdin = { contents, resolveDir: resolve(root) };
const [script] = buildSync({ stdin, bundle: true, write: false }).outputFiles;

const [browser, site] = await Promise.all([launch(), serve()]);
site.add('record.js', script.text);
const page = await open(browser, site.add('page', '<body><script src="record.js"></script>'));
const recording = {
  names: await publicNames(root),
  ...(await page.evaluate('record()')),
  local: await localScript(browser, root),
  live: await liveScript(browser, root),
  teaching: await teachingScript(browser, root),
  replies: await smallBoardReplies(await import(resolve(root, 'dist/game/index.js'))),
};
writeFileSync(`test/compat/recordings/${release}.json`, `${JSON.stringify(recording, null, 1)}\n`);
await browser.close();
site.close();
