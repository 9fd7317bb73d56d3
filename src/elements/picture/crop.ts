import { badSetting } from '../../game/read.js';
import { locate, squareName } from '../../game/squares.js';
import { textOf } from '../../game/text.js';
import type { Point, Size } from '../../game/types.js';
import { nearestIn, wholeBoard, type Area } from './area.js';

/** How many squares `auto` leaves on each side of what is drawn. */
const SPARE = 2;

/** Reads two opposite corners, like `f6:k11`, or `auto` for the area around `drawn`. */
export function readCrop(value: unknown, size: Size, drawn: readonly Point[]): Area {
  const text = textOf(value) ?? '';
  if (text === 'auto') return drawn.length > 0 ? areaAround(size, drawn) : wholeBoard(size);
  const corners = text.split(/[\s:,–-]+/);
  if (corners.length !== 2) throw badSetting('crop', value, 'two corners like f6:k11, or auto');
  return areaOf(corners.map((corner) => locate(size, corner)));
}

/** The least area that has `points` with squares to spare, and has the corners in `kept`. */
export function areaAround(size: Size, points: readonly Point[], kept: Point[] = []): Area {
  const spaced = points.flatMap(({ row, col }) =>
    [-SPARE, SPARE].map((step) =>
      nearestIn(wholeBoard(size), { row: row + step, col: col + step }),
    ),
  );
  return areaOf([...spaced, ...kept]);
}

/** The bottom left and the top right. */
export function cornersOf({ top, left, bottom, right }: Area): Point[] {
  return [
    { row: bottom, col: left },
    { row: top, col: right },
  ];
}

/** An area as a value of `crop`. */
export function writeCrop(size: Size, area: Area): string {
  return cornersOf(area)
    .map((corner) => squareName(size, corner))
    .join(':');
}

function areaOf(points: readonly Point[]): Area {
  const rows = points.map(({ row }) => row);
  const cols = points.map(({ col }) => col);
  return {
    top: Math.min(...rows),
    left: Math.min(...cols),
    bottom: Math.max(...rows),
    right: Math.max(...cols),
  };
}
