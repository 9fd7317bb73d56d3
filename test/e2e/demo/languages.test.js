import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { violations } from '../../support/axe.js';
import { scratchFolder } from '../../support/consumer.js';
import {
  browser,
  choose,
  LINK_V1,
  shows,
  site,
  withLanguages,
  textOf,
  visit,
} from '../../support/demo.js';
import { stateOf } from '../../support/pages.js';
import { closePagesAfterEach } from '../../support/close-pages.js';

const TITLES = {
  en: 'Tic-tac-toe',
  es: 'Tres en raya',
  fr: 'Morpion',
  de: 'Tic-Tac-Toe',
  pt: 'Jogo da velha',
  ja: '三目並べ',
  zh: '井字棋',
  ar: 'إكس أو',
};

const languagesFetched = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /language-(\w+)/.exec(name)?.[1] ?? []),
  );

async function pick(page, code) {
  await page.click('#language');
  await page.click(`#languages [lang=${code}]`);
}

describe('the demo’s languages', () => {
  closePagesAfterEach(browser, site);

  for (const [code, title] of Object.entries(TITLES)) {
    it(`follows a browser that asks for ${code}, fetches no other, and fits a small phone`, async () => {
      const page = await visit('', withLanguages('nl-BE', `${code}-XX`, 'en'));
      await page.setViewport({ width: 320, height: 568 });
      await shows(page, 'h1', title);
      await choose(page, 'size', '15');
      await page.click('#more summary');
      assert.deepEqual(
        [
          await page.title(),
          await page.evaluate('[document.documentElement.lang, document.dir]'),
          await languagesFetched(page),
        ],
        [title, [code, code === 'ar' ? 'rtl' : 'ltr'], code === 'en' ? [] : [code]],
      );
      const overflowing = await page.$$eval(
        'html, header, #side :is(label, button, .segments)',
        (all) =>
          all
            .filter((one) => one.scrollWidth > one.clientWidth + 1)
            .map(({ textContent }) => textContent),
      );
      assert.deepEqual([overflowing, await violations(page, 'demo-app')], [[], []]);
    });
  }

  it('changes language at once, with the game and its notice, and remembers it', async () => {
    const page = await visit(LINK_V1);
    await pick(page, 'es');
    await shows(page, '#leave', 'A mi partida');
    assert.deepEqual(
      [(await stateOf(page)).status, await textOf(page, '#copy-link')],
      ['Turno de X', 'Copiar enlace'],
    );
    await page.reload();
    await shows(page, 'h1', TITLES.es);
  });

  it('plays in English if a language cannot be fetched, and says so when it is chosen', async (test) => {
    const file = `app/${readdirSync('site/app').find((name) => /^language-pt.*js$/.test(name))}`;
    site.add(file, '');
    test.after(() => site.add(file, readFileSync(`site/${file}`)));
    const page = await visit('', withLanguages('pt'));
    await shows(page, 'h1', TITLES.en);
    await pick(page, 'pt');
    await shows(page, '#notice', 'That language needs a network');
    assert.equal(await textOf(page, '#language'), 'English');
  });

  it('draws in English while a language hangs, and switches when it comes', async () => {
    let held;
    const page = await visit('', async (page) => {
      await withLanguages('fr')(page);
      await page.setRequestInterception(true);
      page.on('request', (request) =>
        request.url().includes('language-fr') && !held ? (held = request) : request.continue(),
      );
    });
    await shows(page, 'h1', TITLES.en);
    await held.continue();
    await shows(page, 'h1', TITLES.fr);
  });

  it('fetches a language again that failed once', async () => {
    const file = `app/${readdirSync('site/app').find((name) => /^language-de.*js$/.test(name))}`;
    site.add(file, '');
    const page = await visit('');
    await pick(page, 'de');
    await shows(page, '#notice', 'That language needs a network');
    site.add(file, readFileSync(`site/${file}`));
    await pick(page, 'de');
    await shows(page, 'h1', TITLES.de);
  });

  it('has every text translated, and the generated files up to date', () => {
    const copy = scratchFolder();
    for (const name of ['demo', 'lit-localize.json'])
      cpSync(name, join(copy, name), { recursive: true });
    symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
    for (const command of ['extract', 'build'])
      execFileSync(resolve('node_modules/.bin/lit-localize'), [command], { cwd: copy });

    for (const code of Object.keys(TITLES).slice(1)) {
      const read = (folder) =>
        [`xliff/${code}.xlf`, `generated/${code}.ts`].map((name) =>
          readFileSync(join(folder, 'demo/language', name), 'utf8'),
        );
      const [xliff, generated] = read(copy);
      assert.equal(xliff.match(/<target>./g).length, xliff.match(/<source>/g).length, code);
      assert.deepEqual(read('.'), [xliff, generated], 'run npm run localize');
    }
  });
});
