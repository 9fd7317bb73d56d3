import assert from 'node:assert/strict';
import { it } from 'node:test';
import { connectTo, newId } from './live.js';

/** Races between sockets that are spread over the servers at `urls()`. */
export function raceSuite(urls) {
  const connectAll = (count) =>
    Promise.all(
      Array.from({ length: count }, (_, index) => connectTo(urls()[index % urls().length])),
    );

  it('gives each seat to exactly one of those who race for it', async () => {
    for (let round = 0; round < 30; round++) {
      const clients = await connectAll(4);
      const room = newId();
      const replies = await Promise.all(clients.map((client) => client.join(room)));
      assert.deepEqual(replies.map(({ side }) => side).sort(), [null, null, 'o', 'x']);
      clients.forEach(({ socket }) => socket.close());
    }
  });

  it('gives a turn to exactly one of two tabs, and everyone ends on the same board', async () => {
    for (let round = 0; round < 30; round++) {
      const clients = await connectAll(3);
      const room = newId();
      const [one, two] = clients;
      two.secret = one.secret;
      for (const client of clients) await client.join(room);
      const replies = await Promise.all([one.play('a1'), two.play('c3')]);
      const winners = replies.filter(({ refusal }) => !refusal);
      assert.deepEqual([winners.length, winners[0].room.moves.length], [1, 1]);
      await Promise.all(clients.map((client) => client.sees(winners[0].room.version)));
      for (const client of clients) assert.deepEqual(client.room, winners[0].room);
      clients.forEach(({ socket }) => socket.close());
    }
  });
}
