import { pointsOf } from '../../game/set-up.js';
import { locate, squareName } from '../../game/squares.js';
import type { Player } from '../../game/types.js';
import { format } from '../locales/format.js';
import { isIn, sizeOf } from './area.js';
import { cornersOf } from './crop.js';
import { isShape } from './labels.js';
import { sideNames } from './look.js';
import type { AllBoardMessages, Picture } from './picture.js';

/** The picture in words. Like the drawing, it leaves out what is cropped. */
export function describe(picture: Picture): string {
  const { size, area, marks, numbered, labels, last, line, highlights, messages } = picture;
  const names = sideNames(picture.black, messages);
  const isShown = (square: string): boolean => isIn(area, locate(size, square));
  const markOn = (square: string): Player => {
    const { row, col } = locate(size, square);
    return marks[row][col] as Player;
  };
  const listed = (text: string, squares: readonly string[], mark = ''): string =>
    squares.some(isShown)
      ? format(text, { mark, squares: squares.filter(isShown).join(', ') })
      : '';

  const marked = pointsOf(marks).map((point) => squareName(size, point));
  const unnumbered = marked.filter((square) => !numbered.includes(square));
  return [
    describeCrop(picture),
    !marked.some(isShown) && messages.noMarks,
    ...(['x', 'o'] as const).map((side) =>
      listed(
        messages.marks,
        unnumbered.filter((square) => markOn(square) === side),
        names[side],
      ),
    ),
    ...numbered.map(
      (square, at) =>
        isShown(square) &&
        format(messages.numberedMove, { number: at + 1, mark: names[markOn(square)], square }),
    ),
    last && isShown(last) && format(messages.lastMove, { square: last }),
    listed(messages.line, line),
    ...Object.entries(labels).map(
      ([square, label]) =>
        isShown(square) && format(messages.label, { square, text: labelName(label, messages) }),
    ),
    listed(
      messages.highlighted,
      highlights.flatMap(({ square, to }) => (to ? [] : square)),
    ),
    ...highlights.map(
      ({ square, to }) =>
        to && [square, to].some(isShown) && format(messages.arrow, { square, to }),
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Which part of the board is on show. It is empty if all of it is. */
export function describeCrop({ size, area, messages }: Picture): string {
  const { columns, rows } = sizeOf(area);
  const [from, to] = cornersOf(area).map((corner) => squareName(size, corner));
  return columns < size.columns || rows < size.rows ? format(messages.cropped, { from, to }) : '';
}

export function labelName(label: string, messages: AllBoardMessages): string {
  return isShape(label) ? messages[`${label}Label`] : label;
}
