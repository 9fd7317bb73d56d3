import { createGame, type Game } from 'tic-tac-toe-element/game';
import { readChoices, writeChoices, type Choices } from './choices.js';

/** Links are kept in chats for years: every later release has to open this format. */
const VERSION = '1';

export interface SharedGame {
  readonly choices: Choices;
  readonly game: Game;
}

export interface Invite {
  readonly room: string;
}

export function sizeOf({ columns, rows }: Game): string {
  return columns === rows ? String(columns) : `${columns}x${rows}`;
}

/** This page's address, with fields after the `#`, which no server sees. */
function addressWith(fields: Record<string, string>): string {
  const address = new URL(location.href);
  // The version goes last, so that a link cut short is not mistaken for a shorter game.
  address.hash = String(new URLSearchParams({ ...fields, v: VERSION }));
  return address.href;
}

export function linkTo(choices: Choices, game: Game): string {
  const size = sizeOf(game);
  return addressWith({
    ...writeChoices({ ...choices, first: game.first, size }),
    ...(game.inARow !== createGame({ size }).inARow && { row: String(game.inARow) }),
    ...(choices.first !== game.first && { next: choices.first }),
    moves: game.moves.join('_'),
  });
}

export function inviteTo(room: string): string {
  return addressWith({ room });
}

/** What an address's `#` part holds, if anything. Throws an error that says what is damaged. */
export function readLink(hash: string): SharedGame | Invite | undefined {
  const text = repair(hash);
  const isCutInFirstWord =
    text.length >= 3 && ['opponent', 'room'].some((word) => word.startsWith(text));
  if (!text.includes('=') && !isCutInFirstWord) return undefined;

  // Whatever follows the version was added on the way: punctuation, or a tracking parameter.
  const [, head, version] = /^(.*?)&v=(\d+)/s.exec(text) ?? [];
  if (!version) throw new Error('Its end is missing.');
  if (version !== VERSION) throw new Error('It was made by a newer version of this page.');

  const fields = new URLSearchParams(head);
  const room = fields.get('room');
  if (room !== null) {
    if (/^[\w-]{1,64}$/.test(room)) return { room };
    throw new Error('The name of its room is damaged.');
  }
  const size = fields.get('size');
  if (!size) throw new Error('Its “size” is missing.');
  const first = fields.get('first') === 'o' ? 'o' : 'x';
  const game = createGame({ size, inARow: fields.get('row'), first, moves: fields.get('moves') });
  const choices = readChoices(fields, sizeOf(game));
  const next = fields.get('next');
  return {
    game,
    choices: next
      ? readChoices(new URLSearchParams({ ...writeChoices(choices), first: next }), choices.size)
      : choices,
  };
}

/** Undoes what mail, chat and HTML do to an address. */
function repair(hash: string): string {
  let text = hash.replace(/^(#|%23)+/, '');
  // It may have been percent-encoded as a whole, and more than once.
  for (let round = 0; round < 3 && /^\w+%(25)*3d/i.test(text); round++) {
    text = text.replace(/%([2-7][\da-f])/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    );
  }
  return text.replace(/&(amp(;|%3b))+/gi, '&');
}
