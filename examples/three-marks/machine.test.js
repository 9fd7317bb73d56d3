// machine.test.js: it needs no browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createActor, fromPromise, waitFor } from 'xstate';
import { threeMarksMachine } from './machine.js';

/** Plays X's moves against an opponent that has a fixed list of replies. */
async function play(moves, replies) {
  const opponent = fromPromise(async () => replies.shift());
  const actor = createActor(threeMarksMachine.provide({ actors: { opponent } })).start();
  for (const square of moves) {
    actor.send({ type: 'play', square });
    await waitFor(actor, (snapshot) => !snapshot.matches('oTurn'));
  }
  return actor.getSnapshot();
}

test('a taken square is ignored', async () => {
  const { context } = await play(['a1', 'b2'], ['b2']);
  assert.deepEqual(context, { x: ['a1'], o: ['b2'] });
});

test('a fourth mark takes the oldest off the board, so a3 makes no line with a1', async () => {
  const { value, context } = await play(['a1', 'a2', 'c3', 'a3'], ['b1', 'b2', 'c2', 'c1']);
  assert.deepEqual(context.x, ['a2', 'c3', 'a3']);
  assert.equal(value, 'xTurn');
});

test('three in a row win', async () => {
  const { value } = await play(['a1', 'a2', 'a3'], ['b1', 'b2']);
  assert.equal(value, 'xWon');
});
