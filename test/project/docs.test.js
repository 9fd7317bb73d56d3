import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { MESSAGES } from '../support/messages.js';

const read = (path) => readFileSync(path, 'utf8');
const { modules } = JSON.parse(read('custom-elements.json'));
const elements = modules
  .flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);
const board = elements.find(({ tagName }) => tagName === 'tic-tac-toe');

/** The names in one column of the tables under a heading. */
function column(path, heading, index = 0) {
  const section = read(path)
    .split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  const rows = section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2);
  return rows.flatMap((row) =>
    [...row.split('|')[index + 1].matchAll(/`([\w-]+)/g)].map(([, name]) => name),
  );
}

const assertSame = (documented, declared) => {
  assert.ok(declared.length > 0);
  assert.deepEqual(documented.sort(), declared.map(({ name }) => name).sort());
};

describe('the API page and the manifest', () => {
  const API = 'docs/api.md';
  it('list the same attributes', () => assertSame(column(API, 'Settings'), board.attributes));
  it('list the same properties and methods', () =>
    assertSame(
      [...column(API, 'Settings', 1), ...column(API, 'State and methods')],
      board.members,
    ));
  it('list the same events', () => assertSame(column(API, 'Events'), board.events));
  it('list the same parts', () => assertSame(column(API, 'Parts'), board.cssParts));
  it('list the same custom properties', () =>
    assertSame(column(API, 'Custom properties'), board.cssProperties));
  it('list the same tags', () =>
    assertSame(
      column(API, 'Tags'),
      elements.map(({ tagName }) => ({ name: tagName })),
    ));
  it('point at files that are built', () =>
    assert.deepEqual(
      modules.filter(({ path }) => !existsSync(path)),
      [],
    ));
});

describe('the manual', () => {
  const pages = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`);

  it('lists every message of live play', () =>
    assertSame(
      column('docs/live.md', 'Texts'),
      Object.keys(MESSAGES.live.en)
        .filter((name) => !(name in MESSAGES.game.en))
        .map((name) => ({ name })),
    ));

  for (const [tag, page, heading, inherited = {}] of [
    ['replay', 'teaching', "The replay's texts"],
    ['puzzle', 'teaching', "The puzzle's texts"],
    ['analysis', 'analysis', 'Texts', MESSAGES.replay.en],
  ]) {
    it(`lists every message of the ${tag}`, () =>
      assertSame(
        column(`docs/${page}.md`, heading),
        Object.keys(MESSAGES[tag].en)
          .filter((name) => !(name in inherited) && !/^goal./.test(name))
          .map((name) => ({ name })),
      ));
  }

  it('lists every member of the live tag', () =>
    assertSame(
      column('docs/live.md', 'The tag'),
      elements.find(({ tagName }) => tagName === 'tic-tac-toe-live').members,
    ));

  it('lists every message', () =>
    assertSame(
      column('docs/theming.md', 'Your own texts'),
      Object.keys(MESSAGES.game.en).map((name) => ({ name })),
    ));

  it('has every page in the README, and no broken link', () => {
    assert.deepEqual(
      pages.filter((page) => !read('README.md').includes(`(${page})`)),
      [],
    );
    for (const page of ['README.md', ...pages]) {
      for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        assert.ok(existsSync(join(dirname(page), target)), `${page} links to ${target}`);
      }
    }
  });
});
