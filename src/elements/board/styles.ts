import { drawingStyles } from '../theme/drawing.styles.js';
import { themeStyles } from '../theme/theme.styles.js';
import { boardStyles } from './board.styles.js';
import { linedBoardStyles } from './lined-board.styles.js';
import { sideStyles } from './sides.styles.js';
import { stonesStyles } from './stones.styles.js';

/** For whatever calls `renderBoard()` inside a `.frame` that has `data-columns`, `data-rows` and `data-black`. */
export const allBoardStyles = [
  drawingStyles,
  sideStyles,
  themeStyles,
  boardStyles,
  linedBoardStyles,
  stonesStyles,
];
