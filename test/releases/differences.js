// Where today's build differs from the latest release on purpose. Any other difference fails, and so
// does an entry that nothing meets. Empty both lists when a release is added.

/** `applies` gets the page, and the tag's `width`, `height` and `board` both `now` and in the `latest`. */
export const LAYOUT_DIFFERENCES = [
  {
    reason: 'A box that the page gives is filled even if it is taller than the window.',
    applies: ({ parent, state, now, latest }) =>
      /height|1fr|flex: 1|positioned/.test(parent) &&
      now.height > Math.max(latest.height, state.window[1]),
  },
  {
    reason:
      'A low window shrinks no game below 20em, so that one that follows the game comes to rest.',
    applies: ({ state, now, latest }) =>
      state.window[1] < 480 && now.height > latest.height && latest.board < 320,
  },
  {
    reason:
      'Beside a tall board in a narrow box, the panel’s type no longer shrinks with the height.',
    applies: ({ game, now }) => game.includes('9x14') && now.width < 400,
  },
];

/** `facts` matches what a script sees in one build and not in the other. */
export const BEHAVIOUR_DIFFERENCES = [];
