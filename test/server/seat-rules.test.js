// The seats are pure, so here the time is whatever a test says.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { attempt } from '../../dist/game/error.js';
import { createRoom } from '../../dist/server/rooms/judge.js';
import { arrive, judgeSeats, expireRequest } from '../../dist/server/rooms/seats.js';

it('no watcher keeps another from asking for a seat for a minute, whatever they send', () => {
  const step = fc.tuple(
    fc.integer({ min: 0, max: 5000 }),
    fc.constantFrom('sit', 'sit', 'decline'),
  );
  const isSound = (steps) => {
    const join = { size: 3, inARow: null, name: null };
    let room = ['x', 'o'].reduce((room, key) => arrive(room, key, join), createRoom(join, 0));
    let now = 1e6;
    let openSince = undefined;
    let longestOpen = 0;
    for (const [wait, type] of steps) {
      const moment = { here: ['x', 'pest', 'friend'], now: (now += wait) };
      const intention = type === 'sit' ? { type } : { type, request: room.request?.id ?? '' };
      // After withdrawing, it asks again at once.
      for (const one of [intention, { type: 'sit' }]) {
        const next = attempt(() => judgeSeats(room, 'pest', { id: 'any', intention: one }, moment));
        room = next instanceof Error ? expireRequest(room, moment) : next;
      }
      openSince = room.request ? undefined : (openSince ?? now);
      longestOpen = Math.max(longestOpen, now - (openSince ?? now));
      if (now > 1e6 + 65_000) return assert.ok(longestOpen >= 5000);
    }
    assert.fail('The steps were too few.');
  };
  fc.assert(fc.property(fc.array(step, { minLength: 200, maxLength: 200 }), isSound), { seed: 1 });
});
