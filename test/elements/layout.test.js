import { expect } from '@open-wc/testing';
import {
  cell,
  cells,
  clickAll,
  mount,
  mountPage,
  part,
  playAll,
  X_WINS,
} from '../support/board.js';

const box = (element) => element.getBoundingClientRect();

function expectSquareCellsWithin(board, container) {
  const outer = box(container);
  for (const { left, right, width, height } of cells(board).map(box)) {
    expect(width).to.be.above(5).and.closeTo(height, 0.6);
    expect(left).to.be.at.least(outer.left - 0.5);
    expect(right).to.be.at.most(outer.right + 0.5);
  }
}

describe('layout', () => {
  for (const size of ['3', '7x6', '3x19', '19']) {
    it(`fits containers from 200 px up with square cells: size ${size}`, async () => {
      const { page, board } = await mountPage(
        `<tic-tac-toe size="${size}" lang="pt"></tic-tac-toe>`,
      );
      await playAll(board, ['a1', 'b1', 'a2', 'b2', 'a3']);
      for (const width of [200, 280, 375, 700]) {
        page.style.width = `${width}px`;
        expectSquareCellsWithin(board, page);
        expect(page.scrollWidth).to.equal(width);
      }
    });
  }

  for (const width of [200, 420]) {
    it(`shifts nothing as a game is played at ${width} px`, async () => {
      const board = await mount(`style="width: ${width}px" o-name="${'Long '.repeat(20)}"`);
      const layout = () =>
        JSON.stringify([board, part(board, 'board'), part(board, 'undo')].map(box));
      const before = layout();
      for (const square of X_WINS) {
        await playAll(board, [square]);
        expect(layout()).to.equal(before);
      }
    });
  }

  for (const style of [
    'height: 300px',
    'max-height: 250px',
    'width: min-content',
    'height: 600px; display: block',
    'aspect-ratio: 2; display: inline-block; width: 640px',
  ]) {
    it(`stays whole inside a tag with ${style}`, async () => {
      for (const size of ['3', '15', '20x3']) {
        const board = await mount(`size="${size}" style="${style}"`);
        await playAll(board, X_WINS);
        const outer = box(board);
        expect(outer.width).to.be.at.least(200);
        for (const name of ['board', 'score', 'status', 'controls']) {
          const { top, bottom, left, right, height } = box(part(board, name));
          const spare = [
            top - outer.top,
            outer.bottom - bottom,
            left - outer.left,
            outer.right - right,
          ];
          expect(Math.min(...spare, height - 12), `${size} ${name}`).to.be.above(-0.5);
        }
      }
    });
  }

  it('marks the star points, and keeps coordinates readable on the largest board', async () => {
    const stars = cells(await mount('size="15"')).filter(
      (cell) => getComputedStyle(cell, '::after').content !== 'none',
    );
    expect(stars.map(({ square }) => square)).to.deep.equal(['d12', 'l12', 'h8', 'd4', 'l4']);
    const board = await mount('size="20" style="width: 200px"');
    expect(
      parseFloat(getComputedStyle(board.shadowRoot.querySelector('span small')).fontSize),
    ).to.be.at.least(11);
  });

  it('mirrors the arrows of Undo and Redo in Arabic', async () => {
    for (const [attributes, scale] of [
      ['lang="ar" dir="rtl"', '-1 1'],
      ['lang="ar"', '-1 1'],
      ['', 'none'],
    ]) {
      const board = await mount(attributes);
      const scales = ['undo', 'redo'].map(
        (name) => getComputedStyle(part(board, name).querySelector('svg')).scale,
      );
      expect(scales).to.deep.equal([scale, scale]);
    }
  });

  it('shows coordinates on large boards only, in line with the squares', async () => {
    const labels = (board) => [...board.shadowRoot.querySelectorAll('div[aria-hidden] span')];
    expect(labels(await mount('size="5"'))).to.have.length(0);
    const board = await mount('size="7x6"');
    expect(
      labels(board)
        .map(({ textContent }) => textContent)
        .join(''),
    ).to.equal('654321abcdefg');
    const [rank, file, square] = [labels(board)[5], labels(board)[12], cell(board, 'g1')].map(box);
    expect(rank.y + rank.height / 2).to.be.closeTo(square.y + square.height / 2, 1);
    expect(file.x + file.width / 2).to.be.closeTo(square.x + square.width / 2, 1);
  });

  it('draws a stroke through the centres of each winning line', async () => {
    const board = await mount('moves="a1 b1 c1 a2 a3 c2 c3 b3 b2"');
    const strokes = [...part(board, 'line').children];
    const crosses = (stroke, square) => {
      const { x, y, width, height } = box(cell(board, square));
      const [from, to] = [0, stroke.getTotalLength()].map((length) => {
        const point = stroke.getPointAtLength(length);
        return new DOMPoint(point.x, point.y).matrixTransform(stroke.getScreenCTM());
      });
      const along = (x + width / 2 - from.x) / (to.x - from.x);
      return (
        along > 0 && along < 1 && Math.abs(from.y + along * (to.y - from.y) - y - height / 2) < 1
      );
    };
    const squares = cells(board).map(({ square }) => square);
    expect(
      strokes.map((stroke) => squares.filter((square) => crosses(stroke, square))),
    ).to.deep.equal([
      ['c3', 'b2', 'a1'],
      ['a3', 'b2', 'c1'],
    ]);
  });

  it('animates a mark in, and then runs no animation', async () => {
    const board = await mount();
    await playAll(board, X_WINS);
    const roots = [board, ...board.shadowRoot.querySelectorAll('*')].flatMap(
      ({ shadowRoot }) => shadowRoot ?? [],
    );
    const running = () => roots.flatMap((root) => root.getAnimations());
    expect(running()).not.to.have.length(0);
    await Promise.allSettled(running().map(({ finished }) => finished));
    expect(running()).to.have.length(0);
  });
});

