// The examples, each bundled as a user's own project would be, beside its page and its source.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from './entries.js';

export const EXAMPLES = readdirSync('examples').filter((name) => !name.includes('.'));

const alias = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, folder]) => [
    `tic-tac-toe-element/${name}`,
    `./src/${folder}/index.ts`,
  ]),
);

/** A plugin that adds them to the site. */
export const examples = {
  name: 'examples',
  async buildStart() {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    const read = (path) => (this.addWatchFile(resolve(path)), readFileSync(path, 'utf8'));
    emit('examples/page.css', read('examples/page.css'));
    for (const folder of EXAMPLES.map((name) => `examples/${name}`)) {
      const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
      const { outputFiles } = await build({
        entryPoints: [join(folder, 'game.js')],
        // The package's list of side effects names its built files, and this is its source.
        ...{ alias, ignoreAnnotations: true, bundle: true, minify: true, write: false },
      });
      emit(`${folder}/game.js`, outputFiles[0].text);
      emit(`${folder}/index.html`, read(`${folder}/index.html`));
      // With a byte-order mark, a browser reads it as UTF-8 whatever the server says.
      emit(
        `${folder}/source.txt`,
        `\ufeff${scripts.map((name) => `// ${name}\n\n${read(join(folder, name))}`).join('\n')}`,
      );
    }
  },
};
