// The demo, as static files with relative links.
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { SCRIPTS } from './entries.js';
import { examples } from './examples.js';
import { addFilesForServer } from './for-server.js';
import { minifyScript } from './minify.js';
import { notices } from './notices.js';
import { compile, dependencies } from './plugins.js';

/** The demo imports its themes' style sheets as text. */
const imports = {
  name: 'imports',
  transform: (text, id) =>
    id.endsWith('.css') ? { code: `export default ${JSON.stringify(text)};`, map: null } : null,
};

/** A browser remembers that a module could not be fetched. Under another fragment, it asks again. */
const retries = {
  name: 'retries',
  renderDynamicImport: ({ targetModuleId }) =>
    targetModuleId?.includes('generated')
      ? {
          left: '((path) => import(path).catch(() => import(`${path}#${Date.now()}`)))(',
          right: ')',
        }
      : null,
};

/** Fetches the visitor's language beside the app, and not after it. It chooses as `preferredLanguage` does. */
function languagePreloader(bundle) {
  const names = Object.keys(bundle).map((name) => /^app\/language-(\w+)-.*\.js$/.exec(name));
  const files = {
    en: '',
    ...Object.fromEntries(names.filter(Boolean).map(([name, code]) => [code, name])),
  };
  return `<script>try {
    const files = ${JSON.stringify(files)};
    const href = files[[localStorage['tic-tac-toe-demo:language'] ?? '', ...navigator.languages]
      .map((tag) => tag.toLowerCase().split('-')[0]).find((code) => Object.hasOwn(files, code))];
    if (href && location.protocol !== 'file:')
      document.head.append(Object.assign(document.createElement('link'), { rel: 'modulepreload', href }));
  } catch {}</script>`;
}

/** The page and its style sheet. */
const page = {
  name: 'page',
  generateBundle(_, bundle) {
    const [{ text }] = buildSync({
      entryPoints: ['demo/index.css'],
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles;
    const styles = this.emitFile({ type: 'asset', name: 'page.css', source: text });
    const source = readFileSync('demo/index.html', 'utf8')
      .replace('index.css', this.getFileName(styles))
      .replace('</head>', `${languagePreloader(bundle)}</head>`)
      .replace('main.ts', Object.values(bundle).find(({ isEntry }) => isEntry).fileName);
    this.emitFile({ type: 'asset', fileName: 'index.html', source });
  },
};

const app = {
  input: 'demo/main.ts',
  // Or else the record parsers, which only an opened file needs, would be in the first chunk.
  treeshake: { moduleSideEffects: (id) => !id.startsWith(resolve('src/game')) },
  preserveEntrySignatures: false,
};

const appPlugins = () => [
  imports,
  retries,
  compile({ loaders: { '.css': false } }),
  dependencies(),
  minifyScript(),
  notices('site/main.js'),
];

/** The app as modules, of which the first has all that is needed to play. */
const modules = {
  ...app,
  output: {
    dir: 'site',
    sourcemap: 'hidden',
    entryFileNames: 'app/[name]-[hash].js',
    assetFileNames: 'app/[name]-[hash][extname]',
    chunkFileNames: ({ facadeModuleId }) =>
      `app/${facadeModuleId?.includes('generated') ? 'language-' : ''}[name]-[hash].js`,
  },
  plugins: [page, examples, appPlugins()],
};

/** The app as one classic script, since a browser refuses modules from file://. */
const classic = {
  ...app,
  output: { file: 'site/main.js', format: 'iife', inlineDynamicImports: true },
  plugins: appPlugins(),
};

const WORKER = 'site/service-worker.js';

const serviceWorker = {
  input: 'demo/offline/service-worker.ts',
  output: { file: WORKER, format: 'iife' },
  plugins: [
    // Workbox leaves its logging out of a production build.
    {
      name: 'production',
      transform: (code) => code.replaceAll('process.env.NODE_ENV', '"production"'),
    },
    compile(),
    dependencies(),
    minifyScript(),
    notices(WORKER),
  ],
};

export const siteBundles = [modules, classic, serviceWorker];

/** Call it when the site's bundles and the one-file builds, which the site offers, are written. */
export function finishSite() {
  for (const name of readdirSync('demo/public'))
    copyFileSync(join('demo/public', name), join('site', name));
  for (const script of Object.keys(SCRIPTS)) {
    for (const ending of ['.js', '.js.LICENSE.txt'])
      copyFileSync(`dist/${script}${ending}`, `site/${script}${ending}`);
  }
  const worker = readFileSync(WORKER, 'utf8');
  writeFileSync(WORKER, worker.replace('self.__WB_MANIFEST', JSON.stringify(precacheList())));
  addFilesForServer('site');
}

/** Languages are cached as they are used, and the live tag is of no use without a network. */
function precacheList() {
  const hashOf = (url) =>
    createHash('sha1')
      .update(readFileSync(`site/${url}`))
      .digest('hex');
  // These have a hash in their names already.
  const chunks = readdirSync('site/app').filter((name) => /^(?!language-).*\.(js|css)$/.test(name));
  return [
    ...['index.html', 'icon.svg', 'manifest.webmanifest'].map((url) => ({
      url,
      revision: hashOf(url),
    })),
    ...chunks.map((name) => ({ url: `app/${name}`, revision: null })),
  ];
}
