import { emptyMarks, readDiagram } from '../../game/diagram.js';
import { GameError } from '../../game/error.js';
import { badSetting, check } from '../../game/read.js';
import { readSize, SHORTEST_SIDE } from '../../game/size.js';
import { locate, squareName } from '../../game/squares.js';
import { readHighlights } from './highlights.js';
import { BOARD_ENGLISH, type Picture } from './picture.js';
import { readMessages } from '../locales/read-messages.js';

type Given = Readonly<
  Record<'position' | 'size' | 'last' | 'line' | 'highlights' | 'messages', unknown>
>;

/** What can be drawn of the properties, and why the rest cannot. */
export function readPicture(given: Given): { picture: Picture; errors: GameError[] } {
  const errors: GameError[] = [];
  function read<T>(name: keyof Given, reader: (value: unknown) => T): T | undefined {
    const value = given[name];
    const result =
      value == null || value === '' ? undefined : check(name, value, () => reader(value));
    if (!(result instanceof GameError)) return result;
    errors.push(result);
    return undefined;
  }

  const stated = read('size', (value) => (readSize(value), value));
  const marks =
    read('position', (value) => {
      const marks = check('position', value, () => readDiagram(value, stated));
      if (!(marks instanceof GameError)) return marks;
      // If the only fault is that `size` disagrees with the diagram, the diagram is still drawn.
      if (!marks.message.startsWith('size')) throw marks;
      errors.push(marks);
      return readDiagram(value);
    }) ?? emptyMarks(readSize(stated ?? SHORTEST_SIDE));
  const size = { columns: marks[0].length, rows: marks.length };
  const nameOf = (square: unknown): string => squareName(size, locate(size, square));

  const { highlights = [], error } =
    read('highlights', (value) => readHighlights(value, size)) ?? {};
  if (error) errors.push(error);
  const line = read('line', (value) => {
    const squares = typeof value === 'string' ? (value.match(/[\p{L}\d]+/gu) ?? []) : value;
    if (Array.isArray(squares)) return [...new Set(squares.map(nameOf))];
    throw badSetting('line', value, 'text like "a1 b2 c3" or an array of squares');
  });
  const messages = read('messages', (value) => ({
    ...BOARD_ENGLISH,
    ...readMessages(value, BOARD_ENGLISH),
  }));
  const picture = {
    marks,
    last: read('last', nameOf),
    line: line ?? [],
    highlights,
    messages: messages ?? BOARD_ENGLISH,
  };
  return { picture, errors };
}
