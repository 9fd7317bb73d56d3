// Where today's build differs from the latest release on purpose. Any other difference fails, and so
// does an entry that nothing meets. Empty both lists when a release is added.

/** `applies` gets the page, and the tag's `width`, `height` and `board` both `now` and in the `latest`. */
export const LAYOUT_DIFFERENCES = [
  {
    reason: 'A box that the page gives is filled even if it is taller than the window.',
    example: { parent: 'grid, 1fr', width: 900, height: 1000, pane: 80 },
    applies: ({ parent, state, now, latest }) =>
      /height|1fr|flex: 1|positioned/.test(parent) &&
      now.height > Math.max(latest.height, state.window[1]),
  },
  {
    reason: 'A box of 100 px is a box too, and the game stays inside it.',
    example: { parent: 'column, flex: 1', width: 500, height: 600, pane: 500 },
    applies: ({ now, latest }) => now.height === 100 && latest.height > 100,
  },
  {
    reason: 'A low window shrinks no game below 20em, so one that follows the game comes to rest.',
    example: { parent: 'block', game: 'size="7x6"', window: [844, 390], width: 400 },
    applies: ({ state, now, latest }) =>
      state.window[1] < 480 && now.height > latest.height && latest.board < 320,
  },
  {
    reason: 'A box that limits the height is filled, also where the panel then moves aside.',
    example: { parent: 'max-height', game: 'size="15"', width: 640, height: 500 },
    applies: ({ parent, now, latest }) =>
      /max-height|min-height: 0/.test(parent) &&
      now.height > latest.height &&
      now.board >= latest.board - 2,
  },
  {
    reason:
      'Beside a tall board in a narrow box, the panel’s type no longer shrinks with the height.',
    example: {
      parent: 'max-height',
      game: 'size="9x14"',
      window: [390, 664],
      width: 360,
      height: 300,
    },
    applies: ({ game, now }) => game.includes('9x14') && now.width < 400,
  },
];

/** `facts` matches what a script sees in one build and not in the other. */
export const BEHAVIOUR_DIFFERENCES = [];
