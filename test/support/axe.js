import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds wrong with a page, once its animations have ended. */
export async function violations(page, context = 'main') {
  await page.bringToFront();
  await page.evaluate(AXE);
  return page.evaluate(async (context) => {
    const roots = [...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
    await Promise.allSettled(
      roots.flatMap((root) => root.getAnimations()).map(({ finished }) => finished),
    );
    const { violations } = await window.axe.run(context);
    return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
  }, context);
}
