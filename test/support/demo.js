// The demo as static files under a sub-path, and ways to use its controls.
import { launch, open, serve } from './pages.js';

export const [browser, site] = await Promise.all([launch(), serve('site', '/some/sub-path/')]);

/** A link as format 1 writes it. Every later release has to open it. */
export const LINK_V1 = '#opponent=friend&first=o&size=15&moves=h8_i9_h9&v=1';

export const visit = async (hash = '', prepare) =>
  open(await browser.createBrowserContext(), site.url + hash, prepare);
export const choose = (page, name, value) => page.click(`input[name="${name}"][value="${value}"]`);
export const setStrength = (page, strength) =>
  page.$eval(
    '[name=strength]',
    (input, value) =>
      Object.assign(input, { value }).dispatchEvent(new Event('change', { bubbles: true })),
    strength,
  );
export const textOf = (page, selector) =>
  page.$eval(selector, ({ textContent }) => textContent.trim());

/** Presses a copy button and returns what the page handed to the clipboard. */
export async function copied(page, button) {
  await page.evaluate('navigator.clipboard.writeText = async (text) => { window.copied = text; }');
  await page.click(button);
  return page.evaluate('copied');
}
