/** @jest-environment jsdom */
/* global expect, jest */
const { TicTacToe, GameError } = require('tic-tac-toe-element');
const rules = require('tic-tac-toe-element/game');
const { ticTacToeMachine } = require('tic-tac-toe-element/machine');
require('tic-tac-toe-element/dist/tic-tac-toe.js');
const { act, createElement } = require('react');
const { createRoot } = require('react-dom/client');

test('every entry loads, as one copy, and a game is played to a win', async () => {
  const board = document.body.appendChild(new TicTacToe());
  for (const square of ['a1', 'b1', 'a2', 'b2', 'a3']) board.play(square);
  await board.settled;
  expect(board.shadowRoot.querySelector('[part=status]').textContent).toBe('X wins');
  expect([GameError, board.actor.logic]).toEqual([rules.GameError, ticTacToeMachine]);
});

test.each(['useRealTimers', 'useFakeTimers'])('hard replies and hints with %s', async (timers) => {
  jest[timers]();
  document.body.innerHTML = '<tic-tac-toe size="5" computer level="hard" delay="0" seed="1">';
  const board = document.body.firstChild;
  board.play('b2');
  await board.settled;
  expect(board.moves).toHaveLength(2);
  const hint = board.hint();
  board.reset();
  await expect(hint).rejects.toMatchObject({ name: 'AbortError' });
  jest.useRealTimers();
});

test('React 18 turns a flag off with false', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const container = document.body.appendChild(document.createElement('div'));
  const game = createElement('tic-tac-toe', { disabled: false, 'no-modal': true });
  await act(async () => createRoot(container).render(game));
  expect(container.firstChild.getAttribute('disabled')).toBe('false');
  expect(container.firstChild).toMatchObject({ disabled: false, noModal: true });
});
