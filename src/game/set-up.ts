// Marks that stand before the first move.
import { emptyMarks, readDiagram, writeDiagram } from './diagram.js';
import type { Marks, Player, Point, Rules } from './types.js';

/** The board before the first move. */
export function startingMarks(rules: Rules): (Player | null)[][] {
  return rules.position ? readDiagram(rules.position).map((row) => [...row]) : emptyMarks(rules);
}

/** Some marks as a game's `position`, which is absent if there are none. */
export function positionOf(marks: Marks): string | undefined {
  return marks.flat().some(Boolean) ? writeDiagram(marks) : undefined;
}

/** The squares with one side's marks, or with either side's. */
export function pointsOf(marks: Marks, player?: Player): Point[] {
  return marks.flatMap((marks, row) =>
    marks.flatMap((mark, col) => (mark && mark === (player ?? mark) ? { row, col } : [])),
  );
}

/** Who moves from a position, unless that is stated: the side with fewer marks, or X. */
export function sideToMoveIn(position = ''): Player {
  return position.split('o').length < position.split('x').length ? 'o' : 'x';
}

/** The side that renju restricts. A position does not say who really began, so there it is X. */
export function blackOf({ first, position }: Pick<Rules, 'first' | 'position'>): Player {
  return position ? 'x' : first;
}
