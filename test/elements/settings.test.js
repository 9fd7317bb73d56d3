import { expect } from '@open-wc/testing';
import {
  errorsOf,
  mount,
  mountPage,
  part,
  playAll,
  record,
  statusText,
  typesOf,
  withReplaced,
  X_WINS,
} from '../support/board.js';

const DEFAULTS = {
  size: 3,
  inARow: 3,
  first: 'x',
  moves: [],
  computer: null,
  level: 'medium',
  strength: null,
  confirm: 'never',
  sound: false,
  numbers: false,
  delay: 400,
  seed: null,
  xName: null,
  oName: null,
  disabled: false,
  noModal: false,
  storageKey: null,
  messages: null,
};
const ALL =
  'size=" 7 × 6 " in-a-row="4" first=" O" moves="d1" computer="O " level="HARD" delay="5" seed="-3" x-name="Red" o-name="Blue" disabled no-modal';

const settingsOf = (board) =>
  Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, board[name]]));

const orders = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item) =>
        orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

describe('settings', () => {
  it('have their defaults', async () => {
    expect(settingsOf(await mount())).to.deep.equal(DEFAULTS);
  });

  it('are read from attributes, whatever their case and outer spaces', async () => {
    expect(settingsOf(await mount(ALL))).to.deep.equal({
      ...DEFAULTS,
      size: '7x6',
      inARow: 4,
      first: 'o',
      moves: ['d1'],
      computer: 'o',
      level: 'hard',
      delay: 5,
      seed: -3,
      xName: 'Red',
      oName: 'Blue',
      disabled: true,
      noModal: true,
    });
  });

  it('go back to their defaults on null, undefined or a removed attribute', async () => {
    for (const nothing of [null, undefined]) {
      const board = await mount(ALL);
      for (const name of Object.keys(DEFAULTS)) board[name] = nothing;
      expect(settingsOf(board)).to.deep.equal(DEFAULTS);
    }
    const board = await mount(ALL);
    for (const name of board.getAttributeNames()) board.removeAttribute(name);
    expect(settingsOf(board)).to.deep.equal(DEFAULTS);
  });

  it('apply together in any order, connected or not, even if read in between', async () => {
    const values = { size: 15, inARow: 6, first: 'o', moves: 'h8 a1' };
    for (const order of orders(Object.keys(values))) {
      for (const board of [await mount(), document.createElement('tic-tac-toe')]) {
        const events = record(board);
        for (const name of order) {
          board[name] = values[name];
          settingsOf(board);
        }
        expect(board.game).to.deep.include({
          columns: 15,
          inARow: 6,
          first: 'o',
          moves: ['h8', 'a1'],
        });
        await board.settled;
        expect(typesOf(events)).to.deep.equal(['game-change']);
      }
    }
  });

  it('start a new game for size, in-a-row and first, and keep the score', async () => {
    for (const change of [{ size: 5 }, { inARow: 4 }, { first: 'o' }]) {
      const board = await mount('size="4" in-a-row="3"');
      await playAll(board, X_WINS);
      Object.assign(board, change);
      expect([board.game.moves, board.score.x]).to.deep.equal([[], 1]);
    }
  });

  it('keep the game going for the others, and for a value already held', async () => {
    const board = await mount('moves="b2"');
    await playAll(board, ['a1', 'c3']);
    board.undo();
    const { game } = board;
    const events = record(board);
    Object.assign(board, {
      computer: 'o',
      level: 'easy',
      delay: 1,
      seed: 1,
      xName: 'A',
      noModal: true,
      lang: 'fr',
    });
    Object.assign(board, { size: '3x3', inARow: '3', first: 'X', moves: 'B2,A1' });
    await board.settled;
    board.setAttribute('moves', 'b2');
    await board.settled;
    expect(board.game).to.equal(game);
    expect(events).to.deep.equal([]);
    expect(board.redo()).to.equal(true);
  });

  it('are seen by any read, which neither dispatches nor saves', async () => {
    localStorage.clear();
    for (const name of [
      ...Object.keys(DEFAULTS),
      'game',
      'score',
      'thinking',
      'actor',
      'settled',
    ]) {
      const board = await mount();
      const events = record(board);
      Object.assign(board, { size: 4, level: 'expert', moves: 'd4', storageKey: name });
      expect(board[name]).not.to.equal(undefined);
      expect([board.game.moves, events, localStorage.getItem(name)], name).to.deep.equal([
        ['d4'],
        [],
        null,
      ]);
      await board.settled;
      expect(typesOf(events)).to.deep.equal(['game-error', 'game-change']);
      expect(JSON.parse(localStorage.getItem(name)).moves).to.deep.equal(['d4']);
    }
  });

  it('take a flag whose text is false to be off', async () => {
    const board = await mount('disabled="false" no-modal=" FALSE "');
    expect(board).to.include({ disabled: false, noModal: false });
    Object.assign(board, { disabled: true, noModal: 'true' });
    expect(board.cloneNode()).to.include({ disabled: true, noModal: true });
    Object.assign(board, { disabled: 'false', noModal: 'false' });
    expect(board).to.include({ disabled: false, noModal: false });
  });

  it('show up as attributes, so a clone has them', async () => {
    const board = Object.assign(await mount(), { size: 4, computer: 'x', noModal: true });
    expect(board.cloneNode()).to.include({ size: 4, computer: 'x', noModal: true });
  });

  it('do not share an array with the page', async () => {
    const board = await mount();
    const moves = ['b2'];
    board.moves = moves;
    await board.settled;
    moves.push('a1');
    board.moves.push('c3');
    expect(board.game.moves).to.deep.equal(['b2']);
  });

  it('show markup in names and messages as text', async () => {
    const board = await mount('x-name="<img src=x> $& {square}"');
    board.messages = { turn: '<b>{name}</b>', undo: '<i>' };
    await board.settled;
    expect(statusText(board)).to.equal('<b><img src=x> $& {square}</b>');
    expect(part(board, 'undo').textContent.trim()).to.equal('<i>');
    expect(board.shadowRoot.querySelector('img, i')).to.equal(null);
  });
});

