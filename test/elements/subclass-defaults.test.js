import { defineCE, expect, fixtureSync } from '@open-wc/testing';
import { TicTacToe } from 'tic-tac-toe-element';
import { cells, clickAll, errorsOf, playAll, press, record, X_WINS } from '../support/board.js';

const decorated = async (kind) => (await import(`/decorated-${kind}.js`)).Decorated;

const WAYS = {
  'its constructor': class extends TicTacToe {
    constructor() {
      super();
      this.size = 15;
      this.computer = 'o';
    }
  },
  'a declaration and its constructor': class extends TicTacToe {
    static properties = { size: { type: Number }, computer: { useDefault: true } };
    constructor() {
      super();
      Object.assign(this, { size: 15, computer: 'o' });
    }
  },
  'a class field': class extends TicTacToe {
    size = 15;
    computer = 'o';
  },
  'a standard decorator': await decorated('standard'),
  'an experimental decorator on a field': await decorated('fields'),
  'an experimental decorator on an accessor': await decorated('experimental'),
};

let count = 0;

describe('a subclass’s default', () => {
  for (const [way, Class] of Object.entries(WAYS)) {
    it(`works from ${way}, and gives way to attributes and properties`, async () => {
      const tag = `defaulted-${count++}`;
      const page = fixtureSync(
        `<div><${tag}></${tag}><${tag} size="4"></${tag}><${tag}></${tag}></div>`,
      );
      const events = record(page);
      page.lastChild.size = 5;
      customElements.define(tag, Class);
      page.append(document.createElement(tag), Object.assign(new Class(), { size: 6 }));
      page.insertAdjacentHTML('beforeend', `<${tag} size="7"></${tag}>`);
      const boards = [...page.children];
      const sides = async () => {
        await Promise.all(boards.map((board) => board.settled));
        return boards.map((board) => Math.sqrt(cells(board).length));
      };
      expect(await sides()).to.deep.equal([15, 4, 5, 15, 6, 7]);
      expect(boards[3].actor.getSnapshot().context.setup.computer).to.equal('o');

      boards[0].size = 3;
      boards[3].setAttribute('size', '8');
      expect([await sides(), errorsOf(events)]).to.deep.equal([[3, 4, 5, 8, 6, 7], []]);
    });
  }
});

describe('a subclass’s methods', () => {
  it('are what the buttons, the modal and the H key call', async () => {
    const calls = [];
    class Watched extends TicTacToe {}
    for (const name of ['reset', 'undo', 'redo', 'hint', 'review']) {
      Watched.prototype[name] = function () {
        calls.push(name);
        return TicTacToe.prototype[name].call(this);
      };
    }
    const tag = defineCE(Watched);
    const board = fixtureSync(`<${tag} style="width: 320px"></${tag}>`);
    await board.settled;
    await clickAll(board, ['b2', 'hint', 'undo', 'redo', 'new-game', 'undo']);
    expect(board.moves).to.deep.equal(['b2']);
    await clickAll(board, ['a1']);
    await press(board, 'h');
    await playAll(Object.assign(board, { moves: '' }), X_WINS);
    await clickAll(board, ['play-again']);
    await playAll(board, X_WINS);
    await clickAll(board, ['close', 'review']);
    expect(calls.join(' ')).to.equal('hint undo redo reset undo hint reset review');
  });
});
