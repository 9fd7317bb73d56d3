import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { buildSync } from 'esbuild';
import { html } from 'lit';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import 'tic-tac-toe-element';
import 'tic-tac-toe-element/board';
import { codeBlocks } from '../../support/markdown.js';
import { chromiumOnly, click, launch, open, serve, stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const [browser, site] = await Promise.all([launch(), serve()]);

function bundle(name, contents) {
  const stdin = { contents, resolveDir: '.', loader: 'jsx' };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false, jsx: 'automatic' }).outputFiles;
  return `<script src="${site.add(name, text)}"></script>`;
}

describe('a page from a server', () => {
  closePagesAfterEach(browser, site);

  for (const [name, script] of Object.entries({
    'the one file': '<script src="tic-tac-toe.js"></script>',
    'Lit’s hydration support': bundle(
      'hydrate.js',
      "import '@lit-labs/ssr-client/lit-element-hydrate-support.js'; import 'tic-tac-toe-element';",
    ),
  })) {
    it(`rendered by @lit-labs/ssr has one right board, before and after ${name} loads`, async () => {
      const markup = await collectResult(
        render(html`<tic-tac-toe size="4" moves="d4" storage-key="ssr" no-modal></tic-tac-toe>`),
      );
      const squares = [];
      for (const body of [markup, markup + script]) {
        const page = await open(
          await browser.createBrowserContext(),
          site.add('ssr', `<!doctype html><body>${body}`),
        );
        if (body !== markup) assert.deepEqual((await click(page, 'a1', 'undo')).moves, ['d4']);
        squares.push(
          await page.$eval('tic-tac-toe', ({ shadowRoot }) =>
            [...shadowRoot.querySelectorAll('[square]')].map((cell) => [
              cell.getAttribute('mark'),
              cell.offsetWidth,
            ]),
          ),
        );
        assert.deepEqual(page.problems, []);
      }
      assert.equal(squares[0].length, 16);
      assert.deepEqual(squares[1], squares[0]);
    });
  }

  for (const [name, [width, height, style]] of Object.entries({
    'on a phone': [390, 664, ''],
    'on a phone on its side': [844, 390, ''],
    'on a laptop': [1280, 720, ''],
    'in a narrow column': [1280, 720, 'width: 400px'],
    'in a low box': [1280, 720, 'width: 600px; height: 300px'],
    'in a tall box': [1280, 720, 'width: 400px; height: 500px'],
  })) {
    it(`rendered by @lit-labs/ssr ${name} keeps its size when the script loads`, async () => {
      const markup = await collectResult(render(html`<tic-tac-toe style=${style}></tic-tac-toe>`));
      const page = await open(browser, site.add('still', `<!doctype html>${markup}`), (tab) =>
        tab.setViewport({ width, height }),
      );
      const sizes = () =>
        page.$eval('tic-tac-toe', (board) => [
          board.offsetHeight,
          board.shadowRoot.querySelector('[part=board]').offsetWidth,
        ]);
      const before = await sizes();
      await page.addScriptTag({ url: 'tic-tac-toe.js' });
      await stateOf(page);
      const after = await sizes();
      assert.ok(
        after.every((size, index) => Math.abs(size - before[index]) <= 2),
        `${before} became ${after}`,
      );
      await page.close();
    });
  }

  it('rendered by @lit-labs/ssr has a whole <tic-tac-toe-board>, before and after its script loads', async () => {
    const markup = await collectResult(
      render(
        html`<tic-tac-toe-board position="xo./.x./..o" highlights=${'a1>c3:gold'}
          ><b slot="a1">?</b></tic-tac-toe-board
        >`,
      ),
    );
    const page = await open(browser, site.add('board', `<!doctype html>${markup}`));
    const drawing = () =>
      page.$eval('tic-tac-toe-board', async (board) => {
        await board.updateComplete;
        const shapes = [
          ...board.shadowRoot.querySelectorAll('[mark], [part=arrow]'),
          board.lastElementChild,
        ];
        return shapes.map((shape) => JSON.stringify(shape.getBoundingClientRect()));
      });
    const before = await drawing();
    await page.addScriptTag({ url: 'tic-tac-toe-board.js' });
    assert.deepEqual([before.length, await drawing(), page.problems], [6, before, []]);
  });

  it('hydrated by React works by the manual’s recipe', async () => {
    const recipe = codeBlocks('docs/embedding.md', 'jsx').find((code) => code.includes('Hydrated'));
    const attributes = { size: '4', 'in-a-row': '3', moves: 'a1 b1 a2 b2' };
    const markup = renderToString([
      createElement('tic-tac-toe', { key: 1, ...attributes }),
      createElement('output', { key: 2 }),
    ]);
    const script = bundle(
      'react.js',
      `${recipe}; import { hydrateRoot } from 'react-dom/client'; hydrateRoot(app, <Hydrated />);`,
    );
    const page = await open(
      browser,
      site.add('react', `<!doctype html><div id="app">${markup}</div>${script}`),
    );
    await page.waitForFunction(() => document.querySelector('tic-tac-toe').messages);
    await click(page, 'a3');
    await page.waitForFunction(() => document.querySelector('output').value === 'x');
    assert.deepEqual(page.problems, []);
  });

  it('in Chinese or Japanese is drawn with that language’s glyph forms', chromiumOnly, async () => {
    for (const lang of ['zh', 'ja']) {
      const body = `<!doctype html><html lang="${lang}"><script src="tic-tac-toe.js"></script><tic-tac-toe></tic-tac-toe>`;
      const page = await open(browser, site.add('glyphs', body));
      await stateOf(page);
      const locale = await page.$eval(
        'tic-tac-toe >>> [part=status]',
        (status) => getComputedStyle(status).webkitLocale,
      );
      assert.equal(locale, `"${lang}"`);
    }
  });
});
