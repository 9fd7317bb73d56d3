import { quote } from '../error.js';
import { assertGame, playerOfMove } from '../game.js';
import { defaultInARow } from '../options.js';
import { columnName, locate } from '../squares.js';
import type { Game, Player } from '../types.js';
import { badRecord, gameFrom, type RecordedMove, type RecordOptions } from './record.js';
import { mainLine, type Property } from './sgf-tree.js';

/** SGF has no property for the run length, so this one is ours. */
const IN_A_ROW = 'INAROW';
const WANTED = new Set(['GM', 'SZ', 'PL', 'B', 'W', 'AB', 'AW', 'AE', IN_A_ROW]);
const PLAYERS: Record<string, Player | undefined> = { B: 'x', W: 'o' };

export function readSgf(text: string, options: RecordOptions): Game {
  const properties = mainLine(text, (name) => WANTED.has(name));
  const valueOf = (wanted: string): string | undefined =>
    properties.find(({ name }) => name === wanted)?.value || undefined;

  const kind = valueOf('GM') ?? '4';
  if (kind !== '4') {
    const what = kind === '1' ? 'a game of Go' : 'another kind of game';
    throw badRecord(`The record is ${what} (GM is ${quote(kind)}), and five in a row is GM[4].`);
  }
  const setUp = ['AB', 'AW', 'AE'].find(valueOf);
  if (setUp)
    throw badRecord(
      `The record has set-up stones (${setUp}): only moves played in turn can be loaded.`,
    );

  const played = properties.filter(({ name }) => name in PLAYERS);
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
    const [col, row] = [...value].map((letter) => letter.charCodeAt(0) - 'a'.charCodeAt(0));
    return { point: { row, col }, player: PLAYERS[name], text: `${name}[${value}]` };
  });
  const first =
    moves[0]?.player ?? (valueOf('PL') === 'W' ? 'o' : valueOf('PL') === 'B' ? 'x' : options.first);
  return gameFrom({ size, first, inARow: valueOf(IN_A_ROW) ?? options.inARow }, moves);
}

/** A game as SGF, which five-in-a-row programs open. X is Black. */
export function writeRecord(game: Game): string {
  assertGame(game);
  const { columns, rows, inARow, first, winner, status } = game;
  const colourOf = (player: Player): string => (player === 'x' ? 'B' : 'W');
  const header = [
    `FF[4]GM[4]CA[UTF-8]SZ[${columns === rows ? columns : `${columns}:${rows}`}]`,
    inARow === defaultInARow(game) ? '' : `${IN_A_ROW}[${inARow}]`,
    first === 'o' ? 'PL[W]' : '',
    winner ? `RE[${colourOf(winner)}+]` : status === 'tie' ? 'RE[0]' : '',
  ];
  const moves = game.moves.map((square, index) => {
    const { row, col } = locate(game, square);
    return `${index % 10 === 0 ? '\n' : ''};${colourOf(playerOfMove(game, index))}[${columnName(col)}${columnName(row)}]`;
  });
  return `(;${header.join('')}${moves.join('')})\n`;
}
