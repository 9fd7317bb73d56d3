// The examples, each beside its page and its source. They share one chunk with Lit and XState in it.
import { readdirSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { build } from 'esbuild';
import { FROM_SOURCE } from './entries.js';

export const EXAMPLES = readdirSync('examples').filter((name) => !name.includes('.'));

/** The text of each file that the site has under examples/, by its path. */
export async function exampleFiles() {
  const { outputFiles } = await build({
    ...FROM_SOURCE,
    entryPoints: EXAMPLES.map((example) => `examples/${example}/game.js`),
    outdir: 'examples',
    allowOverwrite: true,
    format: 'esm',
    splitting: true,
    minify: true,
  });
  const files = new Map(
    outputFiles.map(({ path, text }) => [relative('.', path).replaceAll(sep, '/'), text]),
  );
  files.set('examples/page.css', readFileSync('examples/page.css', 'utf8'));
  for (const folder of EXAMPLES.map((example) => `examples/${example}`)) {
    files.set(`${folder}/index.html`, readFileSync(`${folder}/index.html`, 'utf8'));
    files.set(`${folder}/source.txt`, sourceOf(folder));
  }
  return files;
}

function sourceOf(folder) {
  const scripts = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => `// ${name}\n\n${readFileSync(`${folder}/${name}`, 'utf8')}`);
  const page = `<!-- index.html -->\n\n${readFileSync(`${folder}/index.html`, 'utf8')}`;
  // With a byte-order mark, a browser reads the file as UTF-8 whatever the server says.
  return `\ufeff${[...scripts, page].join('\n')}`;
}

/** A Rollup plugin that adds the examples to the site. */
export const examples = {
  name: 'examples',
  async buildStart() {
    for (const [fileName, source] of await exampleFiles())
      this.emitFile({ type: 'asset', fileName, source });
  },
};
