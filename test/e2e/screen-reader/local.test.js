import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startOrca } from '../../support/orca.js';
import { serve } from '../../support/pages.js';

const PAGE = `<!doctype html><html lang="en"><title>Game</title><script src="tic-tac-toe.js"></script>
  <tic-tac-toe size="15" computer level="easy" delay="600000" seed="1"></tic-tac-toe>`;

it('Orca reads a whole game of five in a row, and its review', async (test) => {
  const site = await serve();
  test.after(site.close);
  const orca = await startOrca(site.add('game', PAGE));
  test.after(orca.stop);
  const transcript = [];
  async function press(keys, pattern) {
    orca.press(...keys.split(' '));
    transcript.push(await orca.hear(pattern));
    if (process.env.TRANSCRIPT) console.log(`${keys}: ${transcript.at(-1)}`);
    return transcript.at(-1);
  }

  const [page] = await orca.browser.pages();
  await orca.hear(/Page has/);

  await press('Tab', /15 by 15.*h8, empty/);
  await press('Return', /X played h8\. Computer is thinking/);
  await press('Return', /Please wait\. Computer is thinking/);
  await page.$eval('tic-tac-toe', (board) => (board.delay = 0));
  const [, reply] = /Computer played (\w+)/.exec(await orca.hear(/Computer played \w+\. X’s turn/));
  await press('Return', /h8 is taken/);
  await press('Return', /h8 is taken/);
  await press('Page_Up', /h13, /);
  await press('l', new RegExp(`${reply}, O, last move`));
  await press('l', new RegExp(`${reply}, O, last move`));
  await press('s', /Score: You 0, Computer 0, Ties 0/);
  await press('s', /Score: You 0, Computer 0, Ties 0/);
  await press('Tab Tab Return', new RegExp(`Undo: h8, ${reply}\\.`));
  await press('Tab Return', new RegExp(`Redo: h8, ${reply}\\.`));
  await press('shift+Tab shift+Tab shift+Tab', /Focus mode/);

  // From here the hint is followed to the end of the game.
  let words = '';
  for (let move = 0; move < 30 && !/wins/.test(words); move++) {
    const [, square] = /Hint: (\w+)/.exec(await press('h', /Hint: \w+/));
    await press('h', new RegExp(`${square}, empty, hint|Hint: ${square}`));
    words = await press(
      'Return',
      /Computer played|Score: You 1(.*Play again)|Play again.*Score: You 1/,
    );
  }
  assert.match(words, /X wins.*Play again/);
  assert.doesNotMatch(words.split('X wins')[0], /Play again/);

  await press('Tab', /Review/);
  await press('Return', /(?=.*mistake push button).*let X /);
  await press('Tab', /15 by 15/);
  await press('Tab', /Back push button/);
  await press('Return', /X played \w+\./);
  await press('Tab Return', /let X /);
  await press('Tab Tab', /Show the win/);
  await press('Return', /X played \w+\./);
  await orca.hear(/X wins/);
  assert.doesNotMatch(transcript.join(), /image|✕/);
});
