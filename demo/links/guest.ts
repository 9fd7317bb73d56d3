// A game that is not the visitor's own gets a series of its own, which leaves theirs as it was.
import { parseStored, readForTab, storeForTab } from '../browser/storage.js';
import { boardOf, FRIEND, opponentOf, type Choices, type Opponent } from '../choices/choices.js';
import type { Game } from 'tic-tac-toe-element/game';
import {
  afterChange,
  gameOf,
  isSameGame,
  keptGame,
  newSeries,
  optionsOf,
  randomId,
  type About,
  type Origin,
  type Series,
} from '../play/series.js';
import { allSeries, decodeSeries, encodeSeries, recallSeries } from '../play/stored-series.js';
import type { SharedGame } from './link.js';

export interface Guest {
  readonly series: Series;
  readonly choices: Choices;
}

/** A guest that is not on show. While it `holdsBoard`, choosing its board returns to it. */
export interface PutBy extends Guest {
  readonly holdsBoard: boolean;
}

/** What an entry of the browser's history knows of the guest at its address. */
export interface GuestEntry {
  readonly id: string;
  readonly kind: Origin['kind'];
}

export function choicesFor(game: Game, opponent: Opponent = FRIEND): Choices {
  return { ...opponentOf(opponent), first: game.first, ...boardOf(game) };
}

export function newGuest(
  { game, choices, ...about }: SharedGame,
  kind: Origin['kind'],
  id = randomId(),
): Guest {
  return {
    choices,
    series: newSeries(id, keptGame(game, choices), { ...about, kind, moves: game.moves }),
  };
}

/** The guest that a link stands for. The stored series wins, since another tab may have played on. */
export function guestAt(link: SharedGame, entry?: GuestEntry): Guest {
  const series = entry ? recallSeries(entry.id) : continuedSeries(link);
  if (!series) return newGuest(link, entry?.kind ?? 'link', entry?.id);
  const [kept] = series.games;
  const isAsLinked = isSameGame(kept.options, optionsOf(link.game));
  return { series, choices: isAsLinked ? link.choices : { ...link.choices, ...opponentOf(kept) } };
}

/** The series whose game the link is, as it was sent from here or with the friend's reply. */
function continuedSeries({ game, choices, names }: SharedGame): Series | undefined {
  const linked = optionsOf(game);
  for (const series of allSeries()) {
    const [{ options, undone, isPlayed, opponent }] = series.games;
    const hasSameNames = (['x', 'o'] as const).every(
      (side) => (names?.[side] ?? null) === (series.origin?.names?.[side] ?? null),
    );
    if (!series.origin || !isPlayed || opponent !== choices.opponent || !hasSameNames) continue;
    if (isSameGame(options, linked)) return series;
    const isReply =
      opponent === 'friend' &&
      undone.length === 0 &&
      isSameGame(options, { ...linked, moves: game.moves.slice(0, -1) });
    if (isReply)
      return afterChange(
        series,
        { cause: 'play', game, undone, isByComputer: false, canRestore: false },
        FRIEND,
      );
  }
  return undefined;
}

/** What the origin says of the game on show. Its result holds only while the moves are the origin's. */
export function aboutGame({ origin, games: [{ options }] }: Series): About {
  if (!origin) return {};
  const { names, look, result, ending, moves } = origin;
  return { names, look, ...(moves.join() === options.moves.join() && { result, ending }) };
}

export function sharedGameOf({ series, choices }: Guest): SharedGame {
  return { ...aboutGame(series), choices, game: gameOf(series.games[0]) };
}

export function rememberPutBy(putBy: PutBy | null): void {
  storeForTab('put-by', JSON.stringify(putBy && { ...putBy, series: encodeSeries(putBy.series) }));
}

export function recallPutBy(): PutBy | null {
  const stored = parseStored<Omit<PutBy, 'series'> & { series: string }>(readForTab('put-by'));
  const series = decodeSeries(stored.series ?? null);
  return series && stored.choices
    ? { series, choices: stored.choices, holdsBoard: Boolean(stored.holdsBoard) }
    : null;
}
