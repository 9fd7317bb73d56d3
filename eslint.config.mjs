import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const forbidImports = (files, group, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

const ORDER = 'Imports run live → elements → machine → game.';

// These tests run in browsers only with `.ci/run --full`, so ESLint finds what would fail there.
const RUN_IN_BROWSERS_TOO = 'test/{game,machine}/{*,slow/levels,slow/review}.test.js';
const NODE_ONLY_GLOBALS = Object.keys(globals.node).filter((name) => !(name in globals.browser));

export default typescript.config(
  { ignores: ['dist', 'site', 'demo/language/generated'] },
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    settings: { wc: { elementBaseClasses: ['LitElement'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
      // XState is given a machine's types by asserting them on an empty object.
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      // A tag's settings are typed by an interface, since a field cannot take more than it gives.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      // LitElement always has the life-cycle callbacks.
      'wc/guard-super-call': 'off',
    },
  },
  // These import the built package, and the tests compile them.
  {
    files: ['test/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended, typescript.configs.disableTypeChecked],
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
  },
  forbidImports(
    'src/game/**',
    ['**/machine/**', '**/elements/**', '**/live/**', 'lit', 'xstate'],
    'The game depends on nothing.',
  ),
  forbidImports('src/machine/**', ['**/elements/**', '**/live/**', '**/server/**'], ORDER),
  forbidImports('src/elements/**', ['**/live/**', '**/server/**', 'socket.io*'], ORDER),
  forbidImports(
    'src/elements/board/**',
    ['**/features/**', '**/panel/**', '**/machine/**', '**/game/game.js', '**/rules.js', 'xstate'],
    'The board depends on Lit alone, and knows no rule.',
  ),
  forbidImports(
    'src/{svg,elements/picture}/**',
    ['lit', 'lit/*', 'xstate', '**/board/**', '**/theme/**', '**/machine/**', '**/game/game.js'],
    'A picture needs no DOM and no package, and knows no rule.',
  ),
  forbidImports('src/live/**', ['**/server/**'], ORDER),
  forbidImports(
    'src/server/**',
    [
      '**/elements/**',
      '**/live/*',
      '!**/live/protocol.js',
      '!**/live/result.js',
      '!**/live/time-control.js',
      'lit',
    ],
    'The server uses no element.',
  ),
  forbidImports('src/{kit,replay,puzzle,analysis}/**', ['**/live/**', '**/server/**'], ORDER),
  forbidImports(RUN_IN_BROWSERS_TOO, ['node:*', '!node:test'], 'This test also runs in browsers.'),
  {
    files: [RUN_IN_BROWSERS_TOO],
    rules: { 'no-restricted-globals': ['error', ...NODE_ONLY_GLOBALS] },
  },
  forbidImports('examples/**', ['../**'], 'An example uses the public interface only.'),
  forbidImports('demo/**', ['**/src/**'], 'The demo uses the public interface only.'),
);
