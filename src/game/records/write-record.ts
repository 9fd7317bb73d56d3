import { assertGame, playerOfMove } from '../game.js';
import { defaultInARow } from '../options.js';
import { badSetting, readKeyword, readOptions } from '../read.js';
import { ruleSet } from '../rules/rules.js';
import { pointsOf, startingMarks } from '../set-up.js';
import { columnName, locate } from '../squares.js';
import type { Game, Player } from '../types.js';
import type { GameRecord } from './record.js';
import { DRAW_AGREED, IN_A_ROW } from './sgf.js';

/** A `GameRecord` will do. */
export interface WriteOptions {
  /** For a game that did not end on the board. */
  readonly result?: GameRecord['result'];
  /** Why it did not. The live tag's `ending` will do: those that the board shows add nothing. */
  readonly ending?: GameRecord['ending'] | 'line' | 'full' | 'foul' | null;
  readonly names?: Partial<GameRecord['names']> | null;
}

const colourOf = (player: Player): string => (player === 'x' ? 'B' : 'W');

/** A game as SGF, which five-in-a-row programs open. X is Black. */
export function writeRecord(game: Game, options?: WriteOptions): string;
/** The number that `games.map(writeRecord)` passes is ignored. */
export function writeRecord(game: Game): string;
export function writeRecord(game: Game, options?: WriteOptions): string {
  assertGame(game);
  const { result, ending, names } = readOptions(typeof options === 'number' ? undefined : options);
  const { x, o } = readOptions(names, 'names');
  const { columns, rows, inARow, first, rule } = game;
  const header = [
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
  ];
  const moves = game.moves.map((square, index) => {
    const { row, col } = locate(game, square);
    return `${index % 10 === 0 ? '\n' : ''};${colourOf(playerOfMove(game, index))}[${columnName(col)}${columnName(row)}]`;
  });
  return `(;${header.join('')}${moves.join('')})\n`;
}

function setUpProperty(game: Game, player: Player): string {
  const values = pointsOf(startingMarks(game), player).map(
    ({ row, col }) => `[${columnName(col)}${columnName(row)}]`,
  );
  return values.length > 0 ? `A${colourOf(player)}${values.join('')}` : '';
}

function nameProperty(property: string, name: unknown): string {
  if (name == null || name === '') return '';
  if (typeof name !== 'string') throw badSetting('A name', name, 'text');
  return `${property}[${name.replace(/[\\\]]/g, '\\$&')}]`;
}

function resultProperty({ winner, status, foul }: Game, given: unknown, ending: unknown): string {
  const shown = status === 'tie' ? status : winner;
  const result = given == null ? shown : readKeyword('result', given, ['x', 'o', 'tie']);
  if (!result) return '';
  if (result === 'tie') return ending === 'agreed' ? `RE[0]GC[${DRAW_AGREED}]` : 'RE[0]';
  const offBoard = ending === 'resigned' ? 'R' : ending === 'time' ? 'T' : '';
  return `RE[${colourOf(result)}+${foul && result === winner ? 'F' : offBoard}]`;
}
