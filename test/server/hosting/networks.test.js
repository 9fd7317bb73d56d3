// It needs nginx on the path.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { scratchFolder } from '../../support/consumer.js';
import { freePort, newId, openTag, startProcess, startServer, until } from '../../support/live.js';
import { codeBlocks } from '../../support/markdown.js';
import { launch, open, serve } from '../../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const server = await startServer(['--origin', site.url]);

/** Stands in for a network. `pass(data, send)` decides what becomes of each piece, in both directions. */
async function playsThrough(test, pass, handshake = 0) {
  const sockets = [];
  const network = createServer((near) => {
    const far = connect(new URL(server.url).port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.push(
        from.on('error', () => {}).on('data', (data) => pass(data, (sent) => to.write(sent))),
      );
    }
    near.pause();
    setTimeout(() => near.resume(), handshake).unref();
  });
  await once(network.listen(0, '127.0.0.1'), 'listening');
  const context = await browser.createBrowserContext();
  test.after(() =>
    context.close().then(() => (network.close(), sockets.forEach((socket) => socket.destroy()))),
  );
  const page = await openTag(
    context,
    site,
    `server="http://127.0.0.1:${network.address().port}" room="${newId()}"`,
  );
  await until(page, 'board.connection === "online"', 120_000);
  assert.deepEqual(await page.evaluate('board.play("b2").then(({ moves }) => moves)'), ['b2']);
  return page;
}

async function startNginx(test, location) {
  const folder = scratchFolder();
  const port = await freePort();
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder};`,
  );
  const config = `daemon off; master_process off; pid ${folder}/pid; error_log stderr notice; events {}
    http { access_log off; ${paths.join(' ')} server { listen 127.0.0.1:${port}; ${location} } }`;
  writeFileSync(join(folder, 'nginx.conf'), config);
  const { stop } = await startProcess(
    'sh',
    ['-c', `PATH=$PATH:/usr/sbin exec nginx -e stderr -c ${folder}/nginx.conf 2>&1`],
    /getrlimit/,
  );
  test.after(() => stop());
  return `http://127.0.0.1:${port}/games/`;
}

describe('a game gets through', { concurrency: true }, () => {
  after(() => Promise.all([browser.close(), site.close(), server.stop()]));

  it('a network that strips WebSocket upgrades', (test) =>
    playsThrough(test, (data, send) =>
      send(Buffer.from(data.toString('latin1').replace(/^Upgrade:.*\r\n/im, ''), 'latin1')),
    ));

  it('a network that swallows them', (test) =>
    playsThrough(test, (data, send) => /^Upgrade:/im.test(data) || send(data)));

  it('a round trip of 5 s, and stays connected', async (test) => {
    const page = await playsThrough(
      test,
      (data, send) => setTimeout(send, 2500, data).unref(),
      5000,
    );
    // These take three more round trips, in which the heartbeats of both ends come and go.
    for (const call of ['decline', 'stand', 'sit']) await page.evaluate(`board.${call}()`);
    const connections = await page.evaluate('events.flatMap(({ connection }) => connection ?? [])');
    assert.deepEqual([...new Set(connections.slice(connections.indexOf('online')))], ['online']);
  });

  for (const [name, flags, end] of [
    ['keeps the path', ['--path', '/games'], ''],
    ['strips the path', [], '/'],
  ]) {
    it(`the manual’s nginx, when it ${name}`, async (test) => {
      const behind = await startServer(['--trust-proxy', ...flags]);
      test.after(() => behind.stop());
      const [location] = codeBlocks('docs/hosting.md', 'nginx');
      const url = await startNginx(
        test,
        location.replace(':3000', `:${new URL(behind.url).port}${end}`),
      );
      const page = await open(await browser.createBrowserContext(), url);
      await page.locator('input[value=online]').click();
      await until(page, 'status === "Waiting for your friend"');
    });
  }
});
