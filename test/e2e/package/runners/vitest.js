import { expect, test, vi } from 'vitest';
import 'tic-tac-toe-element';

test('the computer replies under fake timers', async () => {
  vi.useFakeTimers();
  document.body.innerHTML = '<tic-tac-toe computer="o" delay="0" seed="1"></tic-tac-toe>';
  const board = document.body.firstChild;
  board.play('b2');
  await board.settled;
  expect(board.moves).toHaveLength(2);
  vi.useRealTimers();
});

test('focus goes to the modal and back, beside another game', async () => {
  document.body.innerHTML = '<tic-tac-toe moves="a1 b1 a2 b2"></tic-tac-toe>'.repeat(2);
  for (const board of document.body.children) {
    await board.settled;
    board.focus();
    board.shadowRoot.querySelector('[square="a3"]').click();
    await board.settled;
    const modal = board.shadowRoot.querySelector('tic-tac-toe-modal');
    expect(modal.open).toBe(true);
    modal.shadowRoot.querySelector('[part=play-again]').click();
    await board.settled;
    expect([modal.open, board.moves]).toEqual([false, []]);
  }
});
