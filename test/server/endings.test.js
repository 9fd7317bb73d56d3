import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createGame } from 'tic-tac-toe-element/game';
import { attached } from '../support/attached.js';
import { scratchFolder } from '../support/consumer.js';
import { connectTo, newId, seat } from '../support/live.js';
import { actFor, RELEASED_DEEDS, stepsOf } from '../support/random-acts.js';

const connect = (url, protocol = 4) => connectTo(url, { auth: { protocol } });

async function begin(test, { fields, protocolOfO, moves = [] } = {}) {
  const { url } = await attached(test);
  const pair = await seat(await connect(url), await connect(url, protocolOfO), fields);
  for (const [index, square] of moves.entries())
    await pair.turn(index % 2 ? pair.o : pair.x, square);
  return { url, ...pair };
}

describe('the end of a game', () => {
  it('is scored once with its reason, and outlasts a restart, whatever is sent', async (test) => {
    const seen = new Set();
    const isSound = async (steps) => {
      const options = { data: scratchFolder(), limits: { messageBurst: 1e4 } };
      const server = await attached(test, options);
      const pair = await seat(await connect(server.url), await connect(server.url));
      const earlier = { x: 0, o: 0, tie: 0 };
      let last = { room: pair.x.room };
      for (const step of steps) {
        const [side, intention] = actFor(step, pair.x.room);
        const { room, refusal } = await pair.turn(pair[side], intention);
        if (refusal) continue;
        const game = createGame({ ...room, position: null });
        const onBoard = game.status === 'tie' ? 'tie' : game.winner;
        const point = room.result ? (room.result.winner ?? 'tie') : onBoard;
        assert.ok(!room.result || !onBoard, 'A game has two results.');
        if (room.round > last.room.round && last.point) earlier[last.point]++;
        assert.deepEqual(room.score, { ...earlier, ...(point && { [point]: earlier[point] + 1 }) });
        if (last.room.result && room.round === last.room.round)
          assert.deepEqual([room.result, room.moves], [last.room.result, last.room.moves]);
        if (room.result?.ending === 'agreed' && !last.room.result)
          assert.deepEqual([last.room.offer.type, last.room.offer.by !== side], ['draw', true]);
        if (intention.type === 'abort') {
          assert.ok(last.room.moves.length < 2 && !last.point);
          assert.deepEqual([room.moves, room.aborted, room.first], [[], side, last.room.first]);
        }
        seen.add(room.result?.ending ?? (room.aborted ? 'aborted' : game.status));
        last = { room, point };
      }
      await server.close();
      const again = await attached(test, options);
      const { room } = await (await connect(again.url)).join(pair.name, { secret: pair.x.secret });
      assert.deepEqual(room, last.room);
      await again.close();
    };
    const deeds = [...RELEASED_DEEDS, 'play', 'play', 'reset', 'draw', 'draw', 'accept', 'abort'];
    await fc.assert(fc.asyncProperty(stepsOf(deeds, 80), isSound), { seed: 1, numRuns: 12 });
    assert.deepEqual([...seen].sort(), ['aborted', 'agreed', 'playing', 'resigned', 'won']);
  });

  it('keeps an offer of a draw, and then the draw, through a restart', async (test) => {
    const data = scratchFolder();
    let server = await attached(test, { data });
    const pair = await seat(await connect(server.url), await connect(server.url), { clock: '5' });
    await pair.turn(pair.x, 'a1');
    await pair.turn(pair.o, 'b2');
    let before = await pair.turn(pair.x, { type: 'draw' });
    for (const type of ['draw', 'undo']) {
      await server.close();
      server = await attached(test, { data });
      const o = await connect(server.url);
      assert.deepEqual((await o.join(pair.name, { secret: pair.o.secret })).room, before.room);
      before = await o.act({ type });
    }
    assert.equal(before.refusal.message, 'The game is over: a draw has been agreed.');
  });

  it('is no abort once the clocks run, even after a take-back', async (test) => {
    const { x, o, turn } = await begin(test, { fields: { clock: '5' }, moves: ['a1', 'b2'] });
    await turn(o, { type: 'undo' });
    assert.deepEqual((await turn(x, { type: 'accept' })).room.moves, ['a1']);
    assert.match((await o.act({ type: 'abort' })).refusal.message, /each side has moved/);
  });

  it('is no draw with an older page, which neither sees the offer nor can accept it', async (test) => {
    const { url, name, x, o } = await begin(test, { protocolOfO: 3, moves: ['a1'] });
    assert.equal((await x.act({ type: 'draw' })).refusal.reason, 'old-page');
    const newer = await connect(url);
    await newer.join(name, { secret: o.secret });
    await o.sees((await x.act({ type: 'draw' })).room.version);
    assert.deepEqual(
      [o.room.offer, (await o.act({ type: 'accept' })).refusal.code],
      [null, 'not-your-turn'],
    );

    await o.sees((await newer.act({ type: 'accept' })).room.version);
    assert.deepEqual([o.room.moves, o.room.first, o.room.score.tie], [[], 'o', 1]);
    await x.sees((await o.play('b2')).room.version);
    assert.deepEqual([x.room.moves, x.room.result, x.room.score.tie], [['b2'], undefined, 1]);
  });
});

describe('a watcher', () => {
  it('sets the board and the clock of an empty room, and of no other', async (test) => {
    const { url } = await attached(test);
    const [host, player] = [await connect(url), await connect(url)];
    const name = newId();
    await host.join(name, { watch: true });
    const board = { size: '15x15', inARow: 5, rule: 'renju' };
    const { room } = await host.act({ type: 'reset', board, clock: '3' });
    assert.deepEqual(
      [room.size, room.rule, room.clock.setting, room.first],
      ['15x15', 'renju', '3', 'x'],
    );

    await player.join(name);
    for (const intention of [{ type: 'play', square: 'h8' }, { type: 'stand' }]) {
      await host.sees((await player.act(intention)).room.version);
      assert.match(
        (await host.act({ type: 'reset', clock: null })).refusal.message,
        /only watching/,
      );
    }
  });
});

describe('a player who is away', () => {
  it('hears the room, shows as absent, and becomes a watcher when the seat moves', async (test) => {
    const { url, name, x, o } = await begin(test);
    const away = await connect(url);
    assert.equal((await away.join(name, { secret: o.secret, away: true })).side, 'o');
    await o.act({ type: 'rename', name: 'Blue' });
    const phone = await connect(url);
    await phone.join(name, { secret: o.secret, away: true, name: 'Other' });
    o.socket.close();
    let presence;
    for (let tries = 0; tries < 100 && presence?.o !== 0; tries++)
      ({ presence } = await x.send('sync', {}));
    assert.deepEqual([presence, x.room.seats.o], [{ x: 1, o: 0, watchers: 0 }, { name: 'Blue' }]);
    await away.sees((await x.play('b2')).room.version);

    const asker = await connect(url);
    await asker.join(name);
    const { request } = (await asker.act({ type: 'sit' })).room;
    await away.sees((await x.act({ type: 'accept', request: request.id })).room.version);
    const after = await away.send('sync', {});
    assert.deepEqual([after.side, after.presence.watchers], [null, 2]);
  });

  it('takes no free seat', async (test) => {
    const { url } = await attached(test);
    const { side, presence } = await (await connect(url)).join(newId(), { away: true });
    assert.deepEqual([side, presence.watchers], [null, 1]);
  });
});
