import { expect } from '@open-wc/testing';
import {
  cell,
  clickAll,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  X_WINS,
} from '../support/board.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const { cssParts, cssProperties } = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .find(({ tagName }) => tagName === 'tic-tac-toe');

const COLOUR = 'rgb(1, 2, 3)';
const IMAGE = `linear-gradient(${COLOUR}, ${COLOUR})`;
const markIn = (board, square) => cell(board, square).shadowRoot.querySelector('svg');

/** For each custom property: a value, and the element and style in which it should turn up. */
const EFFECTS = {
  '--ttt-x-color': [COLOUR, (board) => markIn(board, 'a1'), 'stroke'],
  '--ttt-o-color': [COLOUR, (board) => markIn(board, 'b1'), 'stroke'],
  '--ttt-x-image': [IMAGE, (board) => markIn(board, 'a1'), 'backgroundImage'],
  '--ttt-o-image': [IMAGE, (board) => markIn(board, 'b1'), 'backgroundImage'],
  '--ttt-board-background': [COLOUR, (board) => part(board, 'board'), 'backgroundColor'],
  '--ttt-line-color': [COLOUR, (board) => part(board, 'grid'), 'stroke'],
  '--ttt-accent-color': [COLOUR, (board) => part(board, 'cell-hinted'), 'outlineColor'],
  '--ttt-cell-background': [COLOUR, (board) => cell(board, 'c3'), 'backgroundColor'],
  '--ttt-modal-background': [COLOUR, modal, 'backgroundColor'],
  '--ttt-modal-color': [COLOUR, modal, 'color'],
  '--ttt-gap': ['17px', (board) => part(board, 'board'), 'rowGap'],
  '--ttt-radius': ['17px', (board) => cell(board, 'c3'), 'borderTopLeftRadius'],
  '--ttt-stroke-width': ['17px', (board) => markIn(board, 'a1'), 'strokeWidth'],
  '--ttt-duration': ['17s', (board) => markIn(board, 'b1').firstElementChild, 'animationDuration'],
  '--ttt-max-width': ['217px', (board) => part(board, 'board'), 'width'],
};

describe('a theme', () => {
  for (const { name } of cssProperties) {
    it(`can set ${name} on an ancestor`, async () => {
      const [value, find, style] = EFFECTS[name];
      const board = await mount('moves="a1 b1 a2 b2"');
      board.parentNode.style.setProperty(name, value);
      if (name === '--ttt-line-color') board.look = 'stones';
      await board.hint();
      if (name.includes('modal')) board.play('a3');
      await board.settled;
      expect(getComputedStyle(find(board))[style]).to.equal(value);
    });
  }

  for (const { name } of cssParts) {
    it(`can style ::part(${name})`, async () => {
      const { board } = await mountPage(
        `<style>tic-tac-toe::part(${name}) { background: ${COLOUR} }</style><tic-tac-toe confirm="always"></tic-tac-toe>`,
      );
      if (name === 'cell-hinted') await board.hint();
      else if (name === 'cell-preview') await clickAll(board, ['b2']);
      else if (name === 'cell-forbidden')
        Object.assign(board, { size: 15, rule: 'renju', moves: 'f8 a1 g8 a3 h6 a5 h7 a7' });
      else if (name === 'grid') board.size = 15;
      else if (/^(highlight|arrow)$/.test(name)) board.highlights = 'b2 a1>c3';
      else await playAll(board, X_WINS);
      if (/^(moves?|previous|next|try-again|show-win|close-review)$/.test(name))
        await board.review();
      await board.settled;
      expect(getComputedStyle(part(board, name)).backgroundColor).to.equal(COLOUR);
    });
  }
});
