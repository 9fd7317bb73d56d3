import { expect } from '@open-wc/testing';
import {
  cell,
  clickAll,
  errorsOf,
  marks,
  modal,
  mount,
  mountPage,
  part,
  playAll,
  record,
  statusText,
} from '../support/board.js';

const START = { a3: 'x', b3: 'o', b2: 'x', c1: 'o' };
const POSITION = 'position="xo./.x./..o"';

describe('position', () => {
  beforeEach(() => localStorage.clear());

  it('is where Undo stops, and where Play again and a review go back to', async () => {
    const board = await mount(`${POSITION} moves="a1"`);
    expect([board.undo(), board.undo(), board.moves]).to.deep.equal([true, false, []]);
    await clickAll(board, ['a1', 'c3', 'a2', 'play-again']);
    expect([marks(board), board.score.x]).to.deep.equal([START, 1]);
    await playAll(board, ['b1']);
    expect((await board.review())[0]).to.include({ move: 0, kind: 'missed-win' });
    await board.settled;
    await clickAll(board, ['try-again']);
    expect(marks(board)).to.deep.equal(START);
  });

  it('starts a new game and keeps the score, and brings its size and its first mover with it', async () => {
    const board = await mount('moves="a1 b1 a2 b2"');
    await playAll(board, ['a3']);
    const events = record(board);
    const seen = [];
    for (const position of ['x.../..../..../....', '...../...../.....', 'o../.../...', null]) {
      await Object.assign(board, { position }).settled;
      seen.push([board.size, board.game.currentPlayer, board.position]);
    }
    expect(seen).to.deep.equal([
      [4, 'o', 'x.../..../..../....'],
      ['5x3', 'x', null],
      [3, 'x', 'o../.../...'],
      [3, 'x', null],
    ]);
    expect([board.score.x, errorsOf(events), board.hasAttribute('size')]).to.deep.equal([
      1,
      [],
      false,
    ]);
    await Object.assign(board, { position: 'x../.../...', first: 'x' }).settled;
    expect(board.game.currentPlayer).to.equal('x');
    await Object.assign(board, { first: null }).settled;
    expect([board.game.currentPlayer, board.first]).to.deep.equal(['o', 'o']);
  });

  it('keeps the game for the position already held, and when other settings change', async () => {
    const board = await mount('position="x: h8, o: h9 i9" size="15" moves="a1"');
    const { game } = board;
    await Object.assign(board, { position: 'o: i9 h9 x: h8', level: 'easy' }).settled;
    await Object.assign(board, { seed: 1 }).settled;
    expect(board.game).to.equal(game);
  });

  for (const change of [
    { size: 4 },
    { position: 'xo/..' },
    { position: 'xxx/ooo/...' },
    { position: 'x.../..../..../....', size: 3 },
  ]) {
    it(`refuses ${JSON.stringify(change)} once, and loses nothing`, async () => {
      const board = await mount(`${POSITION} moves="a1"`);
      const { game } = board;
      const events = record(board);
      await Object.assign(board, change).settled;
      expect([board.game === game, errorsOf(events).map(({ code }) => code)]).to.deep.equal([
        true,
        ['bad-setting'],
      ]);
    });
  }

  it('with a line is a won game that scores nothing', async () => {
    const board = await mount('position="ooo/xx./..."');
    expect([statusText(board), board.game.line, board.score.o, modal(board).open]).to.deep.equal([
      'O wins',
      ['a3', 'b3', 'c3'],
      0,
      false,
    ]);
  });

  it('is played from by the computer, and hinted at', async () => {
    const board = await mount('position="xx./.o./..." computer delay="0" level="hard" seed="1"');
    expect([board.moves, await board.hint()]).to.deep.equal([['c3'], 'a1']);
  });

  it('is saved as version 3, and never mixed with another position under the same key', async () => {
    const open = async (attributes, square) => {
      const board = await mount(`${attributes} storage-key="game"`);
      const { moves } = board;
      await playAll(board, moves.length > 0 ? [] : [square]);
      board.remove();
      return moves;
    };
    const seen = [
      await open(POSITION, 'a1'),
      await open('', 'b2'),
      await open(POSITION),
      await open(''),
    ];
    expect(seen).to.deep.equal([[], [], ['a1'], ['b2']]);
    expect(JSON.parse(localStorage.game)).to.include({ version: 3, position: 'xo./.x./..o' });
  });
});

describe('engine', () => {
  async function mountWith(engine) {
    const { board, events } = await mountPage(
      '<tic-tac-toe computer delay="0" seed="1"></tic-tac-toe>',
    );
    return { board: Object.assign(board, { engine }), events };
  }

  it('plays the computer’s moves, but gives no hints', async () => {
    const { board } = await mountWith((game) => game.board.flat().indexOf(null));
    await clickAll(board, ['a1', 'b1']);
    expect([board.moves, await board.hint()]).to.deep.equal([['a1', 'a3', 'b1', 'b3'], 'c1']);
    await Object.assign(board, { engine: null, level: 'hard' }).settled;
    await playAll(board, ['a2']);
    expect(board.game.winner).to.equal('o');
  });

  for (const [name, engine] of Object.entries({
    throws: () => {
      throw new Error('no');
    },
    rejects: () => Promise.reject(undefined),
    'gives a taken square': async () => 'b2',
    'gives nothing': () => {},
  })) {
    it(`loses nothing if it ${name}`, async () => {
      const { board, events } = await mountWith(engine);
      await clickAll(board, ['b2', 'a1']);
      expect([board.moves, errorsOf(events).map(({ code }) => code)]).to.deep.equal([
        ['b2', 'a1'],
        ['failed'],
      ]);
    });
  }

  for (const button of ['undo', 'new-game']) {
    it(`is aborted by ${button} if it hangs, and its late answer is dropped`, async () => {
      let onAsked;
      const asked = new Promise((resolve) => (onAsked = resolve));
      const { board, events } = await mountWith(
        (_, { signal }) => new Promise((answer) => onAsked({ signal, answer })),
      );
      board.play('b2');
      const { signal, answer } = await asked;
      await clickAll(board, [button]);
      answer('a1');
      await board.settled;
      expect([signal.aborted, board.moves, errorsOf(events)]).to.deep.equal([true, [], []]);
    });
  }

  it('has to be a function', async () => {
    const { board, events } = await mountWith('stockfish');
    await board.settled;
    expect([board.engine, errorsOf(events)[0].code]).to.deep.equal([null, 'bad-setting']);
  });
});

describe('highlights', () => {
  it('are drawn and spoken, take no presses, and name one that is off the board once', async () => {
    const { board, events } = await mountPage(
      '<tic-tac-toe lang="es" highlights="b2:gold a1>c3 d4"></tic-tac-toe>',
    );
    expect([
      getComputedStyle(part(board, 'highlight')).color,
      cell(board, 'a1').ariaLabel,
    ]).to.deep.equal(['rgb(255, 215, 0)', 'a1, vacía, flecha hacia c3']);
    await clickAll(board, ['b2']);
    expect([board.moves, errorsOf(events).length]).to.deep.equal([['b2'], 1]);
    await Object.assign(board, { highlights: null }).settled;
    expect(part(board, 'arrow')).to.equal(null);
  });
});
