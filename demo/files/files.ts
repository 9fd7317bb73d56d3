import { msg } from '@lit/localize';
import type { Game, Rule } from 'tic-tac-toe-element/game';
import { RULED_SIZE } from '../model/choices.js';
import { linkIn, statedResult } from '../model/link.js';
import type { Page } from '../machine/page.js';
import type { Preferences } from '../model/preferences.js';
import type { GameFile } from '../model/read-file.js';

const LARGEST_FILE = 5_000_000;

/** With a `rule`, it is the file that is open already, and the same game stays picked. */
export async function openFile(
  { snapshot, send }: Page,
  given: File | GameFile['source'],
  rule?: Rule,
): Promise<void> {
  const { choices, file: before } = snapshot.context;
  try {
    // One byte over the limit is enough to be refused, so a film is not read into memory first.
    const source =
      given instanceof File
        ? new Uint8Array(await given.slice(0, LARGEST_FILE + 1).arrayBuffer())
        : given;
    const { readFile } = await import('../model/read-file.js');
    const file = readFile(source, rule ? RULED_SIZE : choices.size, rule);
    send({ type: 'openFile', file: rule && before ? { ...file, index: before.index } : file });
  } catch (error) {
    send({ type: 'notify', notice: { kind: 'badFile', error: error as Error } });
    scrollTo(0, 0);
  }
}

/** Opens an invite or a game's link, alone or in a message, or else a record. */
export function openText(page: Page, text: string): void {
  const link = linkIn(text);
  if (!link) return void openFile(page, text);
  scrollTo(0, 0);
  // A game's link holds the whole game, but a room is only on its own server.
  if (link.isOurs || !/^#room/i.test(link.hash)) return void (location.hash = link.hash);
  const error = new Error(msg('That invite is to another server. Open it in a browser.'));
  page.send({ type: 'notify', notice: { kind: 'problem', error } });
}

/** Opens what is pasted or dropped anywhere on the page. */
export function receiveFiles(page: Page, signal: AbortSignal): void {
  function receive(event: Event, data: DataTransfer | null): void {
    const source = data?.files[0] ?? data?.getData('text/plain');
    if (!source || (event.target as Element).matches?.('input[type=text]')) return;
    event.preventDefault();
    if (typeof source === 'string') openText(page, source);
    else void openFile(page, source);
  }
  document.addEventListener('paste', (event) => receive(event, event.clipboardData), { signal });
  document.addEventListener('drop', (event) => receive(event, event.dataTransfer), { signal });
  document.addEventListener('dragover', (event) => event.preventDefault(), { signal });
}

export async function saveFile({ snapshot, send }: Page): Promise<void> {
  const { game, guest, room } = snapshot.context;
  if (!game) return;
  const about =
    guest && snapshot.matches('guest')
      ? { names: guest.record?.names, result: statedResult(guest) }
      : { names: { x: room?.seats.x?.name, o: room?.seats.o?.name } };
  try {
    const { writeRecord } = await import('../model/read-file.js');
    download(writeRecord(game, about));
  } catch (error) {
    send({ type: 'notify', notice: { kind: 'problem', error: error as Error } });
  }
}

export async function savePicture(
  send: Page['send'],
  game: Game | null | undefined,
  preferences: Preferences,
): Promise<void> {
  if (!game) return;
  try {
    const { pngOf } = await import('../model/picture.js');
    const href = URL.createObjectURL(await pngOf(game, preferences));
    Object.assign(document.createElement('a'), { href, download: 'game.png' }).click();
    // Safari reads the address after the click has returned.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    send({ type: 'notify', notice: { kind: 'problem', error: error as Error } });
  }
}

export function download(sgf: string): void {
  const href = `data:application/x-go-sgf,${encodeURIComponent(sgf)}`;
  Object.assign(document.createElement('a'), { href, download: 'game.sgf' }).click();
}