describe('a bad setting', () => {
  const loop = {};
  loop.self = loop;
  const cases = [
    [
      'size',
      '1e9',
      'bad-setting',
      'size cannot be "1e9": use 3 to 20, or columns by rows like 7x6.',
    ],
    [
      'size',
      3,
      'bad-setting',
      'size cannot be 3: use a side of 4 or more, or a shorter in-a-row than 4.',
    ],
    [
      'size',
      Symbol('big'),
      'bad-setting',
      'size cannot be Symbol(big): use 3 to 20, or columns by rows like 7x6.',
    ],
    ['inARow', 6, 'bad-setting', 'in-a-row cannot be 6: use 3 to 5 on a 5x5 board.'],
    ['first', 'me', 'bad-setting', 'first cannot be "me": use x, o or alternate.'],
    ['computer', 'yes', 'bad-setting', 'computer cannot be "yes": use x, o or both.'],
    ['level', loop, 'bad-setting', 'level cannot be (an object): use easy, medium or hard.'],
    ['strength', 11, 'bad-setting', 'strength cannot be 11: use a whole number from 1 to 10.'],
    ['confirm', true, 'bad-setting', 'confirm cannot be true: use always, small or never.'],
    ['delay', -1, 'bad-setting', 'delay cannot be -1: use milliseconds, from 0 to 2147483647.'],
    ['seed', NaN, 'bad-setting', 'seed cannot be NaN: use an integer of up to 15 digits.'],
    ['xName', {}, 'bad-setting', 'x-name cannot be {}: use text of up to 10000 characters.'],
    ['messages', { win: 1 }, 'bad-setting', 'messages.win cannot be 1: use text.'],
    [
      'messages',
      new Map([['win', '!']]),
      'bad-setting',
      'messages cannot be (Map): use an object like { win: "{name} wins" }.',
    ],
    [
      'messages',
      Promise.resolve({}),
      'bad-setting',
      'messages cannot be (Promise): use an object like { win: "{name} wins" }.',
    ],
    [
      'messages',
      { win: '!'.repeat(2e6) },
      'bad-setting',
      `messages.win cannot be "${'!'.repeat(40)}…": use text of up to 10000 characters.`,
    ],
    [
      'moves',
      'a1 c3 f6',
      'off-board',
      'Move 3 in moves: "f6" is off the board: squares run from a1 to e5.',
    ],
    [
      'moves',
      'a1'.repeat(5e6),
      'too-long',
      'moves is too long: it has 10000000 characters, and the limit is 10000.',
    ],
  ];
  for (const [name, value, code, message] of cases) {
    it(`changes nothing, and reports once: ${message}`, async () => {
      const board = await mount('size="5" in-a-row="4" level="easy" delay="7" moves="b2"');
      const before = [board.game, settingsOf(board)];
      const events = record(board);
      const warnings = [];
      await withReplaced(console, { warn: (text) => warnings.push(text) }, () => {
        board[name] = value;
        return board.settled;
      });
      expect([board.game, settingsOf(board)]).to.deep.equal(before);
      expect(typesOf(events)).to.deep.equal(['game-error']);
      expect(errorsOf(events)[0]).to.include({ code, message });
      expect(warnings).to.deep.equal([`<tic-tac-toe>: ${message}`]);
    });
  }

  it('is refused even if reading it throws, and the game plays on', async () => {
    const board = await mount();
    const events = record(board);
    const { proxy, revoke } = Proxy.revocable([], {});
    revoke();
    Object.assign(board, {
      moves: proxy,
      messages: {
        get win() {
          throw new Error('no');
        },
      },
    });
    await playAll(board, ['b2']);
    expect(errorsOf(events).map(({ code }) => code)).to.deep.equal(['bad-setting', 'bad-setting']);
    expect(board.moves).to.deep.equal(['b2']);
  });

  it('in markup is reported to the page, and the good ones still apply', async () => {
    const { board, events } = await mountPage(
      '<tic-tac-toe size="4" in-a-row="9" first="o"></tic-tac-toe>',
    );
    expect(errorsOf(events)).to.have.length(1);
    expect(board.game).to.include({ columns: 4, inARow: 4, first: 'o' });
  });

  for (const markup of ['moves=“b2 a1”', 'x-name=“Ann Lee”']) {
    it(`in a word processor’s quotes is reported once: ${markup}`, async () => {
      const { board, events } = await mountPage(`<tic-tac-toe ${markup}></tic-tac-toe>`);
      expect([board.moves, errorsOf(events).length]).to.deep.equal([[], 1]);
      expect(errorsOf(events)[0].message).to.match(/is cut short at .* only straight quotes/);
    });
  }

  it('is reported without a read, while off the page', async () => {
    const board = Object.assign(document.createElement('tic-tac-toe'), { level: 'expert' });
    const { detail } = await new Promise((resolve) =>
      board.addEventListener('game-error', resolve),
    );
    expect(detail.error.code).to.equal('bad-setting');
  });
});
