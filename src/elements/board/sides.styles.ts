import { unsafeCSS } from 'lit';
import { LONGEST_SIDE } from '../../game/size.js';

const rules = Array.from({ length: LONGEST_SIDE + 1 }, (_, side) =>
  ['columns', 'rows'].map((name) => `[data-${name}='${side}']{--_${name}:${side}}`),
);

/**
 * Maps `data-columns` and `data-rows` to custom properties. A strict content security policy refuses a
 * `style` attribute.
 */
export const sideStyles = unsafeCSS(rules.flat().join(''));
