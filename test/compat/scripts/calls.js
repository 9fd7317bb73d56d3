// Seeded scripts of calls. Each returns a line for every step: the call, its result, and what followed.
// The recordings were made with these scripts, so a change here needs every release recorded again.
import { randomMove, seeded } from '../../support/reference.js';

export const SEEDS = [1, 2, 3, 4, 5, 6];
const STEPS = 80;

const EVENTS = ['before-move', 'player-move', 'player-win', 'tie', 'game-change', 'game-error'];

const VALUES = {
  size: [3, 4, '4x3', ' 5 ', 2, 'big', null],
  inARow: [3, 4, '3', 9, null],
  first: ['x', 'O', 'alternate', 'me', null],
  moves: ['b2', 'a1 b1 a2 b2', ['a1', 4], 'a1 b1 a2 b2 a3', 'b2 b2', '', null],
  computer: ['o', 'x', '', true, false, 'yes', null, null],
  level: ['easy', 'medium', 'expert', null],
  xName: ['Red', 7, ' ', {}, null],
  oName: ['Blue', null],
  disabled: [true, false, false, null],
  noModal: [true, false, null],
  storageKey: ['one', 'two', null],
  messages: [{ turn: 'Go, {name}' }, { wins: '!' }, 'text', null],
};

const show = (value) =>
  JSON.stringify(value, (_, item) => {
    if (item instanceof Error) return item.code ?? item.name;
    if (!item?.board) return item;
    const { columns, rows, inARow, first, moves, status } = item;
    return `${columns}x${rows}/${inARow}/${first} ${moves.join('')} ${status}`;
  })?.replaceAll('"', '');

async function outcome(action) {
  try {
    return show(await action());
  } catch (error) {
    return `throws ${show(error)}`;
  }
}

export async function tagScript(seed) {
  localStorage.clear();
  const random = seeded(seed);
  const oneOf = (values) => values[random(values.length)];
  const board = Object.assign(document.createElement('tic-tac-toe'), { seed, delay: 0 });
  await document.body.appendChild(board).settled;

  const heard = [];
  for (const type of EVENTS) {
    board.addEventListener(type, ({ detail }) => heard.push(type + show(detail)));
  }
  const find = (selector) => board.shadowRoot.querySelector(selector);
  const square = () => (random(8) && board.game.currentPlayer ? randomMove(board.game, random) : 0);
  const settings = () =>
    Object.fromEntries(
      Array.from({ length: 1 + random(3) }, () => oneOf(Object.keys(VALUES))).map((name) => [
        name,
        oneOf(VALUES[name]),
      ]),
    );
  const steps = [
    ...Array(6).fill(['play', square, (at) => board.play(at)]),
    ...Array(3).fill(['click', square, (at) => find(`[square="${at || 'a1'}"]`).click()]),
    ...Array(4).fill(['set', settings, (values) => void Object.assign(board, values)]),
    ['send', square, (at) => board.actor.send({ type: 'play', square: at })],
    ['undo', () => null, () => board.undo()],
    ['redo', () => null, () => board.redo()],
    ['reset', () => ({ score: random(3) === 0 }), (options) => board.reset(options)],
    ['hint', () => null, () => board.hint().then((at) => typeof at)],
    ['move', () => null, () => void document.body.append(board)],
  ];

  const lines = [];
  for (let count = 0; count < STEPS; count++) {
    const [name, argumentFor, call] = oneOf(steps);
    const argument = argumentFor();
    let atOnce;
    const result = await outcome(() => {
      try {
        return call(argument);
      } finally {
        atOnce = heard.splice(0);
      }
    });
    await board.settled;
    const state = [
      board.game,
      board.score,
      board.actor.getSnapshot().value,
      Object.keys(VALUES).map((setting) => board[setting]),
      [...board.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
      find('[part~=status]').textContent,
      find('tic-tac-toe-modal').open,
      board.storageKey && JSON.parse(localStorage.getItem(board.storageKey)),
    ];
    lines.push(
      `${name}(${show(argument)}) → ${result} [${atOnce}] [${heard.splice(0)}] ${show(state)}`,
    );
  }
  board.remove();
  return lines;
}

export async function machineScript(seed, { ticTacToeMachine, createGame, createActor, waitFor }) {
  const random = seeded(seed);
  const oneOf = (values) => values[random(values.length)];
  const input = { seed, delay: 0, size: oneOf([3, 3, '4x3']), first: oneOf(['x', 'alternate']) };
  const actor = createActor(ticTacToeMachine, { input }).start();
  const emitted = [];
  actor.on('moved', (event) => emitted.push(show(event)));

  const play = () => {
    const { game } = actor.getSnapshot().context;
    const square = random(8) && game.currentPlayer ? randomMove(game, random) : 'z9';
    return { type: 'play', square, source: oneOf([undefined, 'person']) };
  };
  const configure = () => {
    const name = oneOf(['computer', 'level', 'first']);
    const values = { computer: [null, null, 'x', 'o'], level: ['easy', null], first: ['x', 'o'] };
    return { type: 'configure', setup: { [name]: oneOf(values[name]) } };
  };
  const load = () => {
    const game = createGame({ size: oneOf([3, 4]), moves: oneOf(['b2', 'a1 b1 a2 b2']) });
    const match = { game, undone: ['a3'], score: { x: 2, o: 1, tie: 0 }, counts: random(2) === 0 };
    return { type: 'load', match };
  };
  const events = [
    ...Array(9).fill(play),
    ...['undo', 'redo', 'dismiss'].map((type) => () => ({ type })),
    () => ({ type: 'reset', score: random(3) === 0 }),
    configure,
    configure,
    load,
  ];

  const lines = [];
  for (let count = 0; count < STEPS; count++) {
    const event = oneOf(events)();
    const can = actor.getSnapshot().can(event);
    actor.send(event);
    const atOnce = actor.getSnapshot().value;
    const { value, tags, context } = await waitFor(
      actor,
      (snapshot) => !snapshot.matches({ playing: 'computerTurn' }),
    );
    const { game, undone, score, counts, setup } = context;
    const { first, computer, level, delay } = setup;
    const state = [value, [...tags], game, undone, score, counts, first, computer, level, delay];
    lines.push(`${show(event)} ${can} → ${show(atOnce)} [${emitted.splice(0)}] ${show(state)}`);
  }
  actor.stop();
  return lines;
}
