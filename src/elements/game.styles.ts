import { highlightStyles } from './board/highlights.js';
import { allBoardStyles } from './board/styles.js';
import { confirmationStyles } from './features/confirmation/confirmation-controller.js';
import { foulStyles } from './features/fouls/foul-controller.js';
import { reviewStyles } from './features/review/review.styles.js';
import { besideStyles } from './layout/beside.styles.js';
import { layoutStyles } from './layout/layout.styles.js';
import { naturalHeightStyles } from './layout/natural-height.styles.js';
import { sentenceStyles } from './locales/sentence.js';
import { moveListStyles } from './panel/move-list.js';
import { panelStyles } from './panel/panel.styles.js';
import { playStyles } from './panel/play.styles.js';
import { buttonStyles } from './theme/button.styles.js';

/** For `<tic-tac-toe>` and `<tic-tac-toe-live>`. A later sheet overrides an earlier one. */
export const gameStyles = [
  buttonStyles,
  ...allBoardStyles,
  playStyles,
  panelStyles,
  sentenceStyles,
  layoutStyles,
  naturalHeightStyles,
  besideStyles,
  foulStyles,
  highlightStyles,
  confirmationStyles,
  moveListStyles,
  reviewStyles,
];
