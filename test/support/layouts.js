// Ordinary host layouts. `height` says what the tag's should be: natural, or else a box's, in pixels.
const TAG = '<tic-tac-toe moves="b2 a1 c3"></tic-tac-toe>';
const styled = (style) => TAG.replace('>', ` style="${style}">`);
const text = (height) =>
  `<article style="flex: none; height: ${height}px; background: #eee">Text</article>`;
const box = (style, ...children) => `<div style="${style}">${children.join('')}</div>`;
const COLUMN = 'display: flex; flex-direction: column; height: 100vh';

export const LAYOUTS = {
  'a column, after long text': { html: box(COLUMN, text(900), TAG) },
  'a column, after some text': { html: box(COLUMN, text(400), TAG) },
  'a column that scrolls': { html: box(`${COLUMN}; overflow: auto`, text(900), TAG) },
  'a reversed column': { html: box(`${COLUMN}; flex-direction: column-reverse`, TAG, text(500)) },
  'a column, with flex: 1': { html: box(COLUMN, text(300), styled('flex: 1')), height: 420 },
  'a column, with min-height: 0': {
    html: box(COLUMN, text(300), styled('min-height: 0')),
    height: 420,
  },
  'a row, beside a long article': { html: box('display: flex', text(3000), TAG) },
  'a row of two': { html: box('display: flex; width: 560px; gap: 20px', TAG, TAG) },
  'a grid column, beside a long article': {
    html: box('display: grid; grid-template-columns: 1fr 2fr', text(3000), TAG),
  },
  'a grid row, after long text': { html: box('display: grid; height: 100vh', text(900), TAG) },
  'a grid row, after some text': { html: box('display: grid; height: 100vh', text(400), TAG) },
  'a grid row of 1fr': {
    html: box('display: grid; grid-template-rows: auto 1fr; height: 100vh', text(300), TAG),
    height: 420,
  },
  'a box that scrolls': { html: box('width: 400px; height: 300px; overflow: auto', TAG) },
  'a table, beside a long cell': {
    html: `<table><tr valign="top"><td>${text(3000)}<td>${TAG}</table>`,
  },
  'a dialog': {
    html: `<dialog>${TAG}</dialog><script>document.querySelector('dialog').showModal()</script>`,
  },
  'a float': { html: styled('float: right') + text(900) },
  'vertical writing': { html: box('writing-mode: vertical-rl; height: 100vh', text(300), TAG) },
  'a rotated and scaled box': {
    html: box('width: 400px; transform: rotate(4deg) scale(0.7)', TAG),
  },
  'a height': { html: styled('height: 300px'), height: 300 },
  'a height beyond the screen': { html: styled('height: 900px; width: 700px'), height: 900 },
  'a max-height': { html: styled('max-height: 350px; width: 400px'), height: 350 },
  'a block with a height': { html: styled('display: block; height: 400px'), height: 400 },
  'a corner': { html: styled('position: fixed; inset: 50vh 0 0 50vw'), height: 360 },
};
