import { drawingStyles } from '../theme/drawing.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { boardStyles } from './board.styles.js';
import { largeBoardStyles } from './large-board.styles.js';
import { sideStyles } from './sides.styles.js';

/** For whatever calls `renderBoard()` inside a `.frame` that has `data-columns` and `data-rows`. */
export const allBoardStyles = [
  drawingStyles,
  sideStyles,
  themeStyles,
  boardStyles,
  largeBoardStyles,
];
