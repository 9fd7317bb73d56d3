import { unsafeCSS } from 'lit';
import { LONGEST_SIDE } from '../../game/size.js';

const rules = Array.from({ length: LONGEST_SIDE + 1 }, (_, side) =>
  ['columns', 'rows'].map((name) => `[data-${name}='${side}']{--_${name}:${side}}`),
);

/** Tells the styles the board's size. A `style` attribute would too, but a strict policy refuses it. */
export const sideStyles = unsafeCSS(rules.flat().join(''));
