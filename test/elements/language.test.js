import { expect } from '@open-wc/testing';
import {
  cell,
  errorsOf,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  record,
  spoken,
  statusText,
  X_WINS,
} from '../support/board.js';

const WINS = {
  en: 'X wins',
  es: 'Gana X',
  fr: 'X gagne',
  de: 'X gewinnt',
  'pt-BR': 'X venceu',
  ja: 'Xの勝ち',
  'ZH-Hans': 'X获胜',
  ar: 'فاز X',
};

async function textsIn(lang) {
  const board = await mount(`lang="${lang}"`);
  await playAll(board, X_WINS);
  const labelled = [
    part(board, 'board'),
    cell(board, 'c3'),
    cell(board, 'a1'),
    part(board, 'close'),
    modal(board).shadowRoot.querySelector('[role]'),
  ];
  const written = ['status', 'new-game', 'undo', 'redo', 'hint', 'play-again'].map((name) =>
    part(board, name).textContent.trim(),
  );
  return [
    ...written,
    spoken(board),
    ...labelled.map((element) => element.getAttribute('aria-label')),
  ];
}

describe('language', () => {
  for (const [lang, wins] of Object.entries(WINS)) {
    it(`follows ${lang}, in screen-reader texts too`, async () => {
      const texts = await textsIn(lang);
      const english = await textsIn('en');
      expect(texts[0]).to.equal(wins);
      expect(texts.join()).not.to.match(/[{}]|undefined/);
      expect(texts.filter((text) => english.includes(text))).to.have.length(
        lang === 'en' ? texts.length : 0,
      );
    });
  }

  it('falls back to English, and says so to a screen reader', async () => {
    for (const lang of ['sw', 'constructor', '']) {
      const { board } = await mountPage(
        `<div lang="fr"><tic-tac-toe lang="${lang}"></tic-tac-toe></div>`,
      );
      expect([statusText(board), part(board, 'status').closest('[lang]').lang]).to.deep.equal([
        'X’s turn',
        'en',
      ]);
    }
  });

  it('follows the nearest ancestor through shadow roots, live', async () => {
    const { page } = await mountPage('');
    const root = page.attachShadow({ mode: 'open' });
    root.innerHTML = `<p><tic-tac-toe moves="${X_WINS}"></tic-tac-toe></p>`;
    const board = root.querySelector('tic-tac-toe');
    for (const [element, lang] of [
      [page, 'es'],
      [root.firstChild, 'de'],
      [board, 'ja'],
    ]) {
      await board.settled;
      element.lang = lang;
      await board.settled;
      expect(statusText(board)).to.equal(WINS[lang]);
    }
    expect(cell(board, 'c3').getAttribute('aria-label')).to.equal('c3、空き');
  });

  it('follows a move to another part of the page', async () => {
    const { page, board } = await mountPage(
      `<p lang="fr"></p><tic-tac-toe moves="${X_WINS}"></tic-tac-toe>`,
    );
    page.firstChild.append(board);
    await board.settled;
    expect(statusText(board)).to.equal(WINS.fr);
  });

  it('lets messages override some texts and leave the rest', async () => {
    const board = await mount('lang="es"');
    board.messages = { turn: '¡Vamos, {name}!', undo: undefined };
    await board.settled;
    expect([statusText(board), part(board, 'undo').textContent.trim()]).to.deep.equal([
      '¡Vamos, X!',
      'Deshacer',
    ]);
  });

  it('keeps updating after a page translator has swapped its text nodes', async () => {
    const board = await mount();
    await playAll(board, X_WINS);
    for (const root of [board.shadowRoot, modal(board).shadowRoot]) {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const texts = [];
      while (walker.nextNode()) if (walker.currentNode.data.trim()) texts.push(walker.currentNode);
      for (const text of texts) {
        text.replaceWith(Object.assign(document.createElement('font'), { textContent: '~' }));
      }
    }
    Object.assign(board, { lang: 'fr' }).reset({ score: true });
    await board.settled;
    const shown = [
      statusText(board),
      part(board, 'undo').textContent.trim(),
      part(board, 'score').querySelector('b').textContent,
    ];
    expect(shown).to.deep.equal(['X joue', 'Annuler', '0']);
  });

  it('names a misspelt key of messages', async () => {
    const board = await mount();
    const events = record(board);
    board.messages = { wins: '!' };
    await board.settled;
    expect(errorsOf(events)[0].message).to.match(
      /^A key of messages cannot be "wins": use one of turn, /,
    );
  });
});
