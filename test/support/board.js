// Drives the element as a page would: through its public interface, a real mouse and real keys.
import { fixtureSync } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tic-tac-toe-element';

// These tests run on Lit's development build, which collects each warning that it gives.
afterEach(() => {
  const warnings = [...globalThis.litIssuedWarnings].filter((text) => !text.includes('dev-mode'));
  warnings.forEach((text) => globalThis.litIssuedWarnings.delete(text));
  if (warnings.length > 0) throw new Error(`Lit warned: ${warnings.join('\n')}`);
});

export const X_WINS = ['a1', 'b1', 'a2', 'b2', 'a3'];
export const TIE = ['b2', 'a1', 'a3', 'c1', 'b1', 'b3', 'a2', 'c2', 'c3'];

const EVENTS = ['before-move', 'player-move', 'player-win', 'tie', 'game-change', 'game-error'];

/** Adds markup to the page, and returns it with the first game in it once that has settled. */
export async function mountPage(markup) {
  const page = fixtureSync(`<div style="width: 320px">${markup}</div>`);
  const boards = [...page.querySelectorAll('tic-tac-toe')];
  const events = record(page);
  await Promise.all(boards.map((board) => board.settled));
  return { page, boards, board: boards[0], events };
}

export async function mount(attributes = '') {
  return (await mountPage(`<tic-tac-toe ${attributes}></tic-tac-toe>`)).board;
}

export const cells = (board) => [...board.shadowRoot.querySelectorAll('tic-tac-toe-cell')];
export const cell = (board, square) => board.shadowRoot.querySelector(`[square="${square}"]`);
export const modal = (board) => board.shadowRoot.querySelector('tic-tac-toe-modal');
export const part = (board, name) =>
  board.shadowRoot.querySelector(`[part~="${name}"]`) ??
  modal(board).shadowRoot.querySelector(`[part~="${name}"]`);

const textOf = (element) => element.textContent.trim();
export const statusText = (board) => textOf(part(board, 'status'));
export const spoken = (board) => textOf(board.shadowRoot.querySelector('[aria-live]'));

/** The marks on screen, such as `{ b2: 'x' }`. */
export const marks = (board) =>
  Object.fromEntries(
    cells(board)
      .filter((cell) => cell.hasAttribute('mark'))
      .map((cell) => [cell.getAttribute('square'), cell.getAttribute('mark')]),
  );

/** The square or part that has focus. */
export function focused(board) {
  const active = board.shadowRoot.activeElement;
  const inner = active?.shadowRoot?.activeElement ?? active;
  return inner?.getAttribute('square') ?? inner?.getAttribute('part');
}

export async function playAll(board, squares) {
  for (const square of squares) board.play(square);
  await board.settled;
}

export function centreOf(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Clicks a square or a part. It does not wait for the computer. */
export async function click(board, name) {
  await sendMouse({ type: 'click', position: centreOf(cell(board, name) ?? part(board, name)) });
}

export async function clickAll(board, names) {
  for (const name of names) {
    await click(board, name);
    await board.settled;
  }
}

/** Presses keys in turn. `Control+End` holds the one while it presses the other. */
export async function press(board, ...keys) {
  for (const key of keys) {
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: main });
    if (modifier) await sendKeys({ up: modifier });
    await board.settled;
  }
}

/** Collects the public events that reach `target`. */
export function record(target) {
  const events = [];
  for (const type of EVENTS) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const typesOf = (events) => events.map(({ type }) => type);
export const errorsOf = (events) =>
  events.filter(({ type }) => type === 'game-error').map(({ detail }) => detail.error);

/**
 * Runs `action` with some members of `object` replaced. In WebKit, a function that has run often may keep
 * using the original of a member of `window`. To observe such a function, replace a prototype's method.
 */
export async function withReplaced(object, members, action) {
  const originals = Object.fromEntries(Object.keys(members).map((name) => [name, object[name]]));
  Object.assign(object, members);
  try {
    return await action(originals);
  } finally {
    Object.assign(object, originals);
  }
}
