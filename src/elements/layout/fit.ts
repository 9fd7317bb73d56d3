// The two things about a game's layout that CSS cannot know. Both are worked out from nothing each
// time, and from sizes that no transform changes.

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
 * for a game that has its natural height and the usual panel.
 */
export function* fit(boxes: Boxes): Generator<void> {
  const { host, frame, window } = boxes;
  const wasChanged = host.hasAttribute(NATURAL) || frame.style.getPropertyValue(PANEL);
  let scrolls = wasChanged ? scrollsAround(boxes) : undefined;
  yield;
  host.removeAttribute(NATURAL);
  frame.style.removeProperty(PANEL);
  // A line of one pixel of the screen is as thick as the next, however the page is scaled down.
  const ratio = window.devicePixelRatio;
  frame.style.setProperty('--_line', `${Math.max(1, Math.floor(ratio / 1.5)) / ratio}px`);
  yield;
  yield* measurePanel(boxes);
  yield* holdOut(boxes, () => (scrolls ??= scrollsAround(boxes)));
  for (const [element, left, top] of scrolls ?? []) {
    if (element.scrollLeft !== left || element.scrollTop !== top)
      element.scrollTo({ left, top, behavior: 'instant' });
  }
}

/** A page can style the panel or hide its rows, and long texts wrap. */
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
 * A box that the page gives the game is there whatever is in it. A height that changes with the
 * content comes from a long neighbour, which squeezes or stretches the game, and the game holds out.
 */
function* holdOut(boxes: Boxes, beforeTrying: () => unknown): Generator<void> {
  const { host, frame, window } = boxes;
  const natural = find(frame, '.natural');
  const [given, spare] = [frame.offsetHeight, spareHeight(frame)];
  const isSqueezed = spare < -1;
  const isStretched = spare > 1 && given > window.innerHeight && !isPropped(boxes);
  const trial = isSqueezed ? 0 : isStretched ? 2 * given : undefined;
  if (trial !== undefined) beforeTrying();
  yield;
  if (trial !== undefined) natural.style.height = `${trial}px`;
  yield;
  const tried = frame.offsetHeight;
  yield;
  natural.style.removeProperty('height');
  // A height of nothing is no box: the neighbours have taken it all.
  const isAccident = isSqueezed ? tried !== given || given === 0 : tried === trial;
  host.toggleAttribute(NATURAL, isAccident);
  yield;
}

/** Whether it is a `min-height`, and not its content, that makes one of the game's boxes so tall. */
function isPropped({ host, frame, window }: Boxes): boolean {
  return selfAndAncestors(host).some((element) => {
    const { height, minHeight } = window.getComputedStyle(element);
    return height === minHeight && parseFloat(height) >= frame.offsetHeight;
  });
}

/** The elements whose sizes matter to a game, and those whose attributes and children do. */
export function surroundings({ host, frame }: Boxes): { sized: Element[]; styled: Element[] } {
  const own = [frame, ...frame.querySelectorAll('.game > [part], .field')];
  const ancestors = selfAndAncestors(host);
  if (!host.hasAttribute(NATURAL))
    return { sized: own, styled: Math.abs(spareHeight(frame)) > 1 ? ancestors : [] };
  // A game that holds out keeps its size whatever its neighbours do, so it has to watch them.
  const neighbours = ancestors.flatMap((element) => [...(element.parentNode?.children ?? [])]);
  return { sized: [...own, ...neighbours], styled: ancestors };
}

/** How much taller the game is than it asks to be. */
function spareHeight(frame: HTMLElement): number {
  return frame.offsetHeight - find(frame, '.natural').scrollHeight;
}

/** A page that is shorter for a moment would lose its place. */
function scrollsAround({ host, frame }: Boxes): [Element, number, number][] {
  const elements = [...selfAndAncestors(host), ...frame.querySelectorAll('.game, .game > *')];
  return elements.map((element) => [element, element.scrollLeft, element.scrollTop]);
}

/** As they are laid out: through slots and shadow roots. */
function selfAndAncestors(element: Element): Element[] {
  const { assignedSlot, parentElement, parentNode } = element;
  const parent = assignedSlot ?? parentElement ?? (parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [element, ...selfAndAncestors(parent)] : [element];
}

function find(frame: HTMLElement, selector: string): HTMLElement {
  return frame.querySelector(selector) as HTMLElement;
}
