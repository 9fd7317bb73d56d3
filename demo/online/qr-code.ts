// A file of its own, so that only those who invite fetch the library.
export { renderSVG } from 'uqr';
