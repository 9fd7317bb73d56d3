import { after, afterEach } from 'node:test';

/**
 * Call it in a `describe`. It closes each test's pages, which would otherwise go on running beside
 * the next, and at the end the browser and the sites.
 */
export function closePagesAfterEach(browser, ...sites) {
  afterEach(async () => {
    const own = browser.defaultBrowserContext();
    const [, ...pages] = await own.pages();
    const contexts = browser.browserContexts().filter((context) => context !== own);
    await Promise.all([...pages, ...contexts].map((each) => each.close()));
  });
  after(() => Promise.all([browser, ...sites].map((each) => each.close())));
}
