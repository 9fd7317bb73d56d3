const BEAT = 0.11;
const FADE = 0.22;
const VOLUME = 0.12;

/** Browsers limit how many of these a page may have, so every game shares one. */
let audio: AudioContext | undefined;
let notesPlaying = 0;

/** Plays some pitches, in hertz, one after another. */
export function playNotes(notes: readonly number[]): void {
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
