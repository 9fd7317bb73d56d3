import type { Game } from 'tic-tac-toe-element/game';
import type { SvgOptions } from 'tic-tac-toe-element/svg';
import { boardOf } from '../choices/choices.js';
import type { Preferences } from '../choices/preferences.js';
import { loadPart } from '../offline/load-part.js';
import type { About } from '../play/series.js';
import type { Send } from './open-file.js';

const LONGEST_NAME = 24;

/** A game to save. Its file is named after its board, its players and `date`, which by default is now. */
export interface GameToSave extends About {
  readonly game: Game;
  readonly date?: number;
}

export async function saveRecord(send: Send, saved: GameToSave): Promise<void> {
  try {
    const { writeRecord } = await loadPart(() => import('./read-file.js'));
    const { game, names, result, ending } = saved;
    const sgf = writeRecord(game, { names, result, ending: ending === 'unknown' ? null : ending });
    download(`data:application/x-go-sgf,${encodeURIComponent(sgf)}`, `${fileName(saved)}.sgf`);
  } catch (error) {
    send({ type: 'problem', error: error as Error });
  }
}

/** Saves SGF that has been written already. It may be too large for a `data:` address. */
export function saveSgf(saved: GameToSave, sgf: string): void {
  downloadBlob(new Blob([sgf], { type: 'application/x-go-sgf' }), `${fileName(saved)}.sgf`);
}

export async function savePicture(
  send: Send,
  saved: GameToSave,
  preferences: Preferences,
  marks?: Pick<SvgOptions, 'labels' | 'highlights'>,
): Promise<void> {
  try {
    const { pngOf } = await loadPart(() => import('./picture.js'));
    const png = await pngOf(saved.game, preferences, marks);
    downloadBlob(png, `${fileName(saved)}-move-${saved.game.moves.length}.png`);
  } catch (error) {
    send({ type: 'problem', error: error as Error });
  }
}

/** Such as `renju-15x15-Red-Blue-2027-03-01-1405`. A name keeps only its letters and digits. */
function fileName({ game, names, date = Date.now() }: GameToSave): string {
  const { rule } = boardOf(game);
  const kind =
    rule === 'caro' || rule === 'renju' ? rule : game.inARow === 5 ? 'gomoku' : 'tic-tac-toe';
  const players = [names?.x, names?.o].flatMap(
    (name) =>
      [...(name ?? '')]
        .slice(0, LONGEST_NAME)
        .join('')
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [],
  );
  const local = new Date(date - new Date(date).getTimezoneOffset() * 60_000).toISOString();
  const time = local.slice(0, 16).replace('T', '-').replace(':', '');
  return [kind, `${game.columns}x${game.rows}`, ...players, time].join('-');
}

function downloadBlob(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  download(href, name);
  // Safari reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}
