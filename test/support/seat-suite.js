import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { connectTo, newId, seatTwo } from './live.js';

const connect = (url, secret) =>
  connectTo(url, { auth: { protocol: 3 } }).then((client) =>
    Object.assign(client, secret && { secret }),
  );
const SIDES = ['x', 'o'];
const codeOf = ({ refusal }) => refusal?.code;

/** Resolves once `client` is told that a side has nobody there. */
async function seesEmpty(client, side) {
  for (let tries = 0; tries < 100; tries++)
    if ((await client.send('sync', {})).presence[side] === 0) return;
  throw new Error(`${side} never left.`);
}

/** Changes of seat, between sockets that are spread over the servers at `urls()`. */
export function seatSuite(urls) {
  const urlOf = (index) => urls()[index % urls().length];

  async function withAbsentO() {
    const pair = await seatTwo(urls());
    await pair.turn(pair.x, 'b2');
    const asker = await connect(urlOf(1));
    await asker.join(pair.name);
    assert.equal(codeOf(await asker.act({ type: 'sit', side: 'o' })), 'not-your-turn');
    pair.o.socket.close();
    await seesEmpty(asker, 'o');
    const { room, standing } = await asker.act({ type: 'sit', name: 'Blue' });
    assert.deepEqual([standing, room.request.side], ['asking', 'o']);
    return { ...pair, asker, accept: { type: 'accept', request: room.request.id } };
  }

  it('gives an absent holder’s seat away with the other player’s consent, and tells the holder', async () => {
    const { name, x, o, asker, accept } = await withAbsentO();
    assert.equal(codeOf(await asker.act(accept)), 'not-your-turn');
    await asker.sees((await x.act(accept)).room.version);
    assert.deepEqual((await asker.play('a1')).room.moves, ['b2', 'a1']);
    const { side, standing } = await (await connect(urlOf(0), o.secret)).join(name);
    assert.deepEqual([side, standing, asker.room.seats.o], [null, 'replaced', { name: 'Blue' }]);
  });

  it('lets a game’s first holder take the seat back, unasked, until the next game', async () => {
    const { name, x, o, asker, accept } = await withAbsentO();
    await asker.sees((await x.act(accept)).room.version);
    const holder = await connect(urlOf(0), o.secret);
    assert.equal((await holder.join(name)).claim, 'o');
    const { side, room } = await holder.act({ type: 'sit' });
    assert.deepEqual([side, room.moves], ['o', ['b2']]);
    assert.equal((await asker.send('sync', {})).standing, 'replaced');
    assert.equal((await asker.act({ type: 'sit', side: 'o' })).refusal.reason, 'seat-held');

    await holder.act({ type: 'stand' });
    await asker.act({ type: 'sit' });
    await x.act({ type: 'reset' });
    await asker.act({ type: 'reset' });
    assert.equal((await holder.act({ type: 'sit', side: 'o' })).refusal.reason, 'seat-held');
  });

  it('never gives one watcher the answer to another’s request', async () => {
    const { name, x, asker, accept } = await withAbsentO();
    const other = await connect(urlOf(0));
    await other.join(name);
    assert.equal((await other.act({ type: 'sit' })).refusal.reason, 'seat-asked');
    await asker.act({ type: 'decline', request: accept.request });
    assert.equal((await other.act({ type: 'sit' }, { id: accept.request })).standing, 'asking');
    assert.equal(codeOf(await x.act(accept)), 'not-your-turn');
  });

  it('lets two watchers carry on a deserted game, and its holders take their seats back in any later one', async () => {
    const { name, x, o, asker } = await withAbsentO();
    x.socket.close();
    await seesEmpty(asker, 'x');
    const twin = await connect(urlOf(0), asker.secret);
    await twin.join(name);
    assert.equal((await twin.act({ type: 'sit', side: 'o' })).side, null);

    const friend = await connect(urlOf(0));
    await friend.join(name);
    const { side, room } = await friend.act({ type: 'sit' });
    await asker.sees(room.version);
    assert.deepEqual([side, (await asker.play('a1')).room.moves], ['x', ['b2', 'a1']]);
    await friend.sees((await asker.act({ type: 'reset' })).room.version);
    assert.equal((await friend.act({ type: 'reset' })).room.round, 1);
    const holder = await connect(urlOf(1), o.secret);
    await holder.join(name);
    assert.equal((await holder.act({ type: 'sit' })).side, 'o');
  });

  it('lets a request lapse when the holder returns or the asker goes', async () => {
    for (const end of [
      async ({ name, o }) => (await connect(urlOf(0), o.secret)).join(name),
      async ({ asker, x }) => (asker.socket.close(), seesEmpty(x, 'watchers')),
    ]) {
      const pair = await withAbsentO();
      await end(pair);
      assert.equal(codeOf(await pair.x.act(pair.accept)), 'not-your-turn');
      assert.equal((await pair.x.send('sync', {})).room.request, undefined);
    }
  });

  it('never both welcomes a holder back and gives their seat away', async () => {
    for (let round = 0; round < 25; round++) {
      const { name, x, o, asker, accept } = await withAbsentO();
      const holder = await connect(urlOf(round), o.secret);
      const race = [() => holder.join(name), () => x.act(accept)];
      const replies = await Promise.all((round % 2 ? race.toReversed() : race).map((run) => run()));
      const [joined, accepted] = round % 2 ? replies.toReversed() : replies;
      const sides = await Promise.all(
        [holder, asker].map(async (one) => (await one.send('sync', {})).side),
      );
      assert.deepEqual(
        [joined.side, ...sides],
        accepted.refusal ? ['o', 'o', null] : [null, null, 'o'],
      );
      for (const { socket } of [x, holder, asker]) socket.close();
    }
  });

  it('lets nobody lose a seat while connected, or without consent, in any races', async () => {
    const deed = fc.constantFrom(
      'come',
      'come',
      'go',
      'sit',
      'sit',
      'accept',
      'accept',
      'decline',
      'stand',
    );
    const batch = fc.uniqueArray(fc.tuple(fc.nat(3), deed), {
      selector: ([who]) => who,
      minLength: 2,
    });
    let replaced = 0;
    const isSound = async (batches) => {
      const name = newId();
      const people = [0, 1, 2, 3].map((who) => ({ name: `${who}`, secret: newId() }));
      const observer = await connect(urlOf(0));
      const first = {};
      const claimants = { x: [], o: [] };
      let { room } = await observer.join(name, { watch: true });
      for (const deeds of [[0, 1, 2].map((who) => [who, 'come']), ...batches]) {
        const wasHere = people.map(({ client }) => Boolean(client));
        const request = room.request?.id ?? newId();
        const replies = await Promise.all(
          deeds.map(async ([who, type]) => {
            const person = people[who];
            if (type === 'come' && !person.client)
              return (person.client = await connect(urlOf(who), person.secret)).join(name, {
                name: person.name,
              });
            if (type === 'go') person.client = void person.client?.socket.close();
            const fields = {
              sit: { name: person.name },
              accept: { request },
              decline: { request },
              stand: {},
            }[type];
            return fields && person.client?.act({ type, ...fields });
          }),
        );
        const before = room;
        ({ room } = await observer.send('sync', {}));
        const did = (seat, type) =>
          deeds.some(
            ([who, deed], at) => `${who}` === seat?.name && deed === type && !replies[at]?.refusal,
          );
        const isAway = (seat) => seat && (!wasHere[seat.name] || did(seat, 'go'));
        const isDeserted =
          SIDES.every((side) => isAway(before.seats[side])) &&
          SIDES.some(
            (side) =>
              did(room.seats[side], 'sit') && room.seats[side].name !== before.seats[side].name,
          );
        for (const side of SIDES) {
          first[side] ??= room.seats[side];
          if (isDeserted) claimants[side].push(before.seats[side]);
        }
        assert.ok(!room.seats.x || room.seats.x.name !== room.seats.o?.name);
        for (const [side, other] of ['xo', 'ox']) {
          const holder = before.seats[side];
          if (!holder || room.seats[side]?.name === holder.name || did(holder, 'stand')) continue;
          // There is one game here, whose first holders can always take their seats back.
          if (did(first[side], 'sit') || claimants[side].some((one) => did(one, 'sit'))) continue;
          if (isDeserted) continue;
          assert.ok(!wasHere[holder.name] || did(holder, 'go'), 'a connected holder lost the seat');
          assert.ok(did(before.seats[other], 'accept'), 'a seat changed hands without consent');
          replaced++;
        }
      }
      for (const client of [observer, ...people.map(({ client }) => client)])
        client?.socket.close();
    };
    await fc.assert(fc.asyncProperty(fc.array(batch, { minLength: 40, maxLength: 40 }), isSound), {
      seed: 1,
      numRuns: 25,
    });
    assert.ok(replaced > 0);
  });
}
