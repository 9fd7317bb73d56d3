import { it } from 'node:test';
import { connectTo, newId, startServer, until } from '../../support/live.js';
import { startOrca } from '../../support/orca.js';
import { serve } from '../../support/pages.js';

it('Orca reads a live game, its offers and the friend’s coming and going', async (test) => {
  const site = await serve();
  const room = newId();
  const server = await startServer(['--origin', site.url]);
  test.after(() => Promise.all([site.close(), server.stop()]));
  const page = `<!doctype html><html lang="en"><title>Live</title><script src="tic-tac-toe-live.js"></script>
    <tic-tac-toe-live server="${server.url}" room="${room}"></tic-tac-toe-live>`;
  const orca = await startOrca(site.add('live', page));
  test.after(orca.stop);
  // Each step fails unless Orca says what is expected.
  const press = (keys, pattern) => (orca.press(...keys.split(' ')), orca.hear(pattern));
  const after = (deed, pattern) => Promise.all([deed, orca.hear(pattern)]);
  await orca.hear(/Page has/);
  const [tab] = await orca.browser.pages();
  await until(tab, 'status === "Waiting for your friend"');

  await press('Tab', /3 by 3.*a3, empty/);
  await press('Return', /X played a3/);
  const friend = await connectTo(server.url);
  await after(friend.join(room, { name: 'Red' }), /Red has joined/);
  await press('Return', /Please wait\. Red’s turn/);
  await press('Return', /Please wait\. Red’s turn/);
  await after(friend.play('a1'), /Red played a1\. Your turn/);
  await after(friend.act({ type: 'undo' }), /Red asks to take back a move/);
  await press('Tab', /Accept push button/);
  await press('Return', /Undo: a1\. Red’s turn/);

  await after(friend.socket.close(), /Red has left/);
  const again = await connectTo(server.url);
  await after(again.join(room, { secret: friend.secret }), /Red is back/);
  await after(again.act({ type: 'resign' }), /Score: You 1, Red 0, Ties 0\. Red resigned/);
  await press('Return', /Waiting for Red to agree/);
  await after(again.act({ type: 'decline' }), /Red said no/);
  await after(again.socket.close(), /Red has left/);
  const phone = await connectTo(server.url);
  await phone.join(room);
  await after(phone.act({ type: 'sit', name: 'Blue' }), /Blue asks to take over as O/);
  await tab.$eval('tic-tac-toe-live', (board) => board.focus());
  await press('Tab', /Accept push button/);
  await press('Return', /Blue has joined/);
  await after(server.stop(), /The server cannot be reached/);
});
