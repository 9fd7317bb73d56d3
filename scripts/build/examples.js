// The examples, each bundled as a user's own project would be, beside its page and its source.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { build } from 'esbuild';
import { FROM_SOURCE } from './entries.js';

export const EXAMPLES = readdirSync('examples').filter((name) => !name.includes('.'));

const FILES = [
  'examples/page.css',
  ...EXAMPLES.flatMap((example) =>
    ['index.html', 'game.js', 'source.txt'].map((name) => `examples/${example}/${name}`),
  ),
];

/** What the site has at a path under examples/, if it has anything there. */
export async function exampleFile(path) {
  if (!FILES.includes(path)) return undefined;
  if (basename(path) === 'source.txt') return sourceOf(dirname(path));
  if (basename(path) !== 'game.js') return readFileSync(path, 'utf8');
  const { outputFiles } = await build({ ...FROM_SOURCE, entryPoints: [path], minify: true });
  return outputFiles[0].text;
}

function sourceOf(folder) {
  const scripts = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => `// ${name}\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`);
  // With a byte-order mark, a browser reads the file as UTF-8 whatever the server says.
  return `\ufeff${scripts.join('\n')}`;
}

/** A Rollup plugin that adds the examples to the site. */
export const examples = {
  name: 'examples',
  async buildStart() {
    for (const fileName of FILES)
      this.emitFile({ type: 'asset', fileName, source: await exampleFile(fileName) });
  },
};
