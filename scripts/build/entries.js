/** The package's importable entries, but for the server: each one's folder in src/ and dist/. */
export const ENTRIES = {
  elements: 'elements',
  game: 'game',
  machine: 'machine',
  board: 'elements/board',
  svg: 'svg',
  kit: 'kit',
  replay: 'replay',
  puzzle: 'puzzle',
  analysis: 'analysis',
  live: 'live',
  react: 'react',
};

/** The one-file builds: the entry whose tags each registers. */
export const SCRIPTS = {
  'tic-tac-toe': 'elements',
  'tic-tac-toe-board': 'board',
  'tic-tac-toe-replay': 'replay',
  'tic-tac-toe-puzzle': 'puzzle',
  'tic-tac-toe-analysis': 'analysis',
  'tic-tac-toe-live': 'live',
};

/** The folder of an import of the package by its own name, if it is one. */
export function folderOf(id) {
  const [isOwn, entry = 'elements'] = /^tic-tac-toe-element(?:\/(\w+))?$/.exec(id) ?? [];
  return isOwn && ENTRIES[entry];
}

/** Options that make esbuild bundle in memory, and take the package's entries from src/. */
export const FROM_SOURCE = {
  bundle: true,
  write: false,
  alias: Object.fromEntries(
    Object.entries(ENTRIES).map(([name, folder]) => [
      name === 'elements' ? 'tic-tac-toe-element' : `tic-tac-toe-element/${name}`,
      `./src/${folder}/index.ts`,
    ]),
  ),
  // The list of side effects in package.json names the built files, and not their source.
  ignoreAnnotations: true,
};
