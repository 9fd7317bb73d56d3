// Each series is one item of `localStorage`, so a game and its point are always written together.
// Every later release has to open these.
import type { Score } from 'tic-tac-toe-element';
import { createGame } from 'tic-tac-toe-element/game';
import {
  isUnsaved,
  parseStored,
  readStored,
  removeStored,
  store,
  storedNames,
} from '../browser/storage.js';
import { boardName, OPTIONS, type Choices } from '../choices/choices.js';
import {
  isUnfinished,
  keptGame,
  letStart,
  newSeries,
  type KeptGame,
  type Series,
} from './series.js';

const PREFIX = 'series:';
/** Beyond this many series from links and files, the oldest that have no unfinished game are removed. */
const MOST_GUESTS = 100;

/** The last text of each item, and what it holds. The same text always gives the same object. */
const known = new Map<string, { text: string; series: Series | null }>();

/** `null` if there is none, or if it cannot be read. */
export function recallSeries(id: string): Series | null {
  const text = readStored(PREFIX + id);
  if (text === null) return null;
  if (known.get(id)?.text !== text) known.set(id, { text, series: decodeSeries(text) });
  return known.get(id)?.series ?? null;
}

/** A series as another tab may have left it. */
export const latest = (series: Series): Series => recallSeries(series.id) ?? series;

export const isUnreadable = (id: string): boolean =>
  !recallSeries(id) && readStored(PREFIX + id) !== null;

export const isSeriesUnsaved = (id: string): boolean => isUnsaved(PREFIX + id);

export function allSeries(): Series[] {
  return storedNames(PREFIX).flatMap((name) => recallSeries(name.slice(PREFIX.length)) ?? []);
}

/** The visitor's own series on the chosen board. */
export function ownSeries(choices: Choices): Series {
  const { size, rule } = choices;
  const id = boardName(choices);
  return letStart(
    recallSeries(id) ?? newSeries(id, keptGame(createGame({ size, rule }), choices)),
    choices,
  );
}

/** Someone who has only looked at a game leaves nothing in storage. */
export function storeSeries(series: Series): void {
  const { id } = series;
  const stored = recallSeries(id);
  if (stored === series || (!stored && isUntouched(series))) return;
  if (isUnreadable(id)) store(`unreadable:${id}:${Date.now()}`, readStored(PREFIX + id) ?? '');
  const text = encodeSeries(series);
  store(PREFIX + id, text);
  known.set(id, { text, series });
  if (!stored && series.origin) removeOldGuests();
}

export const encodeSeries = (series: Series): string => JSON.stringify({ ...series, version: 1 });

export function decodeSeries(text: string | null): Series | null {
  const series = parseStored<Series>(text) as Series & { version: unknown };
  try {
    const { version, id, origin, games, canRestore, scores } = series;
    const isWhole =
      version === 1 &&
      typeof id === 'string' &&
      (origin === null || Array.isArray(origin.moves)) &&
      games.length > (canRestore ? 1 : 0) &&
      games.every(isKeptGame) &&
      Object.values(scores).every((list) => list?.length && list.every(isScore));
    return isWhole ? series : null;
  } catch {
    return null;
  }
}

export function isScore({ x, o, tie }: Score): boolean {
  return [x, o, tie].every((points) => Number.isSafeInteger(points) && points >= 0);
}

/** Throws if the rules refuse its moves. */
function isKeptGame({ id, date, opponent, options, undone }: KeptGame): boolean {
  createGame({ ...options, moves: [...options.moves, ...undone] });
  return typeof id === 'string' && Number.isFinite(date) && OPTIONS.opponent.includes(opponent);
}

function isUntouched({ games, imported }: Series): boolean {
  const [{ scoreIndex, undone }] = games;
  return !imported && games.length === 1 && scoreIndex === null && undone.length === 0;
}

function removeOldGuests(): void {
  if (storedNames(PREFIX).length <= MOST_GUESTS) return;
  const guests = allSeries().filter(({ origin }) => origin);
  guests.sort((one, other) => other.games[0].date - one.games[0].date);
  for (const { id, games } of guests.slice(MOST_GUESTS)) {
    if (!games.some(isUnfinished)) removeStored(PREFIX + id);
  }
}
