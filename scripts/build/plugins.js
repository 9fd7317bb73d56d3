import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { folderOf } from './entries.js';
import { minifyTemplates } from './minify.js';

/** The demo imports the package by its name, and gets its source. */
const ownName = {
  name: 'own-name',
  resolveId: (id) =>
    folderOf(id) ? { id: resolve(`src/${folderOf(id)}/index.ts`), moduleSideEffects: true } : null,
};

export const compile = (options) => [
  ownName,
  minifyTemplates,
  esbuild({ target: 'es2022', ...options }),
];

export const dependencies = () => [
  {
    // Engine.IO names its browser modules in a nested package.json, which the resolver does not read.
    name: 'engine.io',
    resolveId: {
      order: 'pre',
      handler: (id, importer) =>
        id.endsWith('.node.js') ? resolve(importer, '..', id.replace('.node.js', '.js')) : null,
    },
  },
  nodeResolve({ browser: true, exportConditions: ['production'] }),
];
