import { msg } from '@lit/localize';
import { choicesFor, newGuest, type Guest } from '../links/guest.js';
import { linkIn } from '../links/link.js';
import { loadPart } from '../offline/load-part.js';
import type { Assumptions, GameFile } from './read-file.js';

export type FileEvent =
  | { type: 'openFile'; file: GameFile }
  | { type: 'badFile' | 'problem'; error: Error }
  | { type: 'clearError' };

export type Send = (event: FileEvent) => void;

/** The package reads no more bytes or characters than this. */
export const LARGEST_FILE = 5_000_000;

/** The game that is picked in a file, unless that one cannot be read. */
export function guestIn({ games, index }: GameFile): Guest | null {
  const record = games[index];
  return 'error' in record
    ? null
    : newGuest({ ...record, choices: choicesFor(record.game) }, 'file');
}

/** Resolves to whether it has a game that could be opened. */
export async function openFile(
  send: Send,
  given: File | GameFile['source'],
  chosen?: Assumptions,
  index?: number,
): Promise<boolean> {
  try {
    // One byte over the limit is enough to be refused, so a film is not read into memory first.
    const source =
      given instanceof File
        ? new Uint8Array(await given.slice(0, LARGEST_FILE + 1).arrayBuffer())
        : given;
    const { readFile } = await loadPart(() => import('./read-file.js'));
    const file = await readFile(source, chosen);
    send({ type: 'openFile', file: { ...file, index: index ?? file.index } });
    return file.games.some((one) => 'game' in one);
  } catch (error) {
    send({ type: 'badFile', error: error as Error });
    return false;
  }
}

/** Opens an invite or a game's link, alone or in a message, or else a record. */
export async function openText(send: Send, text: string): Promise<boolean> {
  const link = linkIn(text);
  if (!link) return openFile(send, text);
  scrollTo(0, 0);
  // A game's link holds the whole game, but a room is only on its own server.
  if (link.isOurs || !/^#room/i.test(link.hash)) {
    send({ type: 'clearError' });
    location.hash = link.hash;
    return true;
  }
  const error = new Error(msg('That invite is to another server. Open it in a browser.'));
  send({ type: 'problem', error });
  return false;
}

/** Opens what is pasted or dropped anywhere on the page, except for text that goes into a field. */
export function receiveFiles(send: Send, signal: AbortSignal): void {
  function receive(event: Event, data: DataTransfer | null): void {
    const text = data?.getData('text/plain');
    const file = data?.files[0];
    // A spreadsheet or an editor copies a picture of the selection beside its text.
    const source = text && file?.type.startsWith('image/') ? text : (file ?? text);
    const isInField = (event.composedPath()[0] as Element).matches?.('input[type=text], textarea');
    if (!source || (isInField && source === text)) return;
    event.preventDefault();
    void (typeof source === 'string' ? openText(send, source) : openFile(send, source));
  }
  document.addEventListener('paste', (event) => receive(event, event.clipboardData), { signal });
  document.addEventListener('drop', (event) => receive(event, event.dataTransfer), { signal });
  document.addEventListener('dragover', (event) => event.preventDefault(), { signal });
}
