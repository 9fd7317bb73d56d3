// Links are kept in chats for years: every later release has to open what this writes.
import { msg, str } from '@lit/localize';
import { createGame, type Game } from 'tic-tac-toe-element/game';
import {
  boardOf,
  readChoices,
  readOption,
  writeChoices,
  type Choices,
} from '../choices/choices.js';
import { ENDINGS, type About } from '../play/series.js';

/** A game as a link holds it. */
export interface SharedGame extends About {
  readonly choices: Choices;
  readonly game: Game;
}

export interface Puzzle {
  /** The side on move is the solver's. */
  readonly start: Game;
  readonly winIn: number;
  /** The date whose puzzle it is, such as `2027-03-01`. */
  readonly day?: string;
  /** A graded puzzle's level, and how many the visitor had been given before it. */
  readonly graded?: { readonly level: number; readonly number: number };
}

export interface Visit {
  /** `null` until a new room has been made. */
  readonly room: string | null;
  /** A host made the room for two others. */
  readonly role: 'player' | 'host' | 'watcher';
  readonly isNew: boolean;
}

/** A later version is for a link that a page which knows only earlier ones would take for something else. */
const versionFor = (fields: URLSearchParams): string =>
  fields.has('position') || fields.has('win')
    ? '3'
    : fields.has('rule') || fields.has('watch')
      ? '2'
      : '1';

/** This page's address, with fields after the `#`, which no server sees. */
function addressWith(given: Record<string, string>): string {
  const address = new URL(location.href);
  const fields = new URLSearchParams(given);
  // The version goes last, so that a link cut short is not mistaken for a shorter game.
  fields.set('v', versionFor(fields));
  address.hash = String(fields);
  return address.href;
}

export function linkTo({ choices, game, names, result, ending, look }: SharedGame): string {
  const { size, rule } = boardOf(game);
  return addressWith({
    ...writeChoices({ ...choices, first: game.first, size, rule }),
    ...(game.inARow !== createGame({ size }).inARow && { row: String(game.inARow) }),
    ...(choices.first !== game.first && { next: choices.first }),
    ...(game.position && { position: listOf(createGame({ ...game, moves: [] })) }),
    moves: game.moves.join('_'),
    ...(names?.x && { x: names.x }),
    ...(names?.o && { o: names.o }),
    ...(result && { result }),
    ...(ending && { ending }),
    ...(look === 'stones' && { look }),
  });
}

/** The link holds the whole puzzle, so it does not depend on the page's collection. */
export function linkToPuzzle({ start, winIn, day, graded }: Puzzle): string {
  const { size, rule } = boardOf(start);
  return addressWith({
    win: String(winIn),
    first: start.currentPlayer ?? 'x',
    size,
    ...(rule !== 'free' && { rule }),
    ...(start.inARow !== createGame({ size }).inARow && { row: String(start.inARow) }),
    ...(day && { day }),
    ...(graded && { level: String(graded.level), number: String(graded.number) }),
    position: listOf(start),
  });
}

/** A game's marks as `x_h8_i9_o_h9`, which no chat program takes for the end of a link. */
function listOf({ board, rows }: Game): string {
  const squaresOf = (player: string): string[] =>
    board.flatMap((marks, row) =>
      marks.flatMap((mark, col) =>
        mark === player ? String.fromCharCode(97 + col) + (rows - row) : [],
      ),
    );
  return ['x', ...squaresOf('x'), 'o', ...squaresOf('o')].join('_');
}

export function inviteTo(room: string, isForWatching = false): string {
  return addressWith({ room, ...(isForWatching && { watch: '1' }) });
}

/** The list of past games, or one of them. It means something only on this device. */
export const addressOfPast = (date?: number): string => `#past${date ? `-${date}` : ''}`;

/** An analysis that is stored on this device. */
export const addressOfAnalysis = (id: string): string => `#analysis-${id}`;

/** The first of this page's links in a message, which may be another copy's. */
export function linkIn(text: string): { hash: string; isOurs: boolean } | undefined {
  const [, base, hash] =
    /(?:^|\s|(?=https?:|file:))([^\s#]{0,500}?)((?:#|%23)+(?:room|opponent|win)(?:=|%(?:25)*3d)\S*)/i.exec(
      text.slice(0, 10_000),
    ) ?? [];
  if (!hash) return undefined;
  const placeOf = (address: string): string =>
    address
      .replace(/^.*?\/\//, '')
      .replace(/\/?((index|live)\.html)?([?#].*)?$/, '')
      .toLowerCase();
  return {
    hash: hash.replace(/^(#|%23)+/, '#'),
    isOurs: !/[./]/.test(base) || placeOf(base) === placeOf(location.href),
  };
}

/** What an address's `#` part holds, if anything. Throws an error that says what is damaged. */
export function readLink(hash: string): SharedGame | Visit | Puzzle | undefined {
  const text = repair(hash);
  const isCutInFirstWord =
    text.length >= 3 && ['opponent', 'room'].some((word) => word.startsWith(text));
  if (!text.includes('=') && !isCutInFirstWord) return undefined;

  // Whatever follows the version was added on the way: punctuation, or a tracking parameter.
  const [, head, version] = /^(.*?)&v=(\d+)/s.exec(text) ?? [];
  if (!version) throw new Error(msg('Its end is missing.'));
  const fields = new URLSearchParams(head);
  if (version !== '1' && version !== versionFor(fields))
    throw new Error(msg('It was made by a newer version of this page.'));

  const room = fields.get('room');
  if (fields.has('win')) return readPuzzle(fields);
  if (room === null) return readSharedGame(fields);
  if (!/^[\w-]{1,64}$/.test(room)) throw new Error(msg('The name of its room is damaged.'));
  return { room, role: fields.has('watch') ? 'watcher' : 'player', isNew: false };
}

function readPuzzle(fields: URLSearchParams): Puzzle {
  const winIn = Number(fields.get('win'));
  if (!Number.isInteger(winIn) || winIn < 1) throw new Error(msg(str`Its “${'win'}” is missing.`));
  const day = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/.exec(fields.get('day') ?? '')?.[0];
  const [level, number] = ['level', 'number'].map(
    (name) => /^\d{1,6}$/.exec(fields.get(name) ?? '')?.[0],
  );
  const graded = level && number ? { level: Number(level), number: Number(number) } : undefined;
  return { start: readGame(fields), winIn, day, graded };
}

function readGame(fields: URLSearchParams): Game {
  const size = fields.get('size');
  if (!size) throw new Error(msg(str`Its “${'size'}” is missing.`));
  return createGame({
    size,
    position: fields
      .get('position')
      ?.replace(/\b([xo])(?=_|$)|_([xo])(?=_|$)/g, ' $1$2:')
      .replaceAll('_', ' '),
    inARow: fields.get('row'),
    rule: fields.has('rule') ? readOption(fields, 'rule') : null,
    first: fields.get('first') === 'o' ? 'o' : 'x',
    moves: fields.get('moves'),
  });
}

function readSharedGame(fields: URLSearchParams): SharedGame {
  const game = readGame(fields);
  const choices = readChoices(fields, boardOf(game).size);
  const next = new URLSearchParams({ first: fields.get('next') || choices.first });
  return {
    game,
    look: fields.get('look') === 'stones' ? 'stones' : 'marks',
    choices: { ...choices, first: readOption(next, 'first') },
    names: { x: fields.get('x'), o: fields.get('o') },
    result: (['x', 'o', 'tie'] as const).find((one) => one === fields.get('result')),
    ending: ENDINGS.find((one) => one === fields.get('ending')),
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
