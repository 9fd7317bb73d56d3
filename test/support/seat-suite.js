import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { connectTo, newId, seatTwo } from './live.js';

const connect = (url, secret) =>
  connectTo(url, { auth: { protocol: 2 } }).then((client) =>
    Object.assign(client, secret && { secret }),
  );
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
    const table = await seatTwo(urls());
    await table.turn(table.x, 'b2');
    const asker = await connect(urlOf(1));
    await asker.join(table.name);
    assert.equal(codeOf(await asker.act({ type: 'sit', side: 'o' })), 'not-your-turn');
    table.o.socket.close();
    await seesEmpty(asker, 'o');
    const { room, standing } = await asker.act({ type: 'sit', name: 'Blue' });
    assert.deepEqual([standing, room.request.side], ['asking', 'o']);
    return { ...table, asker, accept: { type: 'accept', request: room.request.id } };
  }

  it('gives an absent holder’s seat away with the other player’s consent, and tells the holder', async () => {
    const { name, x, o, asker, accept } = await withAbsentO();
    assert.equal(codeOf(await asker.act(accept)), 'not-your-turn');
    await asker.sees((await x.act(accept)).room.version);
    assert.deepEqual((await asker.play('a1')).room.moves, ['b2', 'a1']);
    const { side, standing } = await (await connect(urlOf(0), o.secret)).join(name);
    assert.deepEqual([side, standing, asker.room.seats.o], [null, 'replaced', { name: 'Blue' }]);
  });

  it('lets a request lapse when the holder returns or the asker goes', async () => {
    for (const end of [
      async ({ name, o }) => (await connect(urlOf(0), o.secret)).join(name),
      async ({ asker, x }) => (asker.socket.close(), seesEmpty(x, 'watchers')),
    ]) {
      const table = await withAbsentO();
      await end(table);
      assert.equal(codeOf(await table.x.act(table.accept)), 'not-your-turn');
      assert.equal((await table.x.send('sync', {})).room.request, undefined);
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
        assert.ok(!room.seats.x || room.seats.x.name !== room.seats.o?.name);
        for (const [side, other] of ['xo', 'ox']) {
          const holder = before.seats[side];
          if (!holder || room.seats[side]?.name === holder.name || did(holder, 'stand')) continue;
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
