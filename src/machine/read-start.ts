import { isList, readDiagram } from '../game/diagram.js';
import { GameError } from '../game/error.js';
import { check } from '../game/read.js';
import { positionOf } from '../game/set-up.js';
import { readSize, sizeValue } from '../game/size.js';
import type { Changes } from './read-settings.js';
import type { Context } from './types.js';

interface Start {
  readonly position?: string;
  /** The changes, with the size that goes with that position. */
  readonly changes: Changes;
  readonly chosen: Pick<Context, 'isSizeChosen' | 'isFirstChosen'>;
  readonly errors: GameError[];
}

const isGiven = (value: unknown): boolean => value != null && value !== '';

/** Reads the position and the size, which have to agree. If they do not, the newer setting is refused. */
export function readStart(context: Context, changes: Changes): Start {
  const { game } = context;
  const isChosen = (name: string, before?: boolean): boolean =>
    name in changes ? isGiven(changes[name]) : Boolean(before);
  const chosen = {
    isSizeChosen: isChosen('size', context.isSizeChosen),
    isFirstChosen: isChosen('first', context.isFirstChosen),
  };
  const { position: value = null } = 'position' in changes ? changes : game;
  // If the size came only from the last position, removing the position resets the size.
  if (!isGiven(value)) {
    const isBackToDefault = 'position' in changes && !chosen.isSizeChosen;
    return { changes: isBackToDefault ? { ...changes, size: null } : changes, chosen, errors: [] };
  }

  const { size: given, ...others } = changes;
  const size = isGiven(given)
    ? given
    : chosen.isSizeChosen || isList(value)
      ? sizeValue(game)
      : undefined;
  const marks = check('position', value, () => readDiagram(value, size));
  if (!(marks instanceof GameError)) {
    const size = sizeValue(readSize(`${marks[0].length}x${marks.length}`));
    return { position: positionOf(marks), changes: { ...changes, size }, chosen, errors: [] };
  }
  const isSizeGood = !(check('size', given, () => readSize(given)) instanceof GameError);
  return game.position || !isSizeGood
    ? {
        position: game.position,
        changes: others,
        chosen: { ...chosen, isSizeChosen: context.isSizeChosen },
        errors: [marks],
      }
    : { changes, chosen, errors: [marks] };
}
