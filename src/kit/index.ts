// What a tag of your own needs to have the game's styles, languages and accessibility.
export { whenSettled } from '../elements/controllers/settled-controller.js';
export type { Listen } from '../elements/events/events.js';
export { format } from '../elements/locales/format.js';
export { PUZZLE_TRANSLATIONS, REPLAY_TRANSLATIONS } from '../elements/locales/translations.js';
export { renderCardButton as button } from '../elements/panel/buttons.js';
export { BOARD_PARTS, cardStyles } from '../elements/panel/card.styles.js';
export { liveRegion } from '../elements/panel/live-region.js';
export { define } from '../elements/theme/define.js';
export { icon, ICONS, mark } from '../elements/theme/drawings.js';
export { portableRoot } from '../elements/theme/portable-root.js';
export { Words } from './words.js';
