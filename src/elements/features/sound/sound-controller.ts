import { playerOfMove } from '../../../game/game.js';
import type { Change } from '../../../machine/types.js';
import type { View } from '../../panel/view.js';
import { playNotes } from './play-notes.js';

/** Plays a note for each mark, and a few for the result, if `sound` is set. */
export class SoundController {
  /** The last change in the previous view. It is `undefined` until the first render, which is silent. */
  #lastChange?: Change | null;

  play(view: View): void {
    const { lastChange, settings } = view;
    const isNew = this.#lastChange !== undefined && lastChange !== this.#lastChange;
    const isMove = lastChange?.cause === 'play' || lastChange?.cause === 'resign';
    this.#lastChange = lastChange;
    if (isNew && isMove && settings.sound) playNotes(notesOf(view));
  }
}

/** Pitches in hertz, from one pentatonic scale, so that any of them go together. */
const NOTES = { x: [523], o: [392], win: [523, 659, 784, 1047], tie: [440, 392] };

/** The note of the mark that has just been made, and then the result if there is one. */
function notesOf({ game, lastChange, isOver, winner }: View): number[] {
  return [
    ...(lastChange?.cause === 'play' ? NOTES[playerOfMove(game, game.moves.length - 1)] : []),
    ...(isOver ? NOTES[winner ? 'win' : 'tie'] : []),
  ];
}
