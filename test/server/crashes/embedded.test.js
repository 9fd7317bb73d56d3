import { it } from 'node:test';
import { playThroughCrashes } from '../../support/crash-play.js';
import { startServer } from '../../support/live.js';
import { launch, serve } from '../../support/pages.js';

it('play survives 20 SIGKILLs of a server on the embedded store', async (test) => {
  const [browser, site] = await Promise.all([launch(), serve()]);
  const server = await startServer(['--origin', site.url]);
  test.after(() => Promise.all([browser.close(), server.stop(), site.close()]));
  const crash = () => server.stop().then(() => server.start());
  await playThroughCrashes({ browser, site, urls: [server.url, server.url], crash });
});
