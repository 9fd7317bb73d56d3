import { expect } from '@open-wc/testing';
import {
  cell,
  cells,
  clickAll,
  focused,
  marks,
  modal,
  mount,
  part,
  playAll,
  press,
  record,
  spoken,
  statusText,
  TIE,
  X_WINS,
} from '../support/board.js';
import { refusal } from '../support/refusal.js';

/** The fourth move, a3, is the only mistake. */
const FORKED = ['a1', 'b2', 'c3', 'a3', 'c1', 'b1', 'c2'];
const LONG = 'h8 i9 i7 g9 h9 h10 j8 g11 f12 i11 g8 f8 i8 k8 j7 j9 k9 a1 j6 a2';

const entries = (board) => [...board.shadowRoot.querySelectorAll('[part=move]')];
const numbered = (board) =>
  Object.fromEntries(
    cells(board).flatMap(({ square, shadowRoot }) =>
      shadowRoot.textContent.trim() ? [[square, Number(shadowRoot.textContent)]] : [],
    ),
  );

describe('a review', () => {
  it('opens from the modal at the deciding move, and explains it', async () => {
    const board = await mount();
    await clickAll(board, FORKED);
    modal(board).shadowRoot.querySelector('[part=review]').click();
    await board.settled;
    expect(statusText(board)).to.match(
      /^a3 let X make two threats at once\. (a2|b1|b3|c2) would have held the tie\.$/,
    );
    expect(spoken(board)).to.equal(statusText(board));
    expect(statusText(board)).to.include(part(board, 'cell-hinted').square);
    expect([Object.keys(marks(board)).length, numbered(board)]).to.deep.equal([4, {}]);
    expect(
      entries(board)
        .map((entry) => entry.getAttribute('aria-label'))
        .slice(2, 5),
    ).to.deep.equal(['3. c3, X', '4. a3, O, mistake', '5. c1, X']);
    expect([modal(board).open, focused(board)]).to.deep.equal([false, 'move']);
  });

  it('plays the win out on a press, a move at a time, and can be paused', async () => {
    const board = await mount(`moves="${FORKED.join(' ')}"`);
    await clickAll(board, ['review']);
    const said = [];
    await new Promise((resolve) => {
      const hostUpdated = () => {
        if (spoken(board) !== said.at(-1)) said.push(spoken(board));
        if (/wins/.test(spoken(board))) resolve();
      };
      board.addController({ hostUpdated });
      part(board, 'show-win').click();
    });
    await board.settled;
    expect(said.join('|')).to.match(/^X played c1\.\|O played \w\d\.\|X played \w\d\. X wins$/);
    expect([
      numbered(board).c1,
      part(board, 'line').children.length,
      part(board, 'cell-hinted'),
    ]).to.deep.equal([1, 1, null]);

    part(board, 'show-win').click();
    await board.settled;
    expect(part(board, 'show-win').textContent.trim()).to.equal('Pause');
    part(board, 'show-win').click();
    await board.settled;
    expect([
      part(board, 'show-win').textContent.trim(),
      numbered(board),
      board.moves,
    ]).to.deep.equal(['Show the win', { c1: 1 }, FORKED]);
  });

  it('says from which move a game was past saving, if no move is to blame', async () => {
    const board = await mount('size="4" in-a-row="3" moves="b2 a1 c2 a2 d2"');
    await clickAll(board, ['review']);
    expect(statusText(board)).to.equal('From a1 on, O could no longer save the game.');
  });

  it('keeps every label on one line, clear of its button’s edge, in any language', async () => {
    const board = await mount(`moves="${FORKED}"`);
    for (const isReviewing of [false, true]) {
      if (isReviewing) await board.review();
      for (const lang of ['en', 'es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar']) {
        for (const style of [
          'width: 260px',
          'width: 320px',
          'width: 480px',
          'width: 640px; height: 300px',
        ]) {
          await Object.assign(board, { lang, style }).settled;
          for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
          for (const label of part(board, 'controls').querySelectorAll('span')) {
            const [inner, outer] = [label, label.parentElement].map((box) =>
              box.getBoundingClientRect(),
            );
            if (inner.width <= 1) continue;
            const spare = Math.min(inner.left - outer.left, outer.right - inner.right);
            expect([inner.height < 22, spare > 4], `${label.textContent}, ${style}`).to.deep.equal([
              true,
              true,
            ]);
          }
        }
      }
    }
  });

  it('labels Back, Next and Close wherever it labels its other buttons', async () => {
    const board = await mount(`moves="${FORKED}"`);
    await board.review();
    for (const [style, isLabelled] of [
      ['width: 200px', false],
      ['width: 320px', true],
      ['width: 560px; height: 740px', true],
      ['width: 560px; height: 300px', true],
    ]) {
      await Object.assign(board, { style }).settled;
      const labels = [...part(board, 'controls').querySelectorAll('span')];
      expect(
        labels.map(({ offsetWidth }) => offsetWidth > 10),
        style,
      ).to.deep.equal(Array(5).fill(isLabelled));
    }
  });

  it('keeps the move on show in the middle of its list, under any transform', async () => {
    const scrolls = [];
    for (const scale of [1, 0.1, 3]) {
      const board = await mount(
        `size="5" in-a-row="5" moves="a1 b1 c1 d1 e1 a2 b2 c2 d2 e2 a3 b3" style="scale: ${scale}"`,
      );
      await board.review();
      await board.settled;
      entries(board)[6].click();
      await board.settled;
      scrolls.push(part(board, 'moves').scrollLeft);
    }
    expect(scrolls[0]).to.be.above(50);
    expect(scrolls).to.deep.equal(Array(3).fill(scrolls[0]));
  });

  it('writes the names of a small board’s squares on them, until it is closed', async () => {
    const board = await mount(`moves="${FORKED.join(' ')}"`);
    const label = () => getComputedStyle(cell(board, 'a3'), '::after').content;
    expect(label()).to.equal('none');
    await clickAll(board, ['review']);
    expect(label()).to.match(/^("a3"|attr\(square\))/);
    board.reset();
    await board.settled;
    expect(label()).to.equal('none');
  });

  it('is stepped through by buttons, list and keys, and changes nothing', async () => {
    localStorage.clear();
    const board = await mount('storage-key="review"');
    await playAll(board, FORKED);
    const state = () => [
      board.game,
      board.score,
      board.actor.getSnapshot().context.undone,
      localStorage.getItem('review'),
    ];
    const before = state();
    const events = record(board);
    const shown = [];
    for (const step of [
      () => clickAll(board, ['close', 'review']),
      () => clickAll(board, ['next']),
      () => clickAll(board, ['previous', 'previous']),
      () => clickAll(board, ['move']),
      () => press(board, 'ArrowRight'),
      () => press(board, 'End', 'ArrowLeft'),
      () => clickAll(board, ['b3']),
    ]) {
      await step();
      shown.push(Object.keys(marks(board)).length);
    }
    expect(shown).to.deep.equal([4, 5, 3, 1, 2, 6, 6]);
    await press(board, 'Escape');
    expect([state(), events, statusText(board), part(board, 'moves')]).to.deep.equal([
      before,
      [],
      'X wins',
      null,
    ]);
  });

  it('shows its first finding while it still looks for earlier ones', async () => {
    const board = await mount('size="15" moves="h8 g8 i8 h9 j8 i9 k8 a1 l8"');
    const shown = [];
    new MutationObserver(() => shown.push([statusText(board), !part(board, 'moves')])).observe(
      board.shadowRoot,
      { subtree: true, childList: true },
    );
    await board.review();
    await board.settled;
    expect(statusText(board)).to.include('let X');
    expect(shown).to.deep.include([statusText(board), true]);
  });

  it('goes back to before the mistake for Try again', async () => {
    const board = await mount();
    await playAll(board, FORKED);
    await board.review();
    await board.settled;
    await clickAll(board, ['try-again', 'a2']);
    expect([board.moves, board.score.x, part(board, 'moves')]).to.deep.equal([
      ['a1', 'b2', 'c3', 'a2'],
      0,
      null,
    ]);
  });

  for (const [attributes, text] of [
    [`moves="${TIE}"`, 'Nobody made a mistake. X played c3.'],
    ['size="15" moves="h8 i9"', 'No mistake was found. O played i9.'],
    ['', 'No moves yet.'],
  ]) {
    it(`says "${text}"`, async () => {
      const board = await mount(attributes);
      expect(await board.review()).to.deep.equal([]);
      await board.settled;
      expect(statusText(board)).to.equal(text);
    });
  }

  it('shows a missed win from before the move', async () => {
    const board = await mount('moves="a1 b1 a2 b2 b3"');
    expect((await board.review()).at(-1)).to.deep.equal({
      move: 4,
      kind: 'missed-win',
      better: 'a3',
      line: ['a3'],
    });
    await board.settled;
    expect([statusText(board), cell(board, 'b3').getAttribute('aria-label')]).to.deep.equal([
      'b3 missed a win. a3 would have won.',
      'b3, empty, mistake',
    ]);
  });

  it('shows its progress, and is cancelled by Close, a move or removal', async () => {
    for (const interrupt of [
      (board) => part(board, 'close-review').click(),
      (board) => board.play('o15'),
      (board) => board.remove(),
    ]) {
      const board = await mount(`size="15" moves="${LONG}"`);
      const review = board.review();
      await board.updateComplete;
      expect(board.shadowRoot.querySelector('progress').max).to.equal(20);
      interrupt(board);
      expect((await refusal(() => review)).name).to.equal('AbortError');
    }
  });

  it('waits for the computer’s reply', async () => {
    const board = await mount('computer delay="0" seed="1"');
    board.play('b2');
    await board.review();
    await board.settled;
    expect(entries(board)).to.have.length(2);
  });

  for (const lang of ['es', 'fr', 'de', 'pt', 'ja', 'zh', 'ar']) {
    it(`speaks ${lang}`, async () => {
      const board = await mount(`lang="${lang}" moves="${FORKED}"`);
      await board.review();
      await board.settled;
      expect(spoken(board))
        .to.include('a3')
        .and.not.match(/[{}]|undefined|would|way/);
    });
  }
});

describe('numbers', () => {
  it('show on each mark, and in its name', async () => {
    const board = await mount(`moves="${X_WINS.slice(0, 3)}"`);
    expect(numbered(board)).to.deep.equal({});
    board.numbers = true;
    await board.settled;
    expect([numbered(board), cell(board, 'b1').getAttribute('aria-label')]).to.deep.equal([
      { a1: 1, b1: 2, a2: 3 },
      'b1, O, move 2',
    ]);
  });
});
