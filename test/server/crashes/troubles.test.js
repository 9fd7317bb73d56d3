// The server's own trouble is never charged to a player. Real time passes here, so each bound is taken
// from what the test measured, and a slow machine only loosens it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { seatTimed } from '../../support/clock-suite.js';
import { env } from '../../support/consumer.js';
import { COMMAND, connectTo, newId } from '../../support/live.js';
import { freeze, SET_UPS } from '../../support/troubles.js';

// `CASES=10 SEED=100` looks further than CI does.
const FIRST_SEED = Number(process.env.SEED ?? 1);
const CASES = Number(process.env.CASES ?? 1);

/** A heartbeat's interval, which an outage may give back beyond its own length, and a little more. */
const MOST_GIVEN_BACK = 1500;
const ROUNDING = 50;
const BEAT = 1200;

async function eventually(read, isDone) {
  const deadline = performance.now() + 30_000;
  for (let tries = 0; tries < 300 && performance.now() < deadline; tries++) {
    const value = await read();
    if (isDone(value)) return value;
    await sleep(100);
  }
  assert.fail(`${isDone} never held.`);
}

/** Each trouble resolves to the milliseconds for which it kept every move from being stored. */
function troublesOf({ servers, clocks, stalls }) {
  const lasting = (begin) => async (length, meanwhile) => {
    const end = await begin();
    const start = performance.now();
    meanwhile();
    await sleep(length);
    const lasted = performance.now() - start;
    await end();
    return lasted;
  };
  async function kill() {
    await Promise.all(servers.map((server) => server.stop()));
    return () => Promise.all(servers.map((server) => server.start()));
  }
  // Redis cannot tell a small step forward from time passing, so no mix of its steps adds up to one.
  const steps = clocks.flatMap(({ step, isStore }, index) =>
    [-3600, -2, isStore ? 5 : 2, 3600].map((seconds) => [
      `clock ${index} set by ${seconds} s`,
      () => (step(seconds), 0),
    ]),
  );
  return [
    ...stalls.map((stall, index) => [`stall ${index} of the store`, lasting(stall)]),
    ...clocks
      .filter(({ isStore }) => isStore)
      .map(({ step }) => [
        'a step back that a stall hides',
        lasting(() => (step(-2), stalls[0]())),
      ]),
    // Only a running process can tell that Redis's clock has gone back, so each has a beat before it is stopped.
    ['frozen servers', lasting(() => sleep(BEAT).then(() => freeze(servers)))],
    ['killed servers', lasting(() => sleep(BEAT).then(kill))],
    ...steps,
  ];
}

describe('with a clock', { concurrency: 2 }, () => {
  for (const [store, setUp] of Object.entries(SET_UPS)) {
    for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
      it(`no stall or step of a clock is charged on ${store}, with seed ${seed}`, async (test) => {
        const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed, numRuns });
        const shuffled = (list) =>
          sample(fc.shuffledSubarray(list, { minLength: list.length }), 1)[0];
        const service = await setUp(test, shuffled([-2, 0, 2]));
        const troubles = shuffled(troublesOf(service));
        const timings = sample(
          fc.tuple(fc.nat(1000), fc.integer({ min: 2550, max: 4500 }), fc.boolean()),
          troubles.length,
        );

        const name = newId();
        const players = ['x', 'o'].map((side, index) => ({
          side,
          secret: newId(),
          url: service.servers.at(-index).url,
        }));
        async function send(player, type, message) {
          const attempt = async () => {
            if (!player.client?.socket.connected) {
              player.client = await connectTo(player.url, { auth: { protocol: 3 } });
              const fields = { secret: player.secret, size: 20, inARow: 20, clock: '2' };
              if ((await player.client.join(name, fields)).refusal) player.client.socket.close();
            }
            return player.client.socket.connected && player.client.send(type, message);
          };
          return eventually(
            () => attempt().catch(() => undefined),
            (reply) => reply?.room,
          );
        }
        const moveOf = (position) => ({
          id: newId(),
          position,
          intention: { type: 'play', square: `${'abcdefghijklmnopqrst'[position]}1` },
        });
        for (const player of players) await send(player, 'sync', {});
        await send(players[0], 'act', moveOf(0));
        let start = performance.now();
        let before = (await send(players[1], 'act', moveOf(1))).timeLeft;

        for (const [index, [what, trouble]] of troubles.entries()) {
          const [thinking, length, movesMeanwhile] = timings[index];
          const [mover, other] = index % 2 ? players.toReversed() : players;
          const move = moveOf(index + 2);
          // The clock runs, whatever the last trouble was.
          const seen = await eventually(
            async () => (await send(other, 'sync', {})).timeLeft[mover.side],
            (left) => left < before[mover.side] - thinking,
          );
          const moveEarly = () => movesMeanwhile && mover.client.socket.emit('act', move);
          const lasted = await trouble(length, moveEarly);
          const sentAt = performance.now();
          await send(mover, 'act', move);
          const { room, timeLeft } = await send(other, 'sync', {});
          const available = performance.now() - start - lasted + ROUNDING;

          assert.deepEqual([room.moves.length, room.resigned], [index + 3, null], what);
          const charged = before.x + before.o - timeLeft.x - timeLeft.o;
          assert.ok(charged <= available, `${what}: ${charged} ms charged, of ${available}`);
          assert.ok(timeLeft[mover.side] <= seen + MOST_GIVEN_BACK, `${what}: time was gained`);
          start = sentAt;
          before = timeLeft;
        }
      });
    }

    for (const isRestarted of [false, true]) {
      const when = isRestarted ? 'and every server has restarted' : 'and nobody comes back';
      it(`a loss on time is stored on ${store} when both pages have closed, ${when}`, async (test) => {
        const { servers, flags } = await setUp(test, [0, 0, 0]);
        const { x, o, turn, close } = await seatTimed([servers[0].url], '0.05');
        await turn(x, 'a1');
        await turn(o, 'b2');
        close();
        if (isRestarted) {
          await Promise.all(servers.map((server) => server.stop()));
          await servers.at(-1).start();
        }
        const list = () =>
          promisify(execFile)(process.execPath, [COMMAND, ...flags, '--rooms'], { env });
        const { score } = await eventually(
          async () => JSON.parse((await list()).stdout),
          ({ score }) => score.o > 0,
        );
        assert.deepEqual(score, { x: 0, o: 1, tie: 0 });
      });
    }
  }
});
