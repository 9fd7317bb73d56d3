import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { scratchFolder, sh, tarball } from '../../support/consumer.js';

const root = scratchFolder();
sh(`tar -xzf ${tarball()} --strip-components=1`, root);
const files = readdirSync(root, { recursive: true });
const read = (file) => readFileSync(join(root, file), 'utf8');

/** Each path that the files with one ending refer to, and that is not in the package. */
function deadLinks(ending, linksIn) {
  const links = files
    .filter((file) => file.endsWith(ending))
    .flatMap((file) => (linksIn(read(file)) ?? []).map((link) => join(dirname(file), link)));
  assert.ok(links.length > 10);
  return links.filter((link) => !existsSync(join(root, link)));
}

describe('the tarball', () => {
  it('is under 3.75 MB', () => assert.ok(statSync(JSON.parse(tarball())).size < 3_750_000));

  it('has every file that its exports name', () =>
    assert.deepEqual(
      deadLinks('package.json', (text) =>
        JSON.stringify(Object.values(JSON.parse(text).exports)).match(/\.\/[^"]+/g),
      ),
      [],
    ));

  it('has every file that its manual links to', () =>
    assert.deepEqual(
      deadLinks('.md', (text) => text.match(/(?<=\]\()(?!https?:)[^)#]+/g)),
      [],
    ));

  it('has the map of each script that names one', () =>
    assert.deepEqual(
      deadLinks('.js', (text) => text.match(/(?<=^\/\/# sourceMappingURL=).+/gm)),
      [],
    ));

  it('has the source that its maps point at', () =>
    assert.deepEqual(
      deadLinks('.js.map', (text) =>
        JSON.parse(text).sources.filter((path) => !path.includes('node_modules')),
      ),
      [],
    ));
});
