// The XML in which the Renju International Federation gives out its games.
import { quote } from '../error.js';
import type { Rule } from '../types.js';
import {
  badRecord,
  gameFrom,
  MOST_GAMES,
  MOST_MOVES,
  recordOf,
  ruleNamed,
  type Entry,
  type GameRecord,
  type RecordedMove,
  type RecordOptions,
} from './record.js';
import { unknownFormat } from './other-formats.js';
import { statedResult } from './statements.js';
import { tagsIn, type Attributes } from './xml.js';

export const RIF = /^\s*<[^]*?<(game|move)[\s>]|^\s*<game[\s>]/;

const SIDE = 15;
const TABLES = ['player', 'rule', 'tournament'];
const FOREIGN = /size|width|winner|^result|moves|board/i;
const RESULTS = new Map<number, GameRecord['result']>([
  [1, 'x'],
  [0.5, 'tie'],
  [0, 'o'],
]);

interface Listed {
  readonly attributes: Attributes;
  moves?: string;
  isWhole?: boolean;
  /** Whether it holds something that the federation's games do not, and so is another program's. */
  isForeign?: boolean;
}

export function* rifEntries(text: string, options: RecordOptions): Generator<Entry | undefined> {
  // A game names its players, its rule and its tournament by their ids.
  const tables = new Map<string, Attributes>();
  const games: Listed[] = [];
  for (const { name, attributes, isClosing, isEmpty, text: content } of tagsIn(text)) {
    const game = games.at(-1);
    if (games.length > MOST_GAMES) break;
    yield;
    if (name === 'game' && !isClosing) {
      const isForeign =
        (!isEmpty && content.trim() !== '') ||
        [...attributes.keys()].some((key) => FOREIGN.test(key));
      games.push({ attributes, isWhole: isEmpty, isForeign });
    } else if (name === 'game' && game) game.isWhole = true;
    else if (game && !game.isWhole && !isClosing) {
      if (name === 'move') game.moves = `${game.moves ?? ''} ${content}`;
      game.isForeign ||= name === 'move' ? attributes.size > 0 && !content.trim() : name !== 'info';
    } else if (TABLES.includes(name) && attributes.has('id'))
      tables.set(`${name} ${attributes.get('id')}`, attributes);
  }

  const find = (table: string, id?: string): Attributes | undefined => tables.get(`${table} ${id}`);
  for (const { attributes, moves = '', isWhole, isForeign } of games) {
    yield () => {
      if (!isWhole) throw badRecord('The record is cut short: a game has no end.');
      if (isForeign) throw unknownFormat();
      const tournament = find('tournament', attributes.get('tournament'));
      const ruleId = attributes.get('rule') ?? tournament?.get('rule');
      const rule = ruleOf(
        find('rule', ruleId)?.get('name') ?? ruleId?.replace(/^\d+$/, ''),
        options,
      );
      const [x, o] = ['black', 'white'].map((colour) => {
        const id = attributes.get(colour);
        const player = find('player', id);
        return player
          ? `${player.get('name') ?? ''} ${player.get('surname') ?? ''}`
          : id?.replace(/^\d+$/, '');
      });
      const game = gameFrom({ size: SIDE, rule, first: 'x' }, movesIn(moves));
      const points = attributes.get('bresult');
      const result =
        RESULTS.get(Number(points?.trim().replace(',', '.') || NaN)) ?? statedResult(points, game);
      const date = attributes.get('date') ?? tournament?.get('start') ?? tournament?.get('year');
      return { record: recordOf(game, result, x, o), date, round: attributes.get('round') };
    };
  }
}

/** The federation's gomoku is played for exactly five. Its other rules are renju's ways of opening. */
function ruleOf(name = '', options: RecordOptions): Rule {
  if (!name) return options.rule ?? 'renju';
  return /gomoku/i.test(name)
    ? (ruleNamed(name) ?? options.rule ?? 'exact')
    : (ruleNamed(name) ?? 'renju');
}

function movesIn(text: string): RecordedMove[] {
  return text
    .trim()
    .toLowerCase()
    .split(/\s+/, MOST_MOVES)
    .filter(Boolean)
    .map((square, index) => {
      if (!/^[a-z]\d{1,2}$/.test(square))
        throw badRecord(`Move ${index + 1}, ${quote(square)}, is not a square.`);
      const point = {
        row: SIDE - Number(square.slice(1)),
        col: square.charCodeAt(0) - 'a'.charCodeAt(0),
      };
      return { point, text: () => quote(square) };
    });
}
