import { expect, fixtureSync } from '@open-wc/testing';
import 'tic-tac-toe-element';
import { clickAll, errorsOf, marks, record } from '../support/board.js';
import {
  act,
  createElement as h,
  createRoot,
  StrictMode,
  useState,
} from '../support/react.bundle.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

async function start(App, props) {
  const container = fixtureSync('<div></div>');
  const events = record(container);
  const root = createRoot(container);
  const render = async (props) => {
    await act(async () => root.render(h(StrictMode, null, h(App, props))));
    await container.firstChild.settled;
  };
  await render(props);
  return { board: container.firstChild, render, events };
}

describe('React 19, in StrictMode', () => {
  const Game = (props) => h('tic-tac-toe', props);

  it('passes settings as props, and takes them away', async () => {
    const { board, render, events } = await start(Game, {
      moves: ['e5'],
      inARow: 5,
      size: 6,
      'x-name': 'Red',
      disabled: true,
    });
    expect(board).to.deep.include({
      moves: ['e5'],
      inARow: 5,
      size: 6,
      xName: 'Red',
      disabled: true,
    });
    await render({});
    expect(board).to.deep.include({ moves: [], inARow: 3, size: 3, xName: null, disabled: false });
    expect(errorsOf(events)).to.deep.equal([]);
  });

  it('hears each event once, and keeps the game through a re-render', async () => {
    const squares = [];
    const props = () => ({
      size: 4,
      moves: 'a1',
      messages: { tie: 'Even' },
      'onplayer-move': ({ detail }) => squares.push(detail.square),
    });
    const { board, render } = await start(Game, props());
    board.play('b2');
    await render({ ...props(), className: 'again' });
    board.play('c3');
    expect([squares, board.moves]).to.deep.equal([
      ['b2', 'c3'],
      ['a1', 'b2', 'c3'],
    ]);
  });

  it('feeds moves back from game-change without a loop or a lost redo', async () => {
    function Controlled() {
      const [moves, setMoves] = useState([]);
      return h('tic-tac-toe', {
        moves,
        'ongame-change': ({ detail }) => setMoves([...detail.game.moves]),
      });
    }
    const { board, events } = await start(Controlled);
    for (const step of [
      () => board.play('b2'),
      () => board.play('a1'),
      () => board.undo(),
      () => board.redo(),
    ]) {
      await act(async () => step());
      await board.settled;
    }
    expect(marks(board)).to.deep.equal({ b2: 'x', a1: 'o' });
    expect(events.filter(({ type }) => type === 'game-change')).to.have.length(4);
  });

  for (const name of ['game', 'score', 'thinking', 'actor', 'settled']) {
    it(`refuses a prop named ${name} once, and plays on`, async () => {
      const { board, render, events } = await start(Game, { [name]: { id: 1 } });
      await render({ [name]: { id: 2 } });
      await render({});
      expect(errorsOf(events).map(({ message }) => message)).to.deep.equal([
        `${name} cannot be set to {"id":1}: it is read-only.`,
      ]);
      expect(board.play('b2').moves).to.deep.equal(['b2']);
    });
  }

  it('plays on with props named like its methods, or like anything inside it', async () => {
    const names = [
      'play',
      'undo',
      'reset',
      'hint',
      'session',
      'settings',
      'change',
      'machine',
      'stage',
    ];
    const { board } = await start(Game, Object.fromEntries(names.map((name) => [name, 'mine'])));
    await clickAll(board, ['new-game', 'b2', 'a1', 'undo', 'hint']);
    expect(marks(board)).to.deep.equal({ b2: 'x' });
  });
});
