// Which analysis a request stands for. This and the tag are fetched when an analysis is first asked for.
import { msg } from '@lit/localize';
import { readTree, writeRecord, writeTree, type Game } from 'tic-tac-toe-element/game';
import { LARGEST_FOR_TAB } from '../browser/storage.js';
import { withGames } from '../files/last-file.js';
import type { GameFile } from '../files/read-file.js';
import { isSameGame, optionsOf, randomId, type Options } from '../play/series.js';
import type { AnalysisRequest } from './analyse-button.js';
import './analysis-board.js';
import { recallPlace, type Opened } from './place.js';
import { recallAnalysis, type Analysis } from './stored-analyses.js';
import { pathOf } from './tree-lines.js';

export async function openAnalysis(request: AnalysisRequest): Promise<Opened> {
  if (typeof request === 'string') {
    const analysis = await recallAnalysis(request);
    if (!analysis)
      throw new Error(msg('That analysis is not on this device. To send one, save it as a file.'));
    return { analysis, moves: recallPlace(request) };
  }
  const { game, names = { x: null, o: null }, result, ending } = request;
  const isEmpty = game.moves.length === 0 && !game.position;
  const file = request.file && !isEmpty ? await withGames(request.file) : null;
  const record =
    (file && recordIn(file, game)) ||
    writeRecord(game, { names, result, ending: ending === 'unknown' ? null : ending });
  const fresh = { date: Date.now(), isEdited: false, options: optionsOf(game), names, record };
  const analysis = isEmpty ? { ...fresh, id: randomId() } : await resumed(fresh, game);
  return { analysis, moves: game.moves, isFromGame: true };
}

/** A game's own part of its file, which has the comments and variations. A new game is not the file's. */
function recordIn({ source, games, index }: GameFile, game: Game): Analysis['record'] | null {
  const picked = games[index];
  if (!('game' in picked) || !hasSameStart(optionsOf(picked.game), game)) return null;
  const { size, inARow, rule, first } = optionsOf(game);
  return games.length === 1
    ? source
    : writeTree(readTree(source, { size, inARow, rule, first, index }));
}

/** A game's analysis is named after its record, so Analyse finds the earlier work, unless that no longer has the game. */
async function resumed(fresh: Omit<Analysis, 'id'>, game: Game): Promise<Analysis> {
  const name = hashOf(fresh);
  for (let count = 0; ; count++) {
    const id = `${name}${count || ''}`;
    const earlier = await recallAnalysis(id);
    if (!earlier?.isEdited) return { ...fresh, id };
    if (hasGame(earlier, game)) return earlier;
  }
}

/** To read a large record would block the page, so there the same start is enough. The tag then plays what is missing. */
function hasGame({ record, options }: Analysis, game: Game): boolean {
  if (!hasSameStart(options, game)) return false;
  if (record.length > LARGEST_FOR_TAB) return true;
  return pathOf(readTree(record).root, game.moves).length === game.moves.length;
}

function hasSameStart(options: Options, game: Game): boolean {
  return isSameGame({ ...options, moves: game.moves }, optionsOf(game));
}

/** Two 32-bit polynomial hashes of the record and its board, in base 36. */
function hashOf({ record, options: { size, rule } }: Omit<Analysis, 'id'>): string {
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  let low = 1;
  let high = 1;
  for (const bytes of [
    encode(`${size} ${rule}`),
    typeof record === 'string' ? encode(record) : record,
  ]) {
    for (let at = 0; at < bytes.length; at++) {
      low = (Math.imul(low, 16_777_619) + bytes[at]) | 0;
      high = (Math.imul(high, 2_654_435_761) + bytes[at]) | 0;
    }
  }
  return [low, high].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}