describe('a host page', () => {
  const GAME = '<tic-tac-toe></tic-tac-toe>';
  for (const [name, markup] of Object.entries({
    'a flex item': `<div style="display: flex">${GAME}</div>`,
    'a centred flex column': `<div style="display: flex; flex-direction: column; align-items: center">${GAME}</div>`,
    'a grid item': `<div style="display: grid; grid-template-columns: 1fr 100px"><div>${GAME}</div></div>`,
    'a centred grid': `<div style="display: grid; place-items: center">${GAME}</div>`,
    'an inline block': `<span style="display: inline-block">${GAME}</span>`,
    'a table cell': `<table><tr><td>${GAME}</td></tr></table>`,
    'a scaled ancestor': `<div style="transform: scale(0.7)">${GAME}</div>`,
    'right-to-left text': `<div dir="rtl">${GAME}</div>`,
  })) {
    it(`can put it in ${name}`, async () => {
      const { page, board } = await mountPage(markup);
      expect(box(board).width).to.be.at.least(200);
      expectSquareCellsWithin(board, page);
      expect(box(cell(board, 'a1')).x).to.be.below(box(cell(board, 'c1')).x);
      await clickAll(board, X_WINS);
      expect(board.game.winner).to.equal('x');
    });
  }

  it('can put it in a form, which it neither submits nor resets', async () => {
    const { page, board } = await mountPage(`<form method="dialog">${GAME}</form>`);
    const seen = [];
    for (const type of ['submit', 'reset']) page.addEventListener(type, () => seen.push(type));
    await clickAll(board, [...X_WINS, 'play-again', 'b2', 'undo', 'new-game']);
    expect([seen, board.score.x]).to.deep.equal([[], 1]);
  });

  it('can put it in another shadow root, and still hear it', async () => {
    const { page, events } = await mountPage('');
    page.attachShadow({ mode: 'closed' }).append(document.createElement('slot'));
    const inner = page.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    const board = inner.appendChild(document.createElement('tic-tac-toe'));
    await board.settled;
    await clickAll(board, ['b2']);
    expect(events.map(({ type }) => type)).to.include('player-move');
  });

  it('cannot bend it with aggressive global CSS', async () => {
    const layout = (board) =>
      [...board.shadowRoot.querySelectorAll('[part]:not([part=modal])')].map((element) => {
        const outer = box(board);
        const inner = box(element);
        return [inner.x - outer.x, inner.y - outer.y, inner.width, inner.height].map(Math.round);
      });
    const { page, board } = await mountPage('<tic-tac-toe moves="b2"></tic-tac-toe>');
    const before = layout(board);
    page.insertAdjacentHTML(
      'beforeend',
      `<style>
        * { font-size: 40px !important; line-height: 4 !important; letter-spacing: 9px; word-spacing: 2em;
            text-transform: uppercase; text-indent: 3em; white-space: pre; text-align: right; font-style: italic;
            box-sizing: content-box; stroke: red; fill: red; stroke-dasharray: 3; }
        button, svg, p, span, [role] { display: none !important; }
      </style>`,
    );
    expect(layout(board)).to.deep.equal(before);
  });

  it('can hide it, whatever display it has given it', async () => {
    const { board } = await mountPage(
      '<style>tic-tac-toe { display: grid }</style><tic-tac-toe hidden></tic-tac-toe>',
    );
    expect(getComputedStyle(board).display).to.equal('none');
  });
});
