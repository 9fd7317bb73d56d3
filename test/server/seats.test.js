import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { connectTo, newId, seatTwo, startServer } from '../support/live.js';
import { seatSuite } from '../support/seat-suite.js';

const server = await startServer();
const connect = () => connectTo(server.url, { auth: { protocol: 2 } });

describe('seats and offers', () => {
  after(() => server.stop());
  seatSuite(() => [server.url]);

  it('does not seat again someone who has stood up, until they ask', async () => {
    const { name, x } = await seatTwo(server.url);
    assert.equal((await x.act({ type: 'stand' })).side, null);
    const again = await connect();
    assert.equal((await again.join(name, { secret: x.secret })).side, null);
    assert.equal((await again.act({ type: 'sit' })).side, 'x');
  });

  it('agrees only to the offer that was seen', async () => {
    const { x, o, turn } = await seatTwo(server.url);
    const board = { size: '4x4', inARow: 3, rule: 'free' };
    await turn(x, 'b2');
    const { offer } = (await turn(x, { type: 'undo' })).room;
    await turn(x, { type: 'reset', board });
    for (const type of ['accept', 'decline'])
      assert.equal((await o.act({ type, offer })).refusal.code, 'not-your-turn');
    assert.deepEqual((await turn(o, { type: 'reset' })).room.moves, ['b2']);
    await turn(x, { type: 'reset', board });
    const { room } = await turn(o, { type: 'accept', offer: o.room.offer });
    assert.deepEqual([room.size, room.inARow, room.first, room.moves], ['4x4', 3, 'o', []]);
  });

  it('changes the board at once for a player who is alone, unless a friend has played on it', async () => {
    const reset = { type: 'reset', board: { size: '4x4', inARow: 4, rule: 'free' } };
    const alone = await connect();
    await alone.join(newId());
    const { size, first } = (await alone.act(reset)).room;
    assert.deepEqual([size, first], ['4x4', 'x']);

    const { x, o, turn } = await seatTwo(server.url);
    for (const [player, act] of [
      [x, 'b2'],
      [o, 'a1'],
      [o, { type: 'stand' }],
    ])
      await turn(player, act);
    assert.deepEqual((await x.act(reset)).room.moves, ['b2', 'a1']);
  });

  it('refuses a foul, and keeps an older page out of a room with a rule', async () => {
    const name = newId();
    const players = [await connect(), await connect()];
    for (const player of players) await player.join(name, { size: 15, rule: 'renju' });
    for (const [move, square] of 'f8 a1 g8 c1 h6 e1 h7 g1'.split(' ').entries())
      await players[1 - (move % 2)].sees((await players[move % 2].play(square)).room.version);
    assert.match(
      (await players[0].play('h8')).refusal.message,
      /forbidden in renju \(double-three\)/,
    );
    assert.match(
      (await (await connectTo(server.url)).join(name)).refusal.message,
      /needs a newer page/,
    );
  });
});
