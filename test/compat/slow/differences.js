// Where today's build differs from the latest release on purpose. Any other difference fails, and so
// does an entry that nothing meets. Empty both lists when a release is added.

/**
 * Each entry has a `reason`, an `example` for `hostPage`, and `applies`. That function gets the page,
 * and the tag's `width`, `height` and `board` both `now` and in the `latest`.
 */
export const LAYOUT_DIFFERENCES = [];

/**
 * Each entry has a `reason`, and in `facts` a pattern for what a script sees in only one build. One that
 * `isAddition` excuses only facts that today's build has gained.
 */
export const BEHAVIOUR_DIFFERENCES = [
  {
    reason: 'The lines of a large board are a part.',
    facts: /^aria-hidden=true,part=grid "" $/,
    isAddition: true,
  },
  {
    reason: 'A live game can be aborted, and later drawn.',
    facts: /^[xo]: button "(Abort|Draw)"( off)?$/,
    isAddition: true,
  },
];
