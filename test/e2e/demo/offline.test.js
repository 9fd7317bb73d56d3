import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { scratchFolder } from '../../support/consumer.js';
import {
  browser,
  choose,
  LINK_V1,
  paste,
  showDevelopers,
  shows,
  site,
  withLanguages,
  visit,
} from '../../support/demo.js';
import { startServer, until } from '../../support/live.js';
import { chromiumOnly, click, open, serve, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

/** Waits until the worker has the page, and with it a file that matches `pattern`. */
const isKept = (page, pattern = 'index.html') =>
  page.waitForFunction(
    async (pattern) => {
      const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
      const requests = (await Promise.all(stores.map((store) => store.keys()))).flat();
      return (
        navigator.serviceWorker.controller && requests.some(({ url }) => url.includes(pattern))
      );
    },
    { polling: 50 },
    pattern,
  );

/** Makes what is in a copy of the site another build, as a changed script would. */
function rebuild(folder) {
  const main = readdirSync(join(folder, 'app')).find((name) => /^main-.*js$/.test(name));
  renameSync(join(folder, 'app', main), join(folder, 'app/main-next.js'));
  writeFileSync(join(folder, 'app/main-next.js'), ';window.isNext = true;', { flag: 'a' });
  for (const name of ['index.html', 'service-worker.js']) {
    const text = readFileSync(join(folder, name), 'utf8').replaceAll(main, 'main-next.js');
    writeFileSync(join(folder, name), text.replace(/"revision":"/g, '$&next'));
  }
}

describe('the demo with no network', () => {
  closePagesAfterEach(browser, site);

  it('plays after one visit, in its language, from a link, and opens a record', async (test) => {
    const host = await serve('site', '/games/ttt/');
    test.after(host.close);
    const page = await open(await browser.createBrowserContext(), host.url, withLanguages('fr'));
    await isKept(page, 'language-fr');
    await isKept(page);
    host.close();

    for (const address of ['', 'index.html?from=home', LINK_V1]) {
      await page.goto('about:blank');
      await page.goto(host.url + address);
      await shows(page, 'h1', 'Morpion');
    }
    assert.equal((await click(page, 'a1')).moves.length, 4);
    await paste(page, '(;GM[4]SZ[15]RE[B+R];B[hh])');
    await shows(page, '#notice', 'Noir a gagné');
    await showDevelopers(page);
    assert.deepEqual(page.problems, []);
  });

  it('brings a new build at the next visit, and leaves a game under way alone', async (test) => {
    const folder = scratchFolder();
    cpSync('site', folder, { recursive: true });
    const host = await serve(folder, '/');
    test.after(host.close);
    const context = await browser.createBrowserContext();
    const playing = await open(context, host.url);
    await isKept(playing);
    await choose(playing, 'opponent', 'friend');
    await click(playing, 'b2');
    await playing.evaluate('window.isSamePage = true');

    rebuild(folder);
    const next = await open(context, host.url);
    assert.deepEqual([await next.evaluate('isNext'), (await stateOf(next)).moves], [true, ['b2']]);
    await next.waitForFunction(
      async () => (await navigator.serviceWorker.getRegistration()).waiting,
      { polling: 50 },
    );

    // Its script has gone from the server, and the parts that it has yet to load need it.
    await playing.bringToFront();
    await showDevelopers(playing);
    assert.deepEqual(
      [
        await playing.evaluate('[isSamePage, "isNext" in window]'),
        (await click(playing, 'a1')).moves,
      ],
      [
        [true, false],
        ['b2', 'a1'],
      ],
    );
  });

  it('says that Online needs a network, and goes online when there is one', async (test) => {
    const server = await startServer();
    test.after(() => server.stop());
    const page = await open(await browser.createBrowserContext(), server.url);
    await isKept(page);
    await server.stop();
    await page.reload();
    await choose(page, 'opponent', 'online');
    await shows(page, '#table', 'Playing online needs a network.');
    await server.start();
    await page.click('#retry');
    await until(page, 'status === "Waiting for your friend"');
  });

  it('plays from file://, in its language, with every section and no worker', async () => {
    const url = pathToFileURL(resolve('site/index.html')).href;
    const page = await open(
      await browser.createBrowserContext(),
      url + LINK_V1,
      withLanguages('de'),
    );
    await shows(page, '#leave', 'Zu meiner Partie');
    assert.equal((await click(page, 'a1')).moves.length, 4);
    await showDevelopers(page);
    assert.equal(await page.evaluate('navigator.serviceWorker?.controller ?? null'), null);
  });

  it('can be installed', chromiumOnly, async () => {
    // A private window cannot install anything.
    const page = await open(browser, site.url);
    await isKept(page);
    const session = await page.createCDPSession();
    assert.deepEqual(await session.send('Page.getInstallabilityErrors'), {
      installabilityErrors: [],
    });
    const { manifest } = await session.send('Page.getAppManifest');
    assert.deepEqual([manifest.startUrl, manifest.scope], [site.url, site.url]);
    for (const { url } of manifest.icons) assert.equal((await fetch(url)).status, 200);
  });

  it('has a title and a description for a chat’s preview', async () => {
    const tags = await (
      await visit()
    ).$$eval('[property^="og:"]', (all) =>
      all.filter(({ content }) => content).map((tag) => tag.getAttribute('property')),
    );
    assert.deepEqual(tags, ['og:type', 'og:title', 'og:description']);
  });
});
