import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { after, describe, it } from 'node:test';
import { newId, openTag, outcome, startServer } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);
const servers = await Promise.all(
  [0, 1].map(() => startServer(['--origin', site.url, '--trust-proxy'])),
);

/** A proxy that passes no WebSocket on. `route` picks the server, or answers itself; `edit` changes an answer's headers. */
async function startProxy(test, route, edit = (headers) => headers) {
  const proxy = createServer((near, response) => {
    const server = route(near, response);
    if (!server) return;
    const headers = { ...near.headers, connection: 'close', upgrade: '' };
    const far = request(new URL(near.url, server.url), { method: near.method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, edit(answer.headers))),
    );
    near.pipe(far.on('error', () => response.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  test.after(() => proxy.close().closeAllConnections());
  return `http://127.0.0.1:${proxy.address().port}/`;
}

async function plays(url) {
  const page = await openTag(
    await browser.createBrowserContext(),
    site,
    `server="${url}" room="${newId()}"`,
  );
  assert.equal(await outcome(page, 'play("b2")'), 'ok');
  await page.close();
}

describe('behind a balancer', () => {
  after(() => Promise.all([browser.close(), site.close(), ...servers.map(({ stop }) => stop())]));

  it('a page on another origin polls one process, by a cookie', async (test) => {
    let turn = 0;
    await plays(
      await startProxy(test, ({ headers }, response) => {
        const process = /process=(\d)/.exec(headers.cookie)?.[1] ?? turn++ % 2;
        response.setHeader('set-cookie', `process=${process}`);
        return servers[process];
      }),
    );
  });

  it('it still polls a server that allows no cookies', async (test) => {
    const refuseCookies = (headers) => ({
      ...headers,
      'access-control-allow-credentials': 'false',
    });
    await plays(await startProxy(test, () => servers[0], refuseCookies));
  });

  it('the demo gets its manifest under basic auth', async (test) => {
    const url = await startProxy(test, ({ headers }, response) =>
      headers.authorization
        ? servers[0]
        : void response.writeHead(401, { 'www-authenticate': 'Basic' }).end(),
    );
    const page = await browser.newPage();
    await page.authenticate({ username: 'any', password: 'any' });
    await page.goto(url);
    const { data } = await (await page.createCDPSession()).send('Page.getAppManifest');
    assert.equal(JSON.parse(data).name, 'Tic-tac-toe');
  });
});
