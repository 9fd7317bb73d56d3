// What must be true of the tag in any page. Each function lists the faults in the measurements from
// host-frame.js.
import { LATEST } from './builds.js';
import { LAYOUT_DIFFERENCES } from './differences.js';

const isNear = (a, b, slack = 2) => Math.abs(a - b) <= slack;
const isSame = (a, b) =>
  a.all.length === b.all.length && a.all.every((px, at) => isNear(px, b.all[at], 1));
const show = ({ width, height, board }) => `${width}x${height} with a board of ${board}`;

/** The height of the box that a page gives the tag, if it gives one. */
function boxOf({ parent }, { height, pane, own }) {
  if (own) return undefined;
  if (/^(block with a height|height|row with a height|positioned)$/.test(parent)) return height;
  return /^(column, flex: 1|grid, 1fr)$/.test(parent) && height > pane ? height - pane : undefined;
}

/** The rules that need no other build. */
export function ownFaults(page, { errors, ...seen }) {
  const faults = errors.map((message) => `it raised "${message}"`);
  for (const [step, { first, last, isRestless }] of Object.entries(seen)) {
    const state = /changed|anew/.test(step) ? { ...page.state, ...page.change.to } : page.state;
    const box = boxOf(page, state);
    const fault = (text) => faults.push(`${step}: ${text}`);
    if (isRestless) fault('it does not come to rest');
    if (!isSame(first, last)) fault(`it was first painted ${show(first)}, then ${show(last)}`);
    if (box !== undefined && !isNear(last.height, box)) fault(`${show(last)} in a box of ${box}`);
    // A tag that is narrower or lower than the manual's least box clips its panel, which scrolls.
    if (last.spill > 1 && last.width >= 200 && last.height >= 100)
      fault(`${last.spill} px stick out`);
    if (last.board < 10 && page.state.pane > 0 && /^(column|grid) with a height$/.test(page.parent))
      fault('its neighbour has squeezed it to nothing');
  }
  for (const [after, fresh] of [
    [seen.back, seen.start],
    [seen.changed, seen.anew],
  ]) {
    if (after && !isSame(after.last, fresh.last))
      faults.push(`it remembers: ${show(after.last)}, but ${show(fresh.last)} when drawn anew`);
  }
  return faults;
}

/** Which of the tag's sizes are not as in the latest release. */
export function differingSizes(seen) {
  const now = seen.today.start.last;
  const latest = seen[LATEST].start.last;
  return ['width', 'height', 'board'].filter((name) => !isNear(now[name], latest[name]));
}

/**
 * Compares today's first drawing of a page with the releases'. It adds to `used` each listed difference
 * that it meets.
 */
export function releaseFaults(page, { today, ...releases }, used) {
  const [now, latest] = [today, releases[LATEST]].map(({ start }) => start.last);
  const differing = differingSizes({ today, ...releases });
  if (differing.length === 0) return [];
  const isAgreed = (name) =>
    Object.values(releases).every(({ start }) => isNear(start.last[name], latest[name]));
  const fault = `it is ${show(now)}, and in ${LATEST} ${show(latest)}`;
  if (differing.some(isAgreed)) return [`${fault}, where all the releases agree`];
  const known = LAYOUT_DIFFERENCES.find(({ applies }) => applies({ ...page, now, latest }));
  used.add(known);
  return known ? [] : [fault];
}

/** A window that follows the tag. `first` is what the first release, which always rested, made of it. */
export function followingFaults({ state }, { last, unlimited, isRestless, errors }, first) {
  const usable = 0.9 * Math.min(320, first.last.longerSide, unlimited.longerSide);
  // From a height that a video's iframe could have, the game fits that and has no reason to grow.
  const isUsable = state.window[1] === 300 || last.longerSide >= usable;
  return [
    ...errors.map((message) => `it raised "${message}"`),
    ...(isRestless ? ['it does not come to rest'] : []),
    ...(isUsable ? [] : [`it rests at ${show(last)}, and cc96fc5 at ${show(first.last)}`]),
  ];
}
