// What a tag of your own needs to look, speak and travel like the game. The replay and the puzzle are made of it.
export { format } from '../elements/locales/format.js';
export {
  PUZZLE_ADDITIONS as PUZZLE_TRANSLATIONS,
  REPLAY_ADDITIONS as REPLAY_TRANSLATIONS,
} from '../elements/locales/translations.js';
export { define } from '../elements/theme/define.js';
export { icon, ICONS, mark } from '../elements/theme/drawings.js';
export { portableRoot } from '../elements/theme/portable-root.js';
export { liveRegion } from '../elements/panel/live-region.js';
export type { Listen } from '../elements/events/events.js';
export { BOARD_PARTS, button, cardStyles } from '../elements/panel/card.styles.js';
export { whenSettled } from './when-settled.js';
export { Words } from '../elements/controllers/card-messages-controller.js';
