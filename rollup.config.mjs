import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { minifyScript, minifyTemplates } from './scripts/build/minify.js';
import { notices } from './scripts/build/notices.js';

const compile = () => [minifyTemplates(), esbuild({ target: 'es2022' })];
const dependencies = () => nodeResolve({ browser: true, exportConditions: ['production'] });

const ENTRIES = ['elements', 'game', 'machine'];

/** The importable entries, a file for each source file. Lit and XState stay external. */
const library = {
  input: ENTRIES.map((name) => `src/${name}/index.ts`),
  external: /^(lit|xstate)($|\/)/,
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
  plugins: [
    { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) },
    compile(),
  ],
};

/**
 * The same entries for Jest, which cannot load ES modules. Lit comes in no other form, so it is
 * bundled. Node itself and bundlers get the modules, by the `module-sync` and `module` conditions.
 */
const commonJs = {
  input: Object.fromEntries(ENTRIES.map((name) => [name, `src/${name}/index.ts`])),
  external: /^xstate$/,
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
  },
  plugins: [compile(), nodeResolve({ exportConditions: ['node'] }), notices('dist/cjs/bundled')],
};

/** Everything in one classic script. */
export const oneFile = {
  input: 'src/elements/register.ts',
  output: {
    file: 'dist/tic-tac-toe.js',
    format: 'iife',
    sourcemap: true,
    // On a server there is nothing to register, and Lit's browser build would throw.
    intro: "if (typeof customElements === 'undefined' || typeof document === 'undefined') return;",
  },
  plugins: [
    compile(),
    dependencies(),
    minifyScript(),
    notices('dist/tic-tac-toe.js'),
    {
      name: 'types',
      generateBundle() {
        const source = "import './elements/register.js';\n";
        this.emitFile({ type: 'asset', fileName: 'tic-tac-toe.d.ts', source });
      },
    },
  ],
};

/** The demo, as static files with relative links. It loads the one-file build, as any page would. */
export const site = {
  input: 'demo/main.ts',
  output: { file: 'site/main.js', format: 'iife', sourcemap: true },
  plugins: [
    {
      name: 'demo',
      resolveId: (id) => (id === 'tic-tac-toe-element/game' ? resolve('src/game/index.ts') : null),
      buildStart() {
        const pages = readdirSync('demo').filter((name) => /\.(html|css|svg)$/.test(name));
        const script = ['', '.map', '.LICENSE.txt'].map((end) => `dist/tic-tac-toe.js${end}`);
        for (const path of [...pages.map((name) => `demo/${name}`), ...script]) {
          this.addWatchFile(resolve(path));
          this.emitFile({ type: 'asset', fileName: basename(path), source: readFileSync(path) });
        }
      },
    },
    compile(),
    dependencies(),
    minifyScript(),
    notices('site/main.js'),
  ],
};

export default [library, commonJs, oneFile, site];
