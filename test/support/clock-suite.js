import assert from 'node:assert/strict';
import { it } from 'node:test';
import { attached, stopTime } from './attached.js';
import { connectTo, seat } from './live.js';

const connect = (url, prepare) => connectTo(url, { auth: { protocol: 3 } }, prepare);

/** Like `seatTwo`, in a room with a clock. `prepare` sees X's socket before it connects. */
export async function seatTimed(urls, clock, prepare) {
  return seat(await connect(urls[0], prepare), await connect(urls.at(-1)), { clock });
}

/** What clocks do on any store, with so many servers on it. `optionsFor` gives a store of a test's own. */
export function clockSuite(optionsFor, count) {
  async function begin(test, clock) {
    const options = await optionsFor(test);
    const jump = stopTime(test);
    const start = () => attached(test, { ...options, limits: { messageBurst: 1e4 } });
    const servers = [];
    while (servers.length < count) servers.push(await start());
    const pair = await seatTimed(
      servers.map(({ url }) => url),
      clock,
    );
    /** A second at a time, with a look at the room after each. A longer jump would be an outage. */
    async function pass(seconds, witness = pair.o) {
      for (let second = 0; second < seconds; second++) await (jump(1000), witness.send('sync', {}));
    }
    /** Network delay is refunded, and on loopback it is far less than half a second. */
    const secondsOf = async (client = pair.o) =>
      Object.values((await client.send('sync', {})).timeLeft).map((left) =>
        Math.floor(left / 1000),
      );
    return { ...pair, servers, start, jump, pass, secondsOf };
  }

  it('start once each side has moved, add the increment, and stop for no offer or change of seat', async (test) => {
    const { x, o, turn, pass, secondsOf } = await begin(test, '1+2');
    await turn(x, 'a1');
    await pass(3);
    await turn(o, 'b2');
    assert.deepEqual(await secondsOf(), [60, 60]);
    await pass(5);
    await turn(x, 'c3');
    for (const [player, type] of [
      [x, 'undo'],
      [o, 'stand'],
      [o, 'sit'],
    ])
      await turn(player, { type }).then(() => pass(1));
    assert.deepEqual(await secondsOf(), [57, 57]);
    await turn(x, { type: 'undo' });
    await turn(o, { type: 'accept' });
    await pass(1);
    assert.deepEqual(await secondsOf(), [54, 57]);
    await turn(x, { type: 'resign' });
    await pass(2);
    assert.deepEqual(await secondsOf(), [54, 57]);
  });

  it('give the game away once, with nobody asking, when a player has gone', async (test) => {
    const { name, x, o, turn, pass, jump, servers } = await begin(test, '0.05');
    await turn(x, 'a1');
    const { version } = (await turn(o, 'b2')).room;
    x.socket.close();
    await (await connect(servers[0].url)).join(name);
    await pass(3);
    assert.equal(o.room.resigned, null);
    jump(600);
    await o.sees(version + 1);
    await pass(2);
    const { room, timeLeft } = await o.send('sync', {});
    assert.deepEqual(
      [room.resigned, room.clock.isOut, room.score, timeLeft.x],
      ['x', true, { x: 0, o: 1, tie: 0 }, 0],
    );
  });

  it('refuse a move that comes too late', async (test) => {
    const { x, o, turn, pass, jump } = await begin(test, '0.05');
    for (const [player, square] of [
      [x, 'a1'],
      [o, 'b2'],
    ])
      await turn(player, square);
    await pass(3);
    jump(499);
    assert.match((await x.play('c3')).refusal.message, /X has run out of time/);
    assert.deepEqual((await o.send('sync', {})).room.score, { x: 0, o: 1, tie: 0 });
  });

  it('charge nothing for the time in which every server was down', async (test) => {
    const { name, x, o, turn, pass, jump, servers, start, secondsOf } = await begin(test, '0.5');
    for (const [player, square] of [
      [x, 'a1'],
      [o, 'b2'],
    ])
      await turn(player, square);
    await pass(4);
    for (const { close } of servers) await close();
    jump(600_000);
    const back = await connect((await start()).url);
    await back.join(name, { secret: x.secret });
    await pass(2, back);
    assert.deepEqual(await secondsOf(back), [24, 30]);
  });
}
