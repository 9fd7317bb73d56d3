/** The package's importable entries, but for the server: each one's folder in src/ and dist/. */
export const ENTRIES = {
  elements: 'elements',
  game: 'game',
  machine: 'machine',
  board: 'elements/board',
  live: 'live',
  react: 'react',
};

/** The one-file builds: the entry whose tags each registers. */
export const SCRIPTS = {
  'tic-tac-toe': 'elements',
  'tic-tac-toe-board': 'board',
  'tic-tac-toe-live': 'live',
};
