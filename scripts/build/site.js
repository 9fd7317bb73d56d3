// The demo, as static files with relative links.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { getManifest } from 'workbox-build';
import { SCRIPTS } from './entries.js';
import { examples } from './examples.js';
import { addFilesForServer } from './for-server.js';
import { minifyScript } from './minify.js';
import { notices } from './notices.js';
import { compile, dependencies } from './plugins.js';

const filesIn = (folder) => readdirSync(folder).map((name) => resolve(folder, name));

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

/** The page, its style sheet and icons, and the one-file builds that it offers. */
const page = {
  name: 'page',
  buildStart() {
    const scripts = Object.keys(SCRIPTS).flatMap((name) =>
      ['.js', '.js.map', '.js.LICENSE.txt'].map((end) => resolve(`dist/${name}${end}`)),
    );
    const copied = [...filesIn('demo/public'), ...scripts];
    for (const path of copied)
      this.emitFile({ type: 'asset', fileName: basename(path), source: readFileSync(path) });
    for (const path of [...copied, ...filesIn('demo/styles'), resolve('demo/index.html')])
      this.addWatchFile(path);
  },
  generateBundle(_, bundle) {
    const [{ text }] = buildSync({
      entryPoints: ['demo/styles/index.css'],
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles;
    const styles = this.emitFile({ type: 'asset', name: 'page.css', source: text });
    const source = readFileSync('demo/index.html', 'utf8')
      .replace('styles/index.css', this.getFileName(styles))
      .replace('</head>', `${languagePreloader(bundle)}</head>`)
      .replace('main.ts', Object.values(bundle).find(({ isEntry }) => isEntry).fileName);
    this.emitFile({ type: 'asset', fileName: 'index.html', source });
  },
};

/** The app as modules, of which the first has all that is needed to play. */
export const app = (folder, ...plugins) => ({
  input: 'demo/main.ts',
  // Or else the record parsers, which only an opened file needs, would be in the first.
  treeshake: { moduleSideEffects: (id) => !id.startsWith(resolve('src/game')) },
  preserveEntrySignatures: false,
  output: {
    dir: folder,
    sourcemap: true,
    entryFileNames: 'app/[name]-[hash].js',
    assetFileNames: 'app/[name]-[hash][extname]',
    chunkFileNames: ({ facadeModuleId }) =>
      `app/${facadeModuleId?.includes('generated') ? 'language-' : ''}[name]-[hash].js`,
  },
  plugins: [
    imports,
    retries,
    page,
    examples,
    compile({ loaders: { '.css': false } }),
    dependencies(),
    ...plugins,
  ],
});

const serviceWorker = (folder) => ({
  input: 'demo/offline/service-worker.ts',
  output: { file: join(folder, 'service-worker.js'), format: 'iife' },
  plugins: [
    // Workbox leaves its logging out where this is so.
    {
      name: 'production',
      transform: (code) => code.replaceAll('process.env.NODE_ENV', '"production"'),
    },
    compile(),
    dependencies(),
    minifyScript(),
    notices(join(folder, 'service-worker.js')),
    {
      name: 'finish',
      async writeBundle({ file }) {
        await listFilesToKeep(folder, file);
        addFilesForServer(folder);
      },
    },
  ],
});

/** Languages are kept as they are used, and the live tag is of no use without a network. */
async function listFilesToKeep(folder, worker) {
  const { manifestEntries } = await getManifest({
    globDirectory: folder,
    globPatterns: ['index.html', 'icon.svg', 'manifest.webmanifest', 'app/*.{js,css}'],
    globIgnores: ['app/language-*'],
    dontCacheBustURLsMatching: /^app\//,
  });
  const code = readFileSync(worker, 'utf8');
  writeFileSync(worker, code.replace('self.__WB_MANIFEST', JSON.stringify(manifestEntries)));
}

export function site(folder) {
  const clean = {
    name: 'clean',
    buildStart: () => rmSync(folder, { recursive: true, force: true }),
  };
  const modules = app(folder, clean, minifyScript(), notices(join(folder, 'main.js')));
  const classic = {
    ...modules,
    output: { file: join(folder, 'main.js'), format: 'iife', inlineDynamicImports: true },
    plugins: modules.plugins.filter((plugin) => ![page, examples, clean].includes(plugin)),
  };
  return [modules, classic, serviceWorker(folder)];
}
