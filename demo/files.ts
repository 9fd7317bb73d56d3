import { readRecord, writeRecord, type Game } from 'tic-tac-toe-element/game';
import { find } from './dom.js';
import { showNotice } from './notice.js';

/** A list of moves does not say what it was played on, so it gets the first of these that takes it. */
const USUAL_SIZES = [3, 4, 5, 15, 19, 20];
const LARGEST_FILE = 5_000_000;

function read(record: string | Uint8Array, current: Game): Game {
  const size = `${current.columns}x${current.rows}`;
  for (const options of [
    { size },
    ...USUAL_SIZES.filter((side) => side > current.columns).map((size) => ({ size })),
  ]) {
    try {
      return readRecord(record, options);
    } catch (error) {
      const isTooSmall = (error as { code?: string }).code === 'off-board';
      if (!isTooSmall || parseInt(String(options.size)) === USUAL_SIZES.at(-1)) throw error;
    }
  }
  return readRecord(record);
}

/** Lets the visitor pick, paste or drop a game, and save the current one. */
export function handleFiles(current: () => Game, open: (game: Game) => void): void {
  async function take(source: File | string): Promise<void> {
    try {
      // One byte over the limit is enough to be refused, so a film is not read into memory first.
      const record =
        typeof source === 'string'
          ? source
          : new Uint8Array(await source.slice(0, LARGEST_FILE + 1).arrayBuffer());
      const game = read(record, current());
      if (game.moves.length === 0) throw new Error('It has no moves.');
      open(game);
    } catch (error) {
      showNotice(`That game cannot be opened. ${(error as Error).message}`);
    }
    scrollTo(0, 0);
  }

  function receive(event: Event, data: DataTransfer | null): void {
    const source = data?.files[0] ?? data?.getData('text/plain');
    if (!source || (event.target as Element).matches?.('input[type=text]')) return;
    event.preventDefault();
    void take(source);
  }
  document.addEventListener('paste', (event) => receive(event, event.clipboardData));
  document.addEventListener('drop', (event) => receive(event, event.dataTransfer));
  document.addEventListener('dragover', (event) => event.preventDefault());

  const picker = find<HTMLInputElement>('#file');
  find('#open-file').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    if (file) void take(file).then(() => (picker.value = ''));
  });

  find('#save-file').addEventListener('click', () => {
    const href = `data:application/x-go-sgf,${encodeURIComponent(writeRecord(current()))}`;
    Object.assign(document.createElement('a'), { href, download: 'game.sgf' }).click();
  });
}
