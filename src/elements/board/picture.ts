import { squareName } from '../../game/squares.js';
import type { Marks, Player } from '../../game/types.js';
import * as en from '../locales/en.js';
import { format } from '../locales/format.js';
import type { Highlight } from './highlights.js';

export const BOARD_ENGLISH = { ...en.squares, ...en.board };

export type BoardMessages = Readonly<typeof BOARD_ENGLISH>;

/** All that `<tic-tac-toe-board>` has been given, checked. */
export interface Picture {
  readonly marks: Marks;
  readonly last?: string;
  readonly line: readonly string[];
  readonly highlights: readonly Highlight[];
  readonly messages: BoardMessages;
}

/** The picture in words. */
export function describe({ marks, last, line, highlights, messages }: Picture): string {
  const size = { columns: marks[0].length, rows: marks.length };
  const listed = (text: string, squares: readonly string[], mark = ''): string =>
    squares.length > 0 ? format(text, { mark, squares: squares.join(', ') }) : '';
  const squaresOf = (player: Player): string[] =>
    marks.flatMap((marks, row) =>
      marks.flatMap((mark, col) => (mark === player ? squareName(size, { row, col }) : [])),
    );
  const sides = (['x', 'o'] as const).map((side) =>
    listed(messages.marks, squaresOf(side), side.toUpperCase()),
  );
  return [
    ...(sides.some(Boolean) ? sides : [messages.noMarks]),
    last && format(messages.lastMove, { square: last }),
    listed(messages.line, line),
    listed(
      messages.highlighted,
      highlights.flatMap(({ square, to }) => (to ? [] : square)),
    ),
    ...highlights.map(({ square, to }) => to && format(messages.arrow, { square, to })),
  ]
    .filter(Boolean)
    .join(' ');
}
