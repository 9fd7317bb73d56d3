import { chromeLauncher } from '@web/test-runner-chrome';
import { build, transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { browserName, launchOptions } from './scripts/browser.js';
import { loopbackOnly } from './scripts/loopback-only.js';
import { webkitLauncher } from './scripts/webkit.js';
import { codeBlocks } from './test/support/markdown.js';

/** Serves each `*.bundle.js` with its imports bundled in, since React comes only as CommonJS. */
const bundles = {
  name: 'bundles',
  async serve({ path }) {
    if (!path.endsWith('.bundle.js')) return undefined;
    const options = { entryPoints: [`.${path}`], bundle: true, format: 'esm', write: false };
    return (await build(options)).outputFiles[0].text;
  },
};

/** Serves the README's example test, so that it runs with the others. */
const readme = {
  name: 'readme',
  serve: ({ path }) => (path === '/README.md.js' ? codeBlocks('README.md', 'js')[0] : undefined),
};

/** Serves a subclass that uses decorators, compiled in each of the ways that Lit supports. */
const decorators = {
  name: 'decorators',
  async serve({ path }) {
    const [, kind] = /^\/decorated-(\w+)\.js$/.exec(path) ?? [];
    if (!kind) return undefined;
    const source = readFileSync('test/support/decorated.ts', 'utf8');
    const isStandard = kind === 'standard';
    const compilerOptions = {
      experimentalDecorators: !isStandard,
      useDefineForClassFields: isStandard,
    };
    const options = { loader: 'ts', target: 'es2022', tsconfigRaw: { compilerOptions } };
    return (
      await transform(kind === 'fields' ? source.replaceAll('accessor ', '') : source, options)
    ).code;
  },
};

// Despite its name, chromeLauncher drives any browser that Puppeteer can.
const launcher =
  browserName === 'webkit'
    ? webkitLauncher()
    : chromeLauncher({ launchOptions: await launchOptions() });

/** Lets a test that is written for Node's runner run under Mocha. */
const nodeTest = {
  name: 'node-test',
  resolveImport: ({ source }) => (source === 'node:test' ? '/node-test.js' : undefined),
  serve: ({ path }) =>
    path === '/node-test.js' ? 'export const { describe, it } = window;' : undefined,
};

export default {
  files: 'test/{elements,compat/browser}/*.test.js',
  browsers: [Object.assign(launcher, { name: browserName })],
  hostname: 'localhost',
  // Real keys and clicks go to the page in front, so only one can run at a time.
  concurrency: 1,
  nodeResolve: { browser: true, exportConditions: ['development'] },
  plugins: [loopbackOnly, nodeTest, bundles, readme, decorators],
  testFramework: { config: { timeout: 60_000 } },
  testsFinishTimeout: 300_000,
  // Refusals are tested on purpose, and each one warns.
  filterBrowserLogs: ({ args }) =>
    !/^<tic-tac-toe[\w-]*>|^Lit is in dev mode|React DevTools/.test(args[0]),
};
