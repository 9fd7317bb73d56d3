import { it } from 'node:test';
import { connectTo, startServer } from '../../support/live.js';
import { startOrca } from '../../support/orca.js';

it('Orca reads the demo’s choices, its notices and an invite', async (test) => {
  const server = await startServer();
  test.after(() => server.stop());
  const orca = await startOrca(server.url);
  test.after(orca.stop);
  // Each step fails unless Orca says what is expected.
  const press = (keys, pattern) => (orca.press(...keys.split(' ')), orca.hear(pattern));
  await orca.hear(/Page has/);
  const [tab] = await orca.browser.pages();
  const goTo = async (selector, pattern) => (await tab.focus(selector), orca.hear(pattern));

  await goTo('#language', /Language.*English/);
  await press('Tab', /3 by 3.*a3, empty/);
  await press('Return', /X played a3.*Computer played/);
  await goTo('[value=computer]', /Play against.*Computer.*selected radio button/);
  await press('Tab', /Strength.*slider Medium/);
  await press('Right', /4/);
  await press('Tab', /Game.*classic/);
  await goTo('#more summary', /More/);
  await press('Return', /expanded/);
  await goTo('#clear-score', /Clear score push button/);
  await press('Return', /The score against this opponent is cleared/);

  await goTo('[value=online]', /Someone online/);
  await press('space', /Waiting for your friend/);
  await goTo('#copy-link', /Copy invite push button/);
  await press('Return', /Link copied/);
  const friend = await connectTo(server.url);
  test.after(() => friend.socket.close());
  await friend.join(await tab.$eval('tic-tac-toe-live', ({ room }) => room), { name: 'Red' });
  await orca.hear(/Red has joined/);

  await tab.evaluate('location.hash = "room=gone&v=1"');
  await orca.hear(/This game is no longer there/);
});
