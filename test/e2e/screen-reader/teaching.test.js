import { it } from 'node:test';
import { startOrca } from '../../support/orca.js';
import { serve } from '../../support/pages.js';

// Orca reads a page's first line as it loads. Without the heading that is the task, which Tab would not repeat.
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Lesson</title>
  <script src="tic-tac-toe-puzzle.js"></script><script src="tic-tac-toe-replay.js"></script>
  <script src="tic-tac-toe-analysis.js"></script>
  <h1>Lesson</h1>
  <tic-tac-toe-puzzle position="xo./.x./..o" win-in="2"></tic-tac-toe-puzzle>
  <tic-tac-toe-replay>a1 b1 a2 b2 a3</tic-tac-toe-replay>
  <tic-tac-toe-replay move="0">b2 {Take the centre.} a1 (b1 {The edge loses.})</tic-tac-toe-replay>
  <tic-tac-toe-analysis position="xx./oo./..."></tic-tac-toe-analysis>`;

it('Orca reads a puzzle, with a wrong move and a hint, two replays and an analysis', async (test) => {
  const site = await serve();
  test.after(site.close);
  const orca = await startOrca(site.add('lesson', PAGE));
  test.after(orca.stop);
  // Each step fails unless Orca says what is expected.
  async function press(keys, pattern) {
    orca.press(...keys.split(' '));
    const words = await orca.hear(pattern);
    if (process.env.TRANSCRIPT) console.log(`${keys}: ${words}`);
  }
  await orca.hear(/Page has/);

  await press('Tab', /X to play and win in 2.*a3, X/);
  await press('Return', /a3 is taken/);
  await press('Right Right Return', /c3 does not win in time\. O played a1/);
  await press('Tab', /Try again push button/);
  await press('Return', /3 by 3/);
  await press('Tab Tab', /Hint push button/);
  await press('Return', /Hint: a2/);
  await press('Tab', /Show the solution push button/);
  await press('Return', /X played a2.*O played.*That is how to win/);

  await press('Tab', /X against O.*To the start push button/);
  await press('Return', /The starting position/);
  await press('Tab Tab Tab', /Next push button/);
  await press('Return', /X played a1\. Move 1 of 5/);
  await press('Tab Return', /X played a3\. Move 5 of 5\. X wins/);

  await press('Tab Tab', /To the start push button/);
  await press('Tab Tab Tab Return', /X played b2.*Take the centre.*Choices: .*a1.*b1/);
  await press('Tab Tab', /b2, 2 choices follow/);
  await press('Tab Tab', /Variations.*b1 push button/);
  await press('Return', /O played b1.*The edge loses/);

  await (await orca.browser.pages())[0].$eval('tic-tac-toe-analysis', (tag) => tag.focus());
  await orca.hear(/Analysis board.*c3, empty, Win in 1/);
  await press('Down Return', /a2 is taken/);
  await press('Down Return', /X played a1.*O can win in 1\. The best move is c2/);
});
