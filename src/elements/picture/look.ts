import { readKeyword } from '../../game/read.js';
import type { Player } from '../../game/types.js';

export type Look = 'marks' | 'stones';

export function readLook(value: unknown): Look {
  return readKeyword('look', value, ['marks', 'stones']);
}

/** What the sides are called. `black` is the side that has the black stones, or `null` if the look is marks. */
export function sideNames(
  black: Player | null,
  messages: { readonly black: string; readonly white: string },
): Readonly<Record<Player, string>> {
  if (!black) return { x: 'X', o: 'O' };
  return black === 'x'
    ? { x: messages.black, o: messages.white }
    : { x: messages.white, o: messages.black };
}
