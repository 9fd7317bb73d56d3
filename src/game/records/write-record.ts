import { assertGame, playerOfMove } from '../game.js';
import { defaultInARow } from '../options.js';
import { badSetting, readKeyword, readOptions } from '../read.js';
import { ruleSet } from '../rules/rules.js';
import { pointsOf, startingMarks } from '../set-up.js';
import { columnName, locate } from '../squares.js';
import type { Game, Player, Point } from '../types.js';
import { resultOnBoard, type GameRecord } from './record.js';
import { escapeValue } from './sgf-scanner.js';
import { DRAW_AGREED, IN_A_ROW } from './sgf.js';

/** A `GameRecord` will do. */
export interface WriteOptions {
  /** For a game that did not end on the board. */
  readonly result?: GameRecord['result'];
  /** Why it did not. The live tag's `ending` will do: those that the board shows add nothing. */
  readonly ending?: GameRecord['ending'] | 'line' | 'full' | 'foul' | null;
  readonly names?: Partial<GameRecord['names']> | null;
}

export const colourOf = (player: Player): string => (player === 'x' ? 'B' : 'W');
export const lettersOf = ({ row, col }: Point): string => columnName(col) + columnName(row);

/** A game as SGF, which five-in-a-row programs open. X is Black. */
export function writeRecord(game: Game, options?: WriteOptions): string;
/** The number that `games.map(writeRecord)` passes is ignored. */
export function writeRecord(game: Game): string;
export function writeRecord(game: Game, options?: WriteOptions): string {
  assertGame(game);
  const header = headerOf(game, readOptions(typeof options === 'number' ? undefined : options));
  const moves = game.moves.map((square, index) => {
    const move = `;${colourOf(playerOfMove(game, index))}[${lettersOf(locate(game, square))}]`;
    return index % 10 === 0 ? `\n${move}` : move;
  });
  return `(;${header}${moves.join('')})\n`;
}

/** The properties of the first node, for a game that has been played to the end of its record. */
export function headerOf(game: Game, { result, ending, names }: WriteOptions): string {
  const { x, o } = readOptions(names, 'names');
  const { columns, rows, inARow, first, rule } = game;
  return [
    `FF[4]GM[4]CA[UTF-8]SZ[${columns === rows ? columns : `${columns}:${rows}`}]`,
    // A release that knows no rules skips RU, but refuses this `=`, and so cannot misread the game.
    rule
      ? `RU[${ruleSet(rule).recordName}]${IN_A_ROW}[=${inARow}]`
      : inARow === defaultInARow(game)
        ? ''
        : `${IN_A_ROW}[${inARow}]`,
    ...(['x', 'o'] as const).map((player) => setUpProperty(game, player)),
    first === 'o' || game.position ? `PL[${colourOf(first)}]` : '',
    nameProperty('PB', x),
    nameProperty('PW', o),
    resultProperty(game, result, ending),
  ].join('');
}

function setUpProperty(game: Game, player: Player): string {
  const values = pointsOf(startingMarks(game), player).map((point) => `[${lettersOf(point)}]`);
  return values.length > 0 ? `A${colourOf(player)}${values.join('')}` : '';
}

function nameProperty(property: string, name: unknown): string {
  if (name == null || name === '') return '';
  if (typeof name !== 'string') throw badSetting('A name', name, 'text');
  return `${property}[${escapeValue(name)}]`;
}

function resultProperty(game: Game, given: unknown, ending: unknown): string {
  const result =
    given == null ? resultOnBoard(game) : readKeyword('result', given, ['x', 'o', 'tie']);
  if (!result) return '';
  if (result === 'tie') return ending === 'agreed' ? `RE[0]GC[${DRAW_AGREED}]` : 'RE[0]';
  const offBoard = ending === 'resigned' ? 'R' : ending === 'time' ? 'T' : '';
  return `RE[${colourOf(result)}+${game.foul && result === game.winner ? 'F' : offBoard}]`;
}
