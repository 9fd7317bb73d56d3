// Follows the three how-tos for contributors in a copy of the project, and then runs its checks.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { scratchFolder, sh } from '../../support/consumer.js';
import { openProgram } from '../../support/manual.js';
import { codeBlocks } from '../../support/markdown.js';
import { launch, serve } from '../../support/pages.js';

const LOCALES = 'src/elements/locales';

const copy = scratchFolder();
for (const path of sh('git ls-files').trim().split('\n')) cpSync(path, join(copy, path));
symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));

function edit(path, before, after) {
  const file = join(copy, path);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const edited = text.replace(before, after);
  assert.notEqual(edited, text, `${path} has no ${before}`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, edited);
}

function applyDiff(diff) {
  for (const hunk of diff.split(/^--- /m).slice(1)) {
    const [path, ...lines] = hunk.trimEnd().split('\n');
    const without = (sign) =>
      lines.flatMap((line) => (line[0] === sign ? [] : `${line.slice(1)}\n`)).join('');
    edit(path, without('+'), () => without('-'));
  }
}

function addMessage(key, text) {
  for (const language of ['es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar', 'it'])
    edit(`${LOCALES}/${language}.ts`, 'export const game = {\n', `$&  ${key}: '${text}',\n`);
  edit('src/live/messages.ts', 'type OptionalKey =\n', `$&  | '${key}'\n`);
  edit('docs/theming.md', /^\| `ties`/m, `| \`${key}\` | | |\n$&`);
}

for (const diff of codeBlocks('docs/how-to.md', 'diff')) applyDiff(diff);
edit('docs/api.md', /^\| `sound`/m, '| `counter` | `counter` | | |\n$&');

cpSync(`${LOCALES}/es.ts`, join(copy, LOCALES, 'it.ts'));
edit(`${LOCALES}/it.ts`, 'Turno de', 'Tocca a');
edit(
  `${LOCALES}/translations.ts`,
  /^.*\bes\b.*\n/gm,
  (line) => line + line.replace(/\bes\b/g, 'it'),
);

addMessage('goalBlocked', '{count} in fila, non bloccati');
addMessage('moveNumber', 'Mossa {number}');
sh('node scripts/build.js --library', copy);

const [browser, site] = await Promise.all([launch(), serve()]);

/** Shows some markup with the copy's tags, and returns the text of each element that a selector finds. */
async function textsIn(markup, selector) {
  const files = { 'game.js': "import 'tic-tac-toe-element'; import 'tic-tac-toe-element/puzzle';" };
  const page = await openProgram(browser, site, copy, files);
  await page.evaluate((markup) => {
    document.body.innerHTML = markup;
    return document.body.firstChild.settled;
  }, markup);
  return page.$$eval(`body >>> ${selector}`, (elements) =>
    elements.map(({ textContent }) => textContent),
  );
}

describe('after the how-tos for contributors', () => {
  closePagesAfterEach(browser, site);

  it('the checks of the manual, the translations and the released names pass', () =>
    assert.match(sh('node scripts/run-tests.js test/project test/compat', copy), /fail 0\b/));

  it('the demo compiles', () => assert.equal(sh('npx tsc --project demo', copy), ''));

  it('a blocked line does not win under the new rule', async () => {
    const game = '<tic-tac-toe size="5" in-a-row="3" rule="blocked" moves="b1 a1 c1 e1 d1">';
    assert.deepEqual(await textsIn(game, '[part=status]'), ['O’s turn']);
  });

  it('the game and the puzzle state the new rule’s goal', async () => {
    const goal = ['3 in a row, not blocked'];
    assert.deepEqual(await textsIn('<tic-tac-toe rule="blocked">', '.goal'), goal);
    const puzzle = '<tic-tac-toe-puzzle rule="blocked" position="xo./.x./..o">';
    assert.deepEqual(await textsIn(puzzle, '[part=status]'), goal);
  });

  it('the counter counts, in the new language', async () => {
    const game = '<tic-tac-toe lang="it" counter moves="a1 b2">';
    assert.deepEqual(await textsIn(game, '.headline > p'), ['Tocca a X', 'Mossa 3']);
  });
});
