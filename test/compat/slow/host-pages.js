// Generates the pages that embed the tag. A page is a window, some markup, and a change that is made
// to it and then taken back. Its sizes are custom properties, so a change is a list of those.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const box = (style, ...children) => `<div style="${style}">${children.join('')}</div>`;
const PANE = '<div class="pane" style="flex: none; height: var(--pane); min-width: 40px"></div>';
const HEIGHT = 'height: var(--height)';

/** What stands directly around the tag. `own` is the tag's style there. */
const PARENTS = {
  block: (tag) => box('', tag(), PANE),
  'block with a height': (tag) => box(HEIGHT, tag('height: 100%')),
  'scrolling block': (tag) => box(`${HEIGHT}; overflow: auto`, tag()),
  height: (tag) => tag(HEIGHT),
  'max-height': (tag) => tag('max-height: var(--height)'),
  'aspect ratio': (tag) => tag('aspect-ratio: 4 / 3'),
  'inline block': (tag) => tag('display: inline-block'),
  float: (tag) => box('display: flow-root', tag('float: right'), PANE),
  row: (tag) => box('display: flex', PANE, tag()),
  'row, flex: 1': (tag) => box('display: flex', PANE, tag('flex: 1')),
  'row with a height': (tag) => box(`display: flex; ${HEIGHT}`, tag('flex: 1')),
  column: (tag) => box('display: flex; flex-direction: column', PANE, tag()),
  'column with a height': (tag) => box(`display: flex; flex-flow: column; ${HEIGHT}`, PANE, tag()),
  'column, flex: 1': (tag) =>
    box(`display: flex; flex-flow: column; ${HEIGHT}`, tag('flex: 1'), PANE),
  'column, min-height: 0': (tag) =>
    box(`display: flex; flex-flow: column; ${HEIGHT}`, PANE, tag('min-height: 0')),
  'column of the window': (tag) =>
    box('display: flex; flex-flow: column; min-height: 100vh', PANE, tag('flex: 1')),
  'grid columns': (tag) => box('display: grid; grid-template-columns: 1fr 4fr', PANE, tag()),
  'grid with a height': (tag) => box(`display: grid; ${HEIGHT}`, PANE, tag()),
  'grid, 1fr': (tag) => box(`display: grid; grid-template-rows: auto 1fr; ${HEIGHT}`, PANE, tag()),
  'grid with a min-height': (tag) =>
    box('display: grid; grid-template-rows: auto 1fr; min-height: var(--height)', PANE, tag()),
  'centred grid': (tag) => box(`display: grid; place-items: center; ${HEIGHT}`, tag()),
  table: (tag) => `<table><tr valign="top"><td>${PANE}<td>${tag()}</table>`,
  positioned: (tag) => box(`position: relative; ${HEIGHT}`, tag('position: absolute; inset: 0')),
};

/** What may stand around that, any number of times. */
const ANCESTORS = {
  padded: (inner) => box('padding: 7px', inner),
  row: (inner) => box('display: flex', box('flex: 1; min-width: 0', inner)),
  column: (inner) => box('display: flex; flex-flow: column', inner),
  grid: (inner) => box('display: grid; grid-template-columns: minmax(0, 1fr)', inner),
  table: (inner) => `<table style="width: 100%"><tr><td>${inner}</table>`,
  positioned: (inner) => box('position: absolute; width: var(--width); max-width: 100%', inner),
  dialog: (inner) => `<dialog style="width: var(--width); padding: 0">${inner}</dialog>`,
  details: (inner) => `<details open><summary>Game</summary>${inner}</details>`,
};

const GAMES = [
  'moves="b2 a1 c3"',
  '',
  'size="15" moves="h8"',
  'size="7x6"',
  'size="9x14"',
  'lang="de" size="4"',
];

const STYLES = [
  ...Array(5).fill(''),
  'tic-tac-toe { --ttt-max-width: 26em }',
  'tic-tac-toe::part(score), tic-tac-toe::part(controls) { display: none }',
  'tic-tac-toe::part(score) { padding: 10px }',
];

const windows = oneOf([1280, 720], [1280, 720], [390, 664], [844, 390], [768, 1024], [560, 315]);
const sizes = {
  width: oneOf(280, 360, 500, 640, 900, 1200),
  height: oneOf(200, 300, 450, 600, 1000),
  pane: oneOf(0, 80, 200, 500, 1400),
};

/**
 * `to` is a state that the page stays in for a while. `visit` is something that the tag goes through,
 * after which the page is as it was.
 */
const changes = fc.oneof(
  ...Object.entries(sizes).map(([name, size]) => size.map((px) => ({ to: { [name]: px } }))),
  fc.record(sizes, { noNullPrototype: true }).map((to) => ({ to, isAnimated: true })),
  windows.map((window) => ({ to: { window } })),
  oneOf('flex: 1', 'flex: 0 1 auto', 'align-self: start').map((own) => ({ to: { own } })),
  oneOf('hidden', 'moved', 'scaled', 'reopened').map((visit) => ({ visit })),
);

/** Markup for a page. Whatever a change may alter is in `state`. */
export function hostPage({ parent, ancestors = [], game = '', style = '', change, ...state }) {
  const tag = (own = '') => `<tic-tac-toe ${game} style="${own}"></tic-tac-toe>`;
  const inner = ancestors.reduce((html, name) => ANCESTORS[name](html), PARENTS[parent](tag));
  return {
    name: JSON.stringify({ parent, ancestors, game, style, ...state, change }),
    ...{ parent, game, style, change },
    html: `<style>${style}</style>${box('width: var(--width); max-width: 100%', inner)}`,
    state: { window: [1280, 720], width: 1280, height: 0, pane: 0, margin: 8, ...state },
  };
}

export const hostPages = fc
  .record({
    parent: oneOf(...Object.keys(PARENTS)),
    ancestors: fc.uniqueArray(oneOf(...Object.keys(ANCESTORS)), { maxLength: 2 }),
    game: oneOf(...GAMES),
    style: oneOf(...STYLES),
    window: windows,
    ...sizes,
    change: changes,
  })
  .map(hostPage);

/** Iframes whose page keeps them as tall as their content. */
export const followingPages = fc
  .record({
    parent: oneOf('block', 'row', 'column', 'grid columns', 'table'),
    game: oneOf(...GAMES, 'size="20x5"'),
    style: oneOf(...STYLES),
    window: fc.tuple(fc.integer({ min: 280, max: 1100 }), oneOf(150, 150, 0, 300, 900)),
    pane: oneOf(0, 0, 30, 90),
    margin: oneOf(0, 8),
  })
  .map(hostPage);
