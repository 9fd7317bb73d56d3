import { Languages } from '../controllers/messages-controller.js';
import { Computer } from './computer/computer.js';
import { Hints } from './hints/hint-controller.js';
import { Saving } from './saving/saving-controller.js';
import { Sound } from './sound/sound-controller.js';
import { Rules } from './fouls/foul-controller.js';
import { Highlights } from './highlights/highlights-controller.js';
import { Confirmation } from './confirmation/confirmation-controller.js';
import { Review } from './review/review-controller.js';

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
