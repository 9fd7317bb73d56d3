// The quick tests. Those with no DOM run in Node, while those of the elements run in a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

const NODE_FOLDERS = ['game', 'machine', 'svg', 'server', 'project', 'compat'].map(
  (name) => `test/${name}`,
);

// One processor is left for the browser.
const concurrency = `--concurrency=${Math.max(1, availableParallelism() - 1)}`;
const inNode = spawn(process.execPath, ['scripts/run-tests.js', concurrency, ...NODE_FOLDERS], {
  stdio: 'inherit',
});

// The browser's report is printed at the end, so that the two do not mix.
const inBrowser = spawn('npx --no -- web-test-runner', {
  shell: true,
  stdio: ['ignore', 'pipe', 'pipe'],
});
let report = '';
for (const stream of [inBrowser.stdout, inBrowser.stderr])
  stream.on('data', (text) => (report += text));

const [[nodeStatus], [browserStatus]] = await Promise.all([
  once(inNode, 'close'),
  once(inBrowser, 'close'),
]);
const outcome = (status) => (status === 0 ? 'passed' : 'FAILED');
console.log(
  `${report}\nIn Node: ${outcome(nodeStatus)}. In the browser: ${outcome(browserStatus)}.`,
);
process.exitCode = nodeStatus === 0 && browserStatus === 0 ? 0 : 1;
