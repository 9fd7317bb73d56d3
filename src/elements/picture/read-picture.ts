import { emptyMarks, readDiagram } from '../../game/diagram.js';
import { GameError, quote } from '../../game/error.js';
import { splitMoves } from '../../game/move-list.js';
import { badSetting, check, readKeyword } from '../../game/read.js';
import { pointsOf } from '../../game/set-up.js';
import { readSize, SHORTEST_SIDE } from '../../game/size.js';
import { locate, squareName } from '../../game/squares.js';
import type { Player } from '../../game/types.js';
import { readMessages } from '../locales/read-messages.js';
import { wholeBoard } from './area.js';
import { readCrop } from './crop.js';
import { readHighlights, type ColourCheck } from './highlights.js';
import { readLabels } from './labels.js';
import { readLook } from './look.js';
import { BOARD_ENGLISH, type Picture } from './picture.js';

type Name =
  | 'position'
  | 'size'
  | 'moves'
  | 'first'
  | 'numbers'
  | 'labels'
  | 'last'
  | 'line'
  | 'highlights'
  | 'crop'
  | 'look'
  | 'messages';

/** What can be drawn of the board's properties or of the options of `toSvg`, and why the rest cannot. */
export function readPicture(
  given: Readonly<Partial<Record<Name, unknown>>>,
  isColour?: ColourCheck,
): { picture: Picture; errors: GameError[] } {
  const errors: GameError[] = [];
  function read<T>(name: Name, reader: (value: unknown) => T): T | undefined {
    const value = given[name];
    const result =
      value == null || value === '' ? undefined : check(name, value, () => reader(value));
    if (!(result instanceof GameError)) return result;
    errors.push(result);
    return undefined;
  }

  const stated = read('size', (value) => (readSize(value), value));
  const position =
    read('position', (value) => {
      const marks = check('position', value, () => readDiagram(value, stated));
      if (!(marks instanceof GameError)) return marks;
      // If the only fault is that `size` disagrees with the diagram, the diagram is still drawn.
      if (!marks.message.startsWith('size')) throw marks;
      errors.push(marks);
      return readDiagram(value);
    }) ?? emptyMarks(readSize(stated ?? SHORTEST_SIDE));
  const size = { columns: position[0].length, rows: position.length };
  const nameOf = (square: unknown): string => squareName(size, locate(size, square));

  // The moves before a bad one are still drawn.
  const marks = position.map((row) => [...row]);
  const moves: string[] = [];
  let player = read('first', (value) => readKeyword<Player>('first', value, ['x', 'o'])) ?? 'x';
  read('moves', (value) => {
    for (const { square, label } of splitMoves(value)) {
      const { row, col } = locate(size, square);
      const move = `Move ${moves.length + 1}, ${quote(square)},`;
      if (marks[row][col]) throw new GameError('occupied', `${move} is already taken.`);
      if (label && label !== player && label !== (player === 'x' ? 'black' : 'white'))
        throw new GameError(
          'bad-setting',
          `${move} is not ${label}’s: set first, or use position.`,
        );
      marks[row][col] = player;
      moves.push(nameOf(square));
      player = player === 'x' ? 'o' : 'x';
    }
  });

  const { highlights = [], error } =
    read('highlights', (value) => readHighlights(value, size, isColour)) ?? {};
  if (error) errors.push(error);
  const { labels = {}, error: labelError } =
    read('labels', (value) => readLabels(value, size)) ?? {};
  if (labelError) errors.push(labelError);
  const line =
    read('line', (value) => {
      const squares = typeof value === 'string' ? (value.match(/[\p{L}\d]+/gu) ?? []) : value;
      if (Array.isArray(squares)) return [...new Set(squares.map(nameOf))];
      throw badSetting('line', value, 'text like "a1 b2 c3" or an array of squares');
    }) ?? [];
  const messages = read('messages', (value) => ({
    ...BOARD_ENGLISH,
    ...readMessages(value, BOARD_ENGLISH),
  }));
  const last = read('last', nameOf);
  const area = read('crop', (value) => {
    const ends = highlights.flatMap(({ square, to }) => [square, to ?? square]);
    const squares = [...Object.keys(labels), ...line, ...ends, ...(last ? [last] : [])];
    const points = squares.map((square) => locate(size, square));
    return readCrop(value, size, [...pointsOf(marks), ...points]);
  });

  const picture: Picture = {
    size,
    area: area ?? wholeBoard(size),
    marks,
    numbered: given.numbers ? moves : [],
    labels,
    last,
    line,
    highlights,
    black: read('look', readLook) === 'stones' ? 'x' : null,
    messages: messages ?? BOARD_ENGLISH,
  };
  return { picture, errors };
}
