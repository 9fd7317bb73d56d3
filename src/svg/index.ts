export { toSvg, type SvgOptions } from './to-svg.js';
