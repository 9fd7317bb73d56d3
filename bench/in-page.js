/** Headers that give a page a finer clock. */
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Milliseconds to create, draw and lay out some games. It runs in the page. */
export async function timeMount(size, count) {
  document.body.replaceChildren();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  document.body.innerHTML = `<tic-tac-toe size="${size}"></tic-tac-toe>`.repeat(count);
  await Promise.all([...document.body.children].map((board) => board.settled));
  document.body.getBoundingClientRect();
  return performance.now() - start;
}
