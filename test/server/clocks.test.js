// The server runs in this process, so that the tests say what time it is.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { afterChange, newClock, timeLeft } from '../../dist/server/rooms/clock.js';
import { createGame, play } from 'tic-tac-toe-element/game';
import { attached, stopTime } from '../support/attached.js';
import { clockSuite, seatTimed } from '../support/clock-suite.js';
import { scratchFolder } from '../support/consumer.js';
import { connectTo, newId, seatTwo } from '../support/live.js';

describe('clocks', () => {
  clockSuite(() => ({ data: scratchFolder() }), 1);

  it('refuse a setting outside 3 s to 3 hours, and keep one spelling of the others', async (test) => {
    const { url } = await attached(test);
    const outcomes = [];
    for (const clock of ['0.05', ' 3.0 + 2 ', '.5+0', '180', '0.04', '181', '3+', '-1', 'soon']) {
      const { room, refusal } = await (
        await connectTo(url, { auth: { protocol: 3 } })
      ).join(newId(), { clock });
      outcomes.push(room?.clock.setting ?? refusal.code);
    }
    assert.deepEqual(outcomes, ['0.05', '3+2', '0.5', '180', ...Array(5).fill('bad-setting')]);
  });

  it('are offered with a new game, and keep an older page out with the reason', async (test) => {
    const { url } = await attached(test);
    const { name, x, o, turn } = await seatTimed([url], '1');
    assert.match(
      (await (await connectTo(url, { auth: { protocol: 2 } })).join(name)).refusal.message,
      /with a clock/,
    );
    await turn(x, { type: 'reset', clock: null });
    assert.equal((await turn(o, { type: 'reset' })).room.round, 0);
    const { room, timeLeft } = await turn(x, { type: 'accept', offer: o.room.offer })
      .then(() => turn(x, { type: 'reset', clock: null }))
      .then(() => turn(o, { type: 'accept' }));
    assert.deepEqual([room.round, room.clock, timeLeft], [2, undefined, undefined]);

    const old = await seatTwo(url);
    await old.turn(old.x, { type: 'reset', clock: '3' });
    assert.match((await old.o.act({ type: 'accept' })).refusal.message, /newer page/);
  });

  it('give back a move’s journey, as the server has timed it, up to half a second', async (test) => {
    const { url } = await attached(test);
    const pass = stopTime(test);
    const spent = [];
    for (const journey of [200, 3000]) {
      const { x, o, turn } = await seatTimed([url], '1', (client) => {
        const now = performance.now();
        const clock = test.mock.method(performance, 'now', () => now);
        client.socket.io.on('open', () => clock.mock.mockImplementation(() => now + journey));
        client.socket.on('connect', () => clock.mock.restore());
      });
      for (const [player, square] of [
        [x, 'a1'],
        [o, 'b2'],
      ])
        await turn(player, square);
      pass(900);
      spent.push(60_000 - (await turn(x, 'c3')).timeLeft.x);
    }
    assert.deepEqual(spent, [700, 400]);
  });

  it('never gain by take-backs, beyond what the moves that stand have added', () => {
    const step = fc.tuple(fc.nat(4000), fc.constantFrom(0, 0, 0, 1, 2));
    const isSound = (steps) => {
      let game = createGame({ size: 20, inARow: 20 });
      let clock = newClock('10+5');
      let now = 0;
      const spent = { x: 0, o: 0 };
      for (const [wait, back] of steps) {
        if (clock.running) spent[clock.running.side] += wait;
        const { length } = game.moves;
        const next =
          back && back <= length
            ? createGame({ ...game, moves: game.moves.slice(0, -back) })
            : play(game, length);
        const wasRunning = clock.running;
        clock = afterChange(clock, game, (game = next), { now: (now += wait), down: 0 }, 0);
        assert.ok(!wasRunning || clock.running.side === game.currentPlayer);
        const left = timeLeft(clock, { now, down: 0 });
        for (const side of ['x', 'o']) {
          assert.ok(left[side] <= 600_000 - spent[side] + 5000 * game.plays[side]);
          assert.ok(left[side] >= 600_000 - spent[side]);
        }
      }
    };
    fc.assert(fc.property(fc.array(step, { minLength: 10, maxLength: 60 }), isSound), { seed: 1 });
  });
});
