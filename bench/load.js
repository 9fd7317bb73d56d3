// From navigation until the first mark can be placed, with the processor slowed 4x: the demo, beside
// a page that holds only the tag. Each visit is a first one, and the pages take turns.
import { launch, open, serve } from '../test/support/pages.js';

const ROUNDS = 15;
const [browser, site] = await Promise.all([launch(), serve('site')]);

const TAG_ALONE = `<!doctype html><meta name="viewport" content="width=device-width">
  <script src="tic-tac-toe.js" defer></script><tic-tac-toe computer></tic-tac-toe>`;
const PAGES = {
  'the tag alone': { url: site.add('alone', TAG_ALONE), language: 'en' },
  'the demo': { url: site.url, language: 'en' },
  'the demo in Spanish': { url: site.url, language: 'es' },
};

/** Runs in the page. A mark can be placed once a frame with the squares in it is done, and the thread is free. */
function watch(language) {
  Object.defineProperty(navigator, 'languages', { value: [language] });
  window.shift = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ value }) => (window.shift += value)),
  ).observe({
    type: 'layout-shift',
  });
  window.ready = new Promise((resolve) => {
    const check = () =>
      document.querySelector('tic-tac-toe')?.shadowRoot?.querySelector('[square]')?.hasUpdated
        ? setTimeout(() => resolve(performance.now()))
        : requestAnimationFrame(check);
    requestAnimationFrame(check);
  });
}

async function measure({ url, language }) {
  const context = await browser.createBrowserContext();
  const page = await open(context, url, async (page) => {
    await page.setViewport({ width: 390, height: 664, deviceScaleFactor: 2, isMobile: true });
    await page.emulateCPUThrottling(4);
    await page.evaluateOnNewDocument(watch, language);
  });
  const time = await page.evaluate('ready');
  await page.waitForNetworkIdle({ idleTime: 300 });
  const shift = await page.evaluate('shift');
  await context.close();
  return { time, shift };
}

const runs = Object.fromEntries(Object.keys(PAGES).map((name) => [name, []]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, page] of Object.entries(PAGES)) runs[name].push(await measure(page));
}
const median = (name) => runs[name].map(({ time }) => time).sort((a, b) => a - b)[ROUNDS >> 1];
console.log('The aim is 1.5x, with no layout shift.');
for (const name of Object.keys(PAGES)) {
  const ratio = median(name) / median('the tag alone');
  const shift = Math.max(...runs[name].map(({ shift }) => shift));
  console.log(
    `${name}: ${median(name).toFixed(0)} ms (${ratio.toFixed(2)}x), layout shift ${shift.toFixed(3)}`,
  );
}
await browser.close();
site.close();
