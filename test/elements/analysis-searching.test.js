// When <tic-tac-toe-analysis> searches. A search posts itself a message between two slices. These tests
// hold each message back, so a running search is exactly one held message, however fast the machine is.
import { aTimeout, expect, fixtureSync } from '@open-wc/testing';
import 'tic-tac-toe-element/analysis';
import { withReplaced } from '../support/board.js';

/** Resolves once the browser has told its observers what is in view. */
const viewReported = () =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(() => resolve(observer.disconnect()));
    observer.observe(document.body);
  });

/** Mounts a tag below the window, and calls `action` with it and a function that counts its searches. */
async function withHeldSearches(action) {
  const held = [];
  let onDelivered;
  const { postMessage, close } = MessagePort.prototype;
  const port = {
    postMessage(message) {
      held.push(() => postMessage.call(this, message));
    },
    // A search closes its port when the message arrives.
    close() {
      close.call(this);
      onDelivered();
    },
  };
  /** Lets each search have one more slice. One that goes on posts again, and one that was stopped does not. */
  async function countSearches() {
    await viewReported();
    await aTimeout(0);
    for (const post of held.splice(0))
      await new Promise((resolve) => {
        onDelivered = resolve;
        post();
      });
    await aTimeout(0);
    return held.length;
  }
  await withReplaced(MessagePort.prototype, port, () => {
    const page = fixtureSync(
      '<main><tic-tac-toe-analysis size="15" style="margin-top: 300vh"></tic-tac-toe-analysis></main>',
    );
    const tag = page.firstChild;
    for (const square of ['h8', 'i9']) tag.play(square);
    return action({ page, tag, countSearches });
  });
}

describe('the search of <tic-tac-toe-analysis>', () => {
  it('starts only when the tag comes into view', () =>
    withHeldSearches(async ({ tag, countSearches }) => {
      expect([await countSearches(), tag.analysis]).to.deep.equal([0, null]);
      // Out of view, there is no search to wait for.
      await tag.settled;
      expect([await countSearches(), tag.analysis]).to.deep.equal([0, null]);
      tag.style.marginTop = 0;
      expect(await countSearches()).to.equal(1);
    }));

  it('does not go on for a position that has gone', () =>
    withHeldSearches(async ({ tag, countSearches }) => {
      tag.style.marginTop = 0;
      for (const square of ['g9', 'a1', 'o15']) {
        while (!tag.analysis) expect(await countSearches()).to.equal(1);
        tag.play(square);
        expect([tag.analysis, await countSearches()]).to.deep.equal([null, 1]);
      }
    }));

  for (const [state, stop, start] of [
    ['out of view', (tag) => (tag.style.marginTop = '300vh'), (tag) => (tag.style.marginTop = 0)],
    ['hidden', (tag) => (tag.hidden = true), (tag) => (tag.hidden = false)],
    ['without its engine', (tag) => (tag.noEngine = true), (tag) => (tag.noEngine = false)],
    ['out of the page', (tag) => tag.remove(), (tag, page) => page.append(tag)],
  ])
    it(`stops while the tag is ${state}, and then starts again`, () =>
      withHeldSearches(async ({ page, tag, countSearches }) => {
        tag.style.marginTop = 0;
        const counts = [await countSearches()];
        for (const change of [stop, start]) {
          change(tag, page);
          counts.push(await countSearches());
        }
        expect(counts).to.deep.equal([1, 0, 1]);
      }));

  it('leaves nothing on show once the engine is turned off', () =>
    withHeldSearches(async ({ tag, countSearches }) => {
      const countDrawn = () =>
        tag.shadowRoot.querySelectorAll('[slot], [part=evaluation], [part=lines], [part=graph]')
          .length;
      tag.style.marginTop = 0;
      while (!tag.analysis) expect(await countSearches()).to.equal(1);
      expect(countDrawn()).to.be.above(3);
      await Object.assign(tag, { noEngine: true }).updateComplete;
      expect(await countSearches()).to.equal(0);
      await tag.settled;
      expect([tag.analysis, countDrawn()]).to.deep.equal([null, 0]);
    }));
});
