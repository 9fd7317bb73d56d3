// The demo as static files under a sub-path, and ways to use its controls.
import { launch, open, serve } from './pages.js';

export const [browser, site] = await Promise.all([launch(), serve('site', '/some/sub-path/')]);

/** A link as format 1 writes it. Every later release has to open it. */
export const LINK_V1 = '#opponent=friend&first=o&size=15&moves=h8_i9_h9&v=1';

export const visit = async (hash = '', prepare) =>
  open(await browser.createBrowserContext(), site.url + hash, prepare);

/** A level is the computer, and a place on the slider. */
export async function choose(page, name, value) {
  const step = { easy: 0, medium: 3, hard: 10 }[value];
  await page.bringToFront();
  await page.click(`input[name="${name}"][value="${step === undefined ? value : 'computer'}"]`);
  if (step !== undefined) await setStrength(page, step);
}
export const setStrength = (page, strength) =>
  page.$eval(
    '[name=strength]',
    (input, value) =>
      Object.assign(input, { value }).dispatchEvent(new Event('change', { bubbles: true })),
    strength,
  );
export const textOf = (page, selector) =>
  page.$eval(selector, ({ textContent }) => textContent.trim());

/** Presses something that is under More. */
export async function pressInMore(page, selector) {
  await page.$eval('#more', (more) => (more.open = true));
  await page.click(selector);
}

/** Scrolls to the sections for developers, which load then. */
export async function showDevelopers(page) {
  await page.$eval('#embed', (section) => section.scrollIntoView());
  await page.waitForSelector('#page-chart');
}

/** Scrolls to the samples of the teaching tags, whose script loads then, and waits until they are drawn. */
export async function showTeachingTags(page) {
  await page.$eval('#teaching', (section) => section.scrollIntoView());
  await page.$eval('teaching-tags', async ({ shadowRoot }) => {
    for (const sample of shadowRoot.querySelectorAll('article > :last-child')) {
      await customElements.whenDefined(sample.localName);
      await sample.updateComplete;
      await sample.settled;
      // A replay has no layout until it has been in sight for a frame.
      sample.scrollIntoView();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    }
  });
}

export const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = { files: [], getData: () => text };
    document.body.dispatchEvent(
      Object.assign(new Event('paste', { bubbles: true }), { clipboardData }),
    );
  }, text);

/** Waits until something on the page has a text. */
export const shows = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent.includes(text),
    { polling: 20 },
    selector,
    text,
  );

/** Whether all of something is on the screen. */
export const isInView = (page, selector) =>
  page.$eval(selector, (element) => {
    const { top, bottom, left, right, width } = element.getBoundingClientRect();
    return width > 0 && top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
  });

/** Makes a page's browser ask for these languages. */
export const withLanguages =
  (...languages) =>
  (page) =>
    page.evaluateOnNewDocument(
      (value) => Object.defineProperty(navigator, 'languages', { value }),
      languages,
    );

/** The SGF that Save gives. */
export async function saved(page) {
  await page.evaluate(
    'window.saved = null; HTMLAnchorElement.prototype.click = function () { window.saved = this.href; }',
  );
  await pressInMore(page, '#save-file');
  return decodeURIComponent(await (await page.waitForFunction('saved')).jsonValue());
}

/** Presses a copy button and returns what the page handed to the clipboard. */
export async function copied(page, button) {
  await page.evaluate('navigator.clipboard.writeText = async (text) => { window.copied = text; }');
  await page.bringToFront();
  await page.click(button);
  return page.evaluate('copied');
}
