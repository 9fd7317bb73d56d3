import { emptyMarks } from '../diagram.js';
import { attempt, GameError, quote } from '../error.js';
import { ruleSet } from '../rules/rules.js';
import { readSize, sizeName } from '../size.js';
import { isOnBoard } from '../squares.js';
import type { Marks, Player, Point } from '../types.js';
import {
  badRecord,
  gameFrom,
  recordOf,
  ruleNamed,
  type Entry,
  type FoundGame,
  type GameRecord,
  type RecordedMove,
  type RecordOptions,
} from './record.js';
import { refuseHiddenFoul, statedResult, statedRule } from './statements.js';
import { sgfGamesIn, type Property, type SgfGame } from './sgf-games.js';
import { unescapeValue } from './sgf-scanner.js';

/** SGF has no property for the run length, so this one is ours. */
export const IN_A_ROW = 'INAROW';
const WANTED = new Set([
  'GM',
  'SZ',
  'PL',
  'B',
  'W',
  'AB',
  'AW',
  'AE',
  'RU',
  'KM',
  'HA',
  'RE',
  'GC',
  'PB',
  'PW',
  'DT',
  'RO',
  IN_A_ROW,
]);
export const PLAYERS: Record<string, Player | undefined> = { B: 'x', W: 'o' };

export function* sgfEntries(text: string, options: RecordOptions): Generator<Entry | undefined> {
  for (const game of sgfGamesIn(text, (name) => WANTED.has(name)))
    yield game && ((): FoundGame => readSgf(game, options));
}

function readSgf({ text, properties, problem }: SgfGame, options: RecordOptions): FoundGame {
  if (problem) throw badRecord(problem);
  const valueOf = (wanted: string): string | undefined =>
    unescapeValue(properties.find(({ name }) => name === wanted)?.value ?? '') || undefined;

  refuseOtherGames(valueOf, options);
  const rule = statedRule(valueOf('RU'), options.rule);
  const played = properties.filter(({ name }) => name in PLAYERS);
  const resigned = /^resign/i.test(played.at(-1)?.value ?? '') ? played.pop() : undefined;
  const size = valueOf('SZ')?.replace(':', 'x') ?? options.size ?? 15;
  // Before boards of 20, `tt` was a pass. Passes at the very end only say that the game is over.
  const isPass = ({ value }: Property): boolean =>
    value === '' || (value === 'tt' && !/^20(x20)?$/.test(String(size)));
  while (played.length > 0 && isPass(played[played.length - 1])) played.pop();

  const moves = played.map((property, index): RecordedMove => {
    const { name, value } = property;
    if (isPass(property))
      throw badRecord(`Move ${index + 1} is a pass, which this game does not have.`);
    if (!/^[a-z]{2}$/.test(value))
      throw badRecord(
        `Move ${index + 1}, ${quote(value)}, is not a square: SGF writes two letters.`,
      );
    return { point: pointOf(value), player: PLAYERS[name], text: () => `${name}[${value}]` };
  });
  const position = positionIn(properties, size);
  // Each node that sets up stones may say again who moves, and the last one holds.
  const turns = properties.filter(({ name, value }) => name === 'PL' && /^[BW]$/.test(value));
  const first = moves[0]?.player ?? PLAYERS[turns.at(-1)?.value ?? ''] ?? options.first;
  const inARow =
    valueOf(IN_A_ROW)?.replace(/^=/, '') ?? (ruleSet(rule).needsFive ? 5 : options.inARow);
  const game = gameFrom({ size, first, inARow, rule, position }, moves);
  const result =
    statedResult(valueOf('RE'), game) ?? statedResult(resigned && `${resigned.name} resigns`, game);
  refuseHiddenFoul(game, result, rule);
  const ending = game.status === 'playing' && statedEnding(result, valueOf('RE'), valueOf('GC'));
  const record = {
    ...recordOf(game, result, valueOf('PB'), valueOf('PW')),
    ...(ending && { ending }),
  };
  return { record, date: valueOf('DT'), round: valueOf('RO'), sgf: text };
}

/** SGF has letters for a resignation and a loss on time. It has none for an agreed draw, so that is the game's comment. */
export const DRAW_AGREED = 'A draw was agreed.';

function statedEnding(
  result: GameRecord['result'],
  stated = '',
  comment = '',
): GameRecord['ending'] {
  if (result === 'tie') return comment.startsWith(DRAW_AGREED) ? 'agreed' : undefined;
  if (/^[BW]\+R(esign)?$/i.test(stated)) return 'resigned';
  return /^[BW]\+T(ime)?$/i.test(stated) ? 'time' : undefined;
}

/** Renju programs also write the numbers of Go and of another game, and a game of Go need write none. */
function refuseOtherGames(
  valueOf: (name: string) => string | undefined,
  options: RecordOptions,
): void {
  const [kind, size, rules = ''] = ['GM', 'SZ', 'RU'].map(valueOf);
  const isOurs =
    (ruleNamed(rules) ?? options.rule) ||
    /^15(:15)?$/.test(size ?? (kind === '5' ? '15' : '')) ||
    /gomoku/i.test(rules);
  if (kind === '4' || (isOurs && ['1', '5', undefined].includes(kind))) return;
  if (kind) {
    const what = kind === '1' ? 'a game of Go' : 'another kind of game';
    throw badRecord(`The record is ${what} (GM is ${quote(kind)}), and five in a row is GM[4].`);
  }
  if (
    Number(valueOf('KM')) ||
    Number(valueOf('HA')) ||
    /japan|chin|korea|aga/i.test(rules) ||
    /\+\d*\.5/.test(valueOf('RE') ?? '')
  )
    throw badRecord(
      'The record is a game of Go, by its komi, its handicap or its rules. Five in a row is GM[4].',
    );
}

export const SET_UP: Record<string, Player | null | undefined> = { AB: 'x', AW: 'o', AE: null };

/** The stones that are set up, if any. A value is a square, or two corners of a block of them. */
function positionIn(properties: readonly Property[], size: number | string): Marks | undefined {
  const isSetUp = ({ name, value }: Property): boolean => name in SET_UP && value !== '';
  const sides = attempt(() => readSize(size));
  if (!properties.some(isSetUp) || sides instanceof GameError) return undefined;
  const marks = emptyMarks(sides);
  const start = properties.findIndex(({ name }) => name in PLAYERS);
  for (const [index, { name, value }] of properties.entries()) {
    if (!isSetUp({ name, value })) continue;
    if (start >= 0 && index > start)
      throw badRecord(
        `The record has set-up stones (${name}) after a move: they can stand only before the first.`,
      );
    const [from, to = from] = /^[a-z]{2}(:[a-z]{2})?$/.test(value)
      ? value.split(':').map(pointOf)
      : [];
    if (!from || !isOnBoard(sides, from) || !isOnBoard(sides, to))
      throw badRecord(
        `The set-up stone ${name}[${quote(value).slice(1, -1)}] is not on the ${sizeName(sides)} board.`,
      );
    for (const row of marks.slice(Math.min(from.row, to.row), Math.max(from.row, to.row) + 1))
      row.fill(SET_UP[name] ?? null, Math.min(from.col, to.col), Math.max(from.col, to.col) + 1);
  }
  return marks;
}

export function pointOf(letters: string): Point {
  const a = 'a'.charCodeAt(0);
  return { row: letters.charCodeAt(1) - a, col: letters.charCodeAt(0) - a };
}
