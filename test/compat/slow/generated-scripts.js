// Generates what a script or a test does to the tag: whole games, with all that can interrupt them.
import fc from 'fast-check';

const oneOf = fc.constantFrom;

/** Long searches are left out, so the computer and the review get the small boards. */
const SMALL = [
  '',
  '',
  'size="4" in-a-row="3"',
  'size="4x3" first="alternate"',
  'size="5x3" rule="exact"',
];
const LARGE = [
  'size="7" rule="renju" moves="b4 a1 c4 a3 d2 g7 d3 a7"',
  'size="7x6" rule="caro" moves="b2 a2 c2 g2 d2 a6 e2 b6"',
  'size="6" rule="exact" in-a-row="3" moves="a1 a6 b1 b6 d1 f3"',
];
const EXTRAS = [
  ...[
    'lang="de"',
    'lang="ar"',
    'x-name="Red"',
    'numbers',
    'confirm="always"',
    'storage-key="game"',
  ],
  ...['no-modal', 'no-hint', 'no-undo', 'no-review', 'class="no-buttons"'],
];

const press = (part) => ({ press: part });
const key = (name) => ({ key: name });
const call = (code) => ({ call: code });

/** `square` is an index among the free squares, or with `any` among them all. */
const square = fc.record({ square: fc.nat(48), any: oneOf(false, false, false, true) });
const asides = oneOf(
  ...['undo', 'redo', 'new-game'].map(press),
  ...['ArrowUp', 'ArrowRight', 'End', 'Enter', 'l', 's', 'Escape', 'Tab'].map(key),
  ...['undo()', 'redo()', 'play("a1")', 'play("z9")', 'focus()', 'level = "expert"'].map(call),
  ...['disabled = !board.disabled', 'messages = { turn: "Go, {name}" }', 'oName = "Blue"'].map(
    call,
  ),
);
const hints = oneOf(press('hint'), key('h'), call('hint()'));
const reviewSteps = oneOf(
  ...['previous', 'next', 'next', 'move', 'show-win'].map(press),
  ...['ArrowLeft', 'Home', 'End', 's'].map(key),
);

const steps = (arbitrary, count) => fc.array(arbitrary, { minLength: count, maxLength: count });
const mostly = (...others) => fc.oneof({ arbitrary: square, weight: 2 * others.length }, ...others);

const script = (boards, opponents, ...parts) =>
  fc.record({
    attributes: fc
      .tuple(oneOf(...boards), oneOf(...opponents), fc.subarray(EXTRAS, { maxLength: 3 }))
      .map((words) => words.flat().join(' ')),
    steps: fc.tuple(...parts).map((lists) => lists.flat()),
  });

export const smallGames = script(
  SMALL,
  ['', 'computer="o" level="easy"', 'computer="x" strength="6"'],
  steps(mostly(asides, asides, hints), 9),
  fc.constant([call('disabled = false'), { finish: true }]),
  oneOf([press('review')], [press('close'), press('review')], [call('review()')]),
  steps(reviewSteps, 4),
  oneOf(press('try-again'), press('close-review'), key('Escape'), call('reset()')),
  steps(mostly(asides), 2),
  fc.constant([{ finish: true }, press('play-again')]),
);

export const largeGames = script(
  LARGE,
  [''],
  oneOf(...['d4', 'f2', 'c1'].map(press)),
  steps(mostly(asides), 10),
);
