import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { click, launch, open, serve } from '../support/pages.js';
import { tidyUp } from '../support/tidy-up.js';

const FOLDER = 'src/elements/features';
const lines = readFileSync(`${FOLDER}/index.ts`, 'utf8').split('\n');
const listed = lines.filter((line) => /^ {2}\w+,/.test(line));
const [browser, site] = await Promise.all([launch(), serve()]);

/** The tag with some lines taken out of the list, and the imports that those leave unused. */
async function buildWithout(removed) {
  const names = removed.map((line) => `import { ${/\w+/.exec(line)} }`);
  const isKept = (line) => !removed.includes(line) && !names.some((name) => line.startsWith(name));
  const contents = lines.filter(isKept).join('\n');
  const setup = ({ onLoad }) =>
    onLoad({ filter: /features.index\.ts$/ }, () => ({ contents, loader: 'ts' }));
  const { outputFiles, metafile } = await build({
    entryPoints: ['src/elements/register.ts'],
    ...{ bundle: true, minify: true, write: false, metafile: true },
    plugins: [{ name: 'list', setup }],
  });
  return { script: outputFiles[0].text, files: Object.keys(metafile.inputs) };
}

async function assertPlays(script) {
  site.add('part.js', script);
  const html = '<!doctype html><script src="part.js"></script><tic-tac-toe></tic-tac-toe>';
  const page = await open(await browser.createBrowserContext(), site.add('part', html));
  assert.equal((await click(page, 'a1', 'c3', 'undo', 'b1', 'a2', 'b2', 'a3')).status, 'X wins');
  assert.deepEqual(await click(page, 'play-again', 'b2'), {
    moves: ['b2'],
    score: { x: 1, o: 0, tie: 0 },
    status: 'O’s turn',
  });
  assert.doesNotMatch(
    await page.$eval('tic-tac-toe', ({ shadowRoot }) => shadowRoot.innerHTML),
    /undefined/,
  );
  assert.deepEqual(page.problems, []);
}

describe('the list of features', async () => {
  tidyUp(browser, site);
  const whole = await buildWithout([]);
  const folderOf = (line) => /\w+/.exec(line)[0].toLowerCase();

  it('has a line for each folder', () =>
    assert.deepEqual([...listed.map(folderOf), 'index.ts'].sort(), readdirSync(FOLDER).sort()));

  for (const line of listed) {
    it(`without ${folderOf(line)} builds a smaller game that still plays`, async () => {
      const { script, files } = await buildWithout([line]);
      assert.ok(script.length < whole.script.length - 500);
      assert.deepEqual(
        files.filter((path) => path.includes(`features/${folderOf(line)}/`)),
        [],
      );
      await assertPlays(script);
    });
  }

  it('with no line at all builds the core, which plays and has no engine', async () => {
    const { script, files } = await buildWithout(listed);
    assert.deepEqual(
      files.filter((path) => /features\/\w+\/|alpha-beta/.test(path)),
      [],
    );
    await assertPlays(script);
  });
});
