// Rollup's configurations for dist/.
import { isAbsolute, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { ENTRIES, SCRIPTS } from './entries.js';
import { minifyScript } from './minify.js';
import { notices } from './notices.js';
import { compile, dependencies } from './plugins.js';

/** Writes type declarations, given by file name. */
const declarations = (files) => ({
  name: 'declarations',
  generateBundle() {
    for (const [fileName, line] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source: `${line}\n` });
  },
});

const isPackage = (id) => !id.startsWith('.') && !id.startsWith('src/') && !isAbsolute(id);

/**
 * The importable entries, a file for each source file. Packages stay external, but for the one that
 * serves the demo: the tag may not depend on it, and a server that runs today has not installed it.
 */
export const library = {
  input: [
    ...[...Object.values(ENTRIES), 'server'].map((name) => `src/${name}/index.ts`),
    'src/server/command.ts',
  ],
  // Or else Rollup leaves bare imports of pure files behind, of which other bundlers warn.
  treeshake: {
    moduleSideEffects: (id) => !id.startsWith(resolve('src')) || /(register|index)\.ts$/.test(id),
  },
  external: (id, importer) =>
    importer?.includes('node_modules') ? id.startsWith('node:') : isPackage(id) && id !== 'sirv',
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    sourcemap: true,
    // The maps point at src/, which is in the package.
    sourcemapExcludeSources: true,
    entryFileNames: ({ name }) => `${name.replace(/.*node_modules/, 'server/bundled')}.js`,
  },
  plugins: [
    compile(),
    nodeResolve({ exportConditions: ['node'] }),
    notices('dist/server/bundled', { banner: undefined }),
  ],
};

/**
 * The same entries for Jest, which cannot load ES modules. Lit comes in no other form, so it is
 * bundled. Node itself and bundlers get the modules, by the `module-sync` and `module` conditions.
 */
export const commonJs = {
  input: Object.fromEntries(
    Object.entries(ENTRIES).map(([name, folder]) => [name, `src/${folder}/index.ts`]),
  ),
  external: ['xstate', 'socket.io-client'],
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    dynamicImportInCjs: false,
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
  },
  plugins: [
    compile(),
    nodeResolve({ exportConditions: ['node'] }),
    notices('dist/cjs/bundled'),
    declarations(
      Object.fromEntries(
        Object.entries(ENTRIES).map(([name, folder]) => [
          `${name}.d.cts`,
          `export * from '../${folder}/index.js';`,
        ]),
      ),
    ),
  ],
};

/** A folder's tags, with all that they need, in one classic script. */
const oneFile = (name, folder) => ({
  input: `src/${folder}/register.ts`,
  output: {
    file: `dist/${name}.js`,
    inlineDynamicImports: true,
    format: 'iife',
    // These maps are 6 MB, so the package leaves them out, and the scripts do not link to them.
    sourcemap: 'hidden',
    // On a server there is nothing to register, and Lit's browser build would throw.
    intro: "if (typeof customElements === 'undefined' || typeof document === 'undefined') return;",
  },
  plugins: [
    compile(),
    dependencies(),
    minifyScript(),
    notices(`dist/${name}.js`),
    declarations({ [`${name}.d.ts`]: `import './${folder}/register.js';` }),
  ],
});

export const oneFileBuilds = Object.entries(SCRIPTS).map(([name, entry]) =>
  oneFile(name, ENTRIES[entry]),
);
