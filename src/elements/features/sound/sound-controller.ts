import { playerOfMove } from '../../../game/game.js';
import type { Change } from '../../../machine/types.js';
import type { View } from '../../panel/view.js';

/** Plays a note for each mark, and a few for the result, if `sound` is set. */
export class SoundController {
  /** The last change in the previous view. It is `undefined` until the first render, which is silent. */
  #lastChange?: Change | null;

  play(view: View): void {
    const { lastChange, settings } = view;
    const isNew = this.#lastChange !== undefined && lastChange !== this.#lastChange;
    const isMove = lastChange?.cause === 'play' || lastChange?.cause === 'resign';
    this.#lastChange = lastChange;
    if (isNew && isMove && settings.sound) playNotes(view);
  }
}

/** Pitches in hertz, from one pentatonic scale, so that any of them go together. */
const NOTES = { x: [523], o: [392], win: [523, 659, 784, 1047], tie: [440, 392] };
const BEAT = 0.11;
const FADE = 0.22;
const VOLUME = 0.12;

/** Browsers limit how many of these a page may have, so every game shares one. */
let audio: AudioContext | undefined;
let notesPlaying = 0;

/** Plays the note of the mark that has just been made, and then the result if there is one. */
function playNotes({ game, lastChange, isOver, winner }: View): void {
  const notes = [
    ...(lastChange?.cause === 'play' ? NOTES[playerOfMove(game, game.moves.length - 1)] : []),
    ...(isOver ? NOTES[winner ? 'win' : 'tie'] : []),
  ];
  // Before the first press a browser would hold the notes back, and then play them all at once.
  if (typeof AudioContext === 'undefined' || navigator.userActivation?.hasBeenActive === false)
    return;

  const context = (audio ??= new AudioContext());
  context.resume().catch(() => undefined);
  for (const [beat, frequency] of notes.entries()) {
    const start = context.currentTime + beat * BEAT;
    const tone = new OscillatorNode(context, { frequency });
    const volume = tone.connect(new GainNode(context)) as GainNode;
    const { gain } = volume;
    volume.connect(context.destination);
    gain.setValueAtTime(0, start).linearRampToValueAtTime(VOLUME, start + 0.01);
    gain.exponentialRampToValueAtTime(0.001, start + FADE);
    notesPlaying++;
    // A running context keeps the sound card, and a phone's battery, awake.
    tone.onended = (): void => void (--notesPlaying === 0 && context.suspend());
    tone.start(start);
    tone.stop(start + FADE);
  }
}
