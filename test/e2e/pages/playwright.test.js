import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { launchOptions } from '../../../scripts/browser.js';
import { env, scratchFolder } from '../../support/consumer.js';
import { codeBlocks } from '../../support/markdown.js';
import { chromiumOnly, serve } from '../../support/pages.js';

it('the manual’s Playwright test passes', chromiumOnly, async (test) => {
  const recipe = codeBlocks('docs/testing.md', 'js').find((code) => code.includes('@playwright'));
  const site = await serve();
  const cwd = scratchFolder();
  test.after(site.close);
  site.add(
    '',
    `<!doctype html><script src="tic-tac-toe.js"></script>${/<tic-tac-toe.*>/.exec(recipe)}`,
  );

  const { executablePath, args } = await launchOptions();
  const use = { baseURL: site.url, launchOptions: { executablePath, args } };
  symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
  writeFileSync(join(cwd, 'playwright.config.mjs'), `export default ${JSON.stringify({ use })}`);
  writeFileSync(join(cwd, 'game.spec.mjs'), recipe);
  const cli = resolve('node_modules/@playwright/test/cli.js');
  const { stdout } = await promisify(execFile)(process.execPath, [cli, 'test'], { cwd, env });
  assert.match(stdout, /1 passed/);
});
