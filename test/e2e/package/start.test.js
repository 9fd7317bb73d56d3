import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { it } from 'node:test';
import { until } from '../../support/live.js';
import { click, launch, open, stateOf } from '../../support/pages.js';

it('npm start, as the first command on a fresh clone, serves a game on localhost only, and shows an edit', async (test) => {
  const clone = mkdtempSync(join(tmpdir(), 'tic-tac-toe-'));
  execFileSync('git', ['clone', '--quiet', '.', clone]);
  const server = spawn('npm', ['start'], {
    cwd: clone,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const browser = await launch();
  test.after(async () => {
    await browser.close();
    if (server.exitCode === null) process.kill(-server.pid);
    rmSync(clone, { recursive: true, maxRetries: 5 });
  });

  let url;
  for await (const line of createInterface(server.stdout)) {
    if ((url = /http:\/\/localhost:\d+\//.exec(line)?.[0])) break;
  }
  assert.ok(url, 'it printed no address');

  // On Linux this is a second address of this machine, which only a wider listener would answer.
  await assert.rejects(fetch(url.replace('localhost', '127.0.0.2')), 'it listens beyond localhost');

  const page = await open(browser, url);
  await page.click('input[value=friend]');
  assert.equal((await click(page, 'a1', 'b1', 'a2', 'b2', 'a3')).status, 'X wins');

  const english = join(clone, 'src/elements/locales/en.ts');
  const reloaded = page.waitForNavigation();
  writeFileSync(english, readFileSync(english, 'utf8').replace('{name} wins', '{name} has won'));
  await reloaded;
  await page.waitForSelector('tic-tac-toe');
  assert.equal((await stateOf(page)).status, 'X has won');

  await page.click('input[value=online]');
  await until(page, 'status === "Waiting for your friend"');
});
