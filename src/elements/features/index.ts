import { Languages } from './languages/languages.js';
import { Computer } from './computer/computer.js';
import { Hints } from './hints/hints.js';
import { Saving } from './saving/saving.js';
import { Sound } from './sound/sound.js';
import { Rules } from './rules/rules.js';
import { Highlights } from './highlights/highlights.js';
import { Confirmation } from './confirmation/confirmation.js';
import { Review } from './review/review.js';

/** Taking a line out takes the feature out. Each sees the view as those above it have left it. */
export const features = [
  Languages, // seven more, by the page's lang
  Computer, // an opponent
  Hints, // the Hint button, its key and hint()
  Saving, // storage-key
  Sound, // a note for each mark
  Rules, // what exact, caro and renju show and refuse
  Highlights, // the page's own squares and arrows
  Confirmation, // a second press for each mark
  Review, // a look back through the game
] as const;
