import { it } from 'node:test';
import { connectTo, newId, startServer, until } from '../../support/live.js';
import { startOrca } from '../../support/orca.js';
import { serve } from '../../support/pages.js';

it('Orca reads a clock’s warnings, and each way in which a live game ends', async (test) => {
  const site = await serve();
  const room = newId();
  const server = await startServer(['--origin', site.url]);
  test.after(() => Promise.all([site.close(), server.stop()]));
  // The page's own timer can be moved on, so that a minute need not pass.
  const page = `<!doctype html><html lang="en"><title>Clocks</title>
    <script>skipped = 0; performance.now = ((now) => () => now() + skipped)(performance.now.bind(performance))</script>
    <script src="tic-tac-toe-live.js"></script>
    <tic-tac-toe-live id="board" server="${server.url}" room="${room}" clock="2"></tic-tac-toe-live>`;
  const orca = await startOrca(site.add('clocks', page));
  test.after(orca.stop);
  const after = (deed, pattern) => Promise.all([deed, orca.hear(pattern)]);
  await orca.hear(/Page has/);
  const [tab] = await orca.browser.pages();
  await until(tab, 'status === "Waiting for your friend"');
  await after(orca.press('Tab'), /a3, empty/);
  const friend = await connectTo(server.url, { auth: { protocol: 4 } });
  await after(friend.join(room, { name: 'Red' }), /Red has joined/);

  await after(friend.act({ type: 'abort' }), /Red aborted the game/);
  await after(orca.press('Return'), /X played a3/);
  await after(friend.play('a1'), /Red played a1/);
  for (const seconds of [60, 30, 10]) {
    const skip = `skipped += board.timeLeft.x - ${seconds * 1000 - 1}; board.requestUpdate()`;
    await after(tab.evaluate(skip), new RegExp(`You have ${seconds} seconds left`));
  }
  await after(friend.act({ type: 'draw' }), /Red offers a draw/);
  await after(tab.evaluate('board.accept()'), /It’s a tie.*Ties 1\. A draw was agreed/);

  await after(friend.act({ type: 'reset', clock: '0.2' }), /Clock: 12 seconds/);
  await after(tab.evaluate('board.accept()'), /New game/);
  await after(friend.play('a1'), /Red played a1/);
  await after(tab.evaluate('board.play("b2")'), /X played b2/);
  await after(friend.play('c1'), /You have 10 seconds left/);
  await orca.hear(/Red wins.*You ran out of time/);
});
