// Measures the two things that CSS cannot know: the panel's height, and whether the page gives the game
// a height. Each fit starts from the default styles, and reads only sizes that no transform changes.

const NATURAL = 'data-natural-height';
const PANEL = '--_panel-ems';

/** The height of the stacked panel with the game's own styles, as layout.styles.ts has it. */
const USUAL_PANEL = 11.2;

export interface Boxes {
  readonly host: HTMLElement;
  readonly frame: HTMLElement;
  readonly window: Window;
}

/**
 * Fits one game to its page. Reading and writing take turns, with a `yield` between them, so that
 * any number of games can take each step together, at the cost of one layout. Nothing is written
 * for a game that has its natural height and the usual panel. The games share `triedParents`.
 */
export function* fit(boxes: Boxes, triedParents: Set<Element>): Generator<void> {
  const { host, frame, window } = boxes;
  const wasChanged = host.hasAttribute(NATURAL) || frame.style.getPropertyValue(PANEL);
  let scrolls = wasChanged ? scrollPositions(boxes) : undefined;
  yield;
  host.removeAttribute(NATURAL);
  frame.style.removeProperty(PANEL);
  // Grid lines are a whole number of device pixels wide, so that all are equally thick at any zoom.
  const ratio = window.devicePixelRatio;
  frame.style.setProperty('--_line', `${Math.max(1, Math.floor(ratio / 1.5)) / ratio}px`);
  yield;
  yield* measurePanel(boxes);
  yield* keepNaturalHeight(boxes, triedParents, () => (scrolls ??= scrollPositions(boxes)));
  for (const [element, left, top] of scrolls ?? []) {
    if (element.scrollLeft !== left || element.scrollTop !== top)
      element.scrollTo({ left, top, behavior: 'instant' });
  }
}

/**
 * Measures the panel's height, which changes if the page styles it, hides a row, or has messages that
 * wrap.
 */
function* measurePanel({ frame, window }: Boxes): Generator<void> {
  const game = find(frame, '.game');
  const rows = (): number[] =>
    window.getComputedStyle(game).gridTemplateRows.split(' ').map(parseFloat);
  // With a row hidden, the board may be larger with the panel stacked after all.
  const isBeside = rows().length === 5;
  const mayStack = isBeside && rows().slice(1, 4).includes(0);
  yield;
  frame.toggleAttribute('data-stacked', mayStack);
  yield;
  const [score, headline, , controls] = rows();
  const ems = (score + headline + controls) / parseFloat(window.getComputedStyle(game).fontSize);
  yield;
  frame.removeAttribute('data-stacked');
  if ((mayStack || !isBeside) && Math.abs(ems - USUAL_PANEL) > 0.02)
    frame.style.setProperty(PANEL, ems.toFixed(2));
  yield;
}

/**
 * Tests whether the game's height comes from the page or from a tall neighbour, by changing the
 * spacer's height for a moment. A height that the page sets stays the same. One that changes comes from
 * a neighbour that squeezes or stretches the game, and then the game keeps its natural height.
 */
function* keepNaturalHeight(
  boxes: Boxes,
  triedParents: Set<Element>,
  beforeTrying: () => unknown,
): Generator<void> {
  const { host, frame, window } = boxes;
  const given = frame.offsetHeight;
  const spare = spareHeight(frame);
  const isSqueezed = spare < -1;
  const isStretched = spare > 1 && given > window.innerHeight && !hasMinHeight(boxes);
  const trial = isSqueezed ? 0 : isStretched ? 2 * given : undefined;
  if (trial !== undefined) beforeTrying();
  const tried = yield* heightWithSpacer(frame, trial);
  // A height of 0 is not one that the page has set: the neighbours have taken all the space.
  const isSizedByNeighbour = isSqueezed ? tried !== given || given === 0 : tried === trial;

  // Games that share a scrolling grid's height equally still do when all their spacers are 0. So they
  // are tried again, and the first of them keeps its spacer.
  const parent = isSqueezed && !isSizedByNeighbour ? scrollingParent(boxes) : undefined;
  const isLater = parent && triedParents.has(parent);
  if (parent) triedParents.add(parent);
  const triedAgain = yield* heightWithSpacer(frame, isLater ? 0 : undefined);
  const isSharing = parent !== undefined && triedAgain !== given;
  yield;
  find(frame, '.height-spacer').style.height = '';
  host.toggleAttribute(NATURAL, isSizedByNeighbour || isSharing);
  yield;
}

/** Sets the spacer's height, or with none restores it, and returns the height that the game then has. */
function* heightWithSpacer(frame: HTMLElement, height?: number): Generator<void, number> {
  yield;
  find(frame, '.height-spacer').style.height = height === undefined ? '' : `${height}px`;
  yield;
  return frame.offsetHeight;
}

function scrollingParent({ host, window }: Boxes): Element | undefined {
  const parent = selfAndAncestors(host).at(1);
  const scrolls = parent && /auto|scroll/.test(window.getComputedStyle(parent).overflowY);
  return scrolls ? parent : undefined;
}

/** Whether it is a `min-height`, and not its content, that makes one of the game's boxes so tall. */
function hasMinHeight({ host, frame, window }: Boxes): boolean {
  return selfAndAncestors(host).some((element) => {
    const { height, minHeight } = window.getComputedStyle(element);
    return height === minHeight && parseFloat(height) >= frame.offsetHeight;
  });
}

/** The elements whose sizes matter to a game, and those whose attributes and children do. */
export function elementsToObserve({ host, frame }: Boxes): { sized: Element[]; styled: Element[] } {
  const own = [frame, ...frame.querySelectorAll('.game > [part], .field')];
  const ancestors = selfAndAncestors(host);
  if (!host.hasAttribute(NATURAL))
    return { sized: own, styled: Math.abs(spareHeight(frame)) > 1 ? ancestors : [] };
  // A game that keeps its natural height is not resized when its neighbours are, so they are observed
  // too.
  const neighbours = ancestors.flatMap((element) => [...(element.parentNode?.children ?? [])]);
  return { sized: [...own, ...neighbours], styled: ancestors };
}

/** How much taller the game is than its natural height. */
function spareHeight(frame: HTMLElement): number {
  return frame.offsetHeight - find(frame, '.height-spacer').scrollHeight;
}

/** The scroll positions to restore after measuring, which can make the page shorter for a moment. */
function scrollPositions({ host, frame }: Boxes): [Element, number, number][] {
  const elements = [...selfAndAncestors(host), ...frame.querySelectorAll('.game, .game > *')];
  return elements.map((element) => [element, element.scrollLeft, element.scrollTop]);
}

/** An element and its ancestors in the rendered tree: through slots and shadow roots. */
function selfAndAncestors(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}

function find(frame: HTMLElement, selector: string): HTMLElement {
  return frame.querySelector(selector) as HTMLElement;
}
