import assert from 'node:assert/strict';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { codeBlocks } from '../../support/markdown.js';
import { click, launch, open, serve, stateOf } from '../../support/pages.js';

it('the manual’s @lit/react recipe keeps the game through a render', async (test) => {
  const [browser, site] = await Promise.all([launch(), serve()]);
  test.after(() => browser.close().finally(site.close));
  const recipe = codeBlocks('docs/embedding.md', 'tsx').find((code) => code.includes('@lit/react'));
  const contents = `${recipe}
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    window.show = (props) => flushSync(() => root.render(<Puzzle {...props} />));`;
  const stdin = { contents, loader: 'tsx', resolveDir: '.' };
  site.add('app.js', buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text);
  const page = await open(browser, site.add('app', '<main></main><script src="app.js"></script>'));

  await page.evaluate('show({ start: "b2 a1", name: "Red" })');
  await click(page, 'c3', 'a3');
  await page.evaluate('show({ start: "b2 a1", name: "Blue" })');
  const { moves, status } = await stateOf(page);
  assert.deepEqual([moves, status], [['b2', 'a1', 'c3', 'a3'], 'Blue’s turn']);
  await page.evaluate('show({ start: "c1", name: "Blue" })');
  assert.deepEqual([(await stateOf(page)).moves, page.problems], [['c1'], []]);
});
