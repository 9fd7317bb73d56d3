import { expect, fixtureSync } from '@open-wc/testing';
import 'tic-tac-toe-element';
import 'tic-tac-toe-element/puzzle';
import 'tic-tac-toe-element/replay';

async function mount(markup, width = 400) {
  const tag = fixtureSync(`<main style="width: ${width}px">${markup}</main>`).firstChild;
  await tag.settled;
  return tag;
}

const partOf = (tag, name) => tag.shadowRoot.querySelector(`[part=${name}]`);
const modalText = (tag) => partOf(tag, 'modal').shadowRoot.querySelector('p');

/** Whether the first letter of a text is drawn to the right of its second word. */
function startsAtTheRight(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.trim());
  const { currentNode: text } = walker;
  const [first, later] = [0, text.data.indexOf(' ') + 1].map((at) => {
    const range = document.createRange();
    range.setStart(text, at);
    range.setEnd(text, at + 1);
    return range.getBoundingClientRect().left;
  });
  return first > later;
}

describe('a sentence runs the way that its language does', () => {
  for (const dir of ['rtl', 'ltr']) {
    it(`in Arabic, when it starts with a square, on a page that is ${dir}`, async () => {
      const attributes = `lang="ar" dir="${dir}"`;
      const puzzle = await mount(
        `<tic-tac-toe-puzzle ${attributes} delay="0" position="xo./.x./..o">`,
      );
      puzzle.play('c3');
      await puzzle.settled;
      const game = await mount(`<tic-tac-toe ${attributes} moves="a1 b1 a2 b2 c3 b3">`);
      game.messages = { allowedWin: '{square} نقلة خاسرة.', allowedFork: '{square} نقلة خاسرة.' };
      await game.review();
      await game.settled;
      for (const status of [puzzle, game].map((tag) => partOf(tag, 'status')))
        expect([/^[a-c]\d/.test(status.textContent), startsAtTheRight(status)]).to.eql([
          true,
          true,
        ]);
    });

    it(`in English, when it starts with an Arabic name, on a page that is ${dir}`, async () => {
      const game = await mount(`<tic-tac-toe dir="${dir}" x-name="أحمر" moves="a1 b1 a2 b2">`);
      game.play('a3');
      await game.settled;
      const replay = await mount(`<tic-tac-toe-replay dir="${dir}">(;GM[4]PB[أحمر]RE[B+];B[aa])`);
      const texts = [partOf(game, 'status'), modalText(game), partOf(replay, 'result')];
      expect(texts.map(startsAtTheRight)).to.deep.equal([false, false, false]);
    });
  }
});

describe('a long name is cut short, and not the words after it', () => {
  for (const lang of ['en', 'de', 'ja']) {
    it(`in ${lang}`, async () => {
      for (const [width, length] of [
        [240, 13],
        [320, 40],
        [600, 200],
      ]) {
        const name = 'W'.repeat(length);
        const game = await mount(
          `<tic-tac-toe lang="${lang}" x-name="${name}" moves="a1 b1 a2 b2">`,
          width,
        );
        const assertWhole = (sentence) => {
          const box = sentence.getBoundingClientRect();
          const { right, bottom, width } = sentence.lastChild.getBoundingClientRect();
          expect(sentence.textContent).to.include(name);
          expect([width > 0, right <= box.right + 1, bottom <= box.bottom + 1]).to.eql([
            true,
            true,
            true,
          ]);
        };
        assertWhole(partOf(game, 'status'));
        game.play('a3');
        await game.settled;
        if (width > 240) assertWhole(modalText(game));
      }
    });
  }
});

describe('a winner whose card says You', () => {
  for (const [messages, expected] of [
    [null, 'X wins'],
    [{ win: 'Well played, {name}' }, 'Well played, X'],
    [{ youWin: 'You win' }, 'You win'],
  ]) {
    it(`reads ${expected}`, async () => {
      const game = await mount('<tic-tac-toe computer="o" moves="a1 b1 a2 b2 a3">');
      await Object.assign(game, { messages }).settled;
      expect(partOf(game, 'status').textContent).to.equal(expected);
      await Object.assign(game, { moves: 'a1 b1 a2 b2 c3 b3' }).settled;
      expect(partOf(game, 'status').textContent).to.include('Computer');
    });
  }
});
