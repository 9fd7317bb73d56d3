// Follows the tutorial, and the how-tos that build on it, in an empty folder. It needs the registry.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { closePagesAfterEach } from '../../support/close-pages.js';
import { scratchFolder, sh, tarball } from '../../support/consumer.js';
import { openProgram, pressSquares, squaresOf, statusBecomes } from '../../support/manual.js';
import { codeBlocks } from '../../support/markdown.js';
import { launch, serve } from '../../support/pages.js';

const [board, playable, ownGame, rules, forTwo, element, withOpponent, machineTest] = codeBlocks(
  'docs/tutorial.md',
  'js',
);
const [faceOf, inspector] = codeBlocks('docs/how-to.md', 'js');
const [ownMarks] = codeBlocks('docs/how-to.md', 'html');

const folder = scratchFolder();
const [setUp] = codeBlocks('docs/tutorial.md', 'sh');
for (const command of setUp.trim().split('\n'))
  sh(command.replace(/\/path\S+/, `${tarball()} --prefer-offline --no-audit`), folder);

const [browser, site] = await Promise.all([launch(), serve()]);
const run = (files, prepare) => openProgram(browser, site, folder, files, prepare);

describe('the manual', () => {
  closePagesAfterEach(browser, site);

  it('draws a board in step 2', async () => {
    const page = await run({ 'game.js': board });
    assert.equal(await squaresOf(page, 'x'), 'a3 b2');
  });

  it('plays in step 3', async () => {
    const page = await run({ 'game.js': playable });
    await pressSquares(page, 'a1 a1 b2');
    assert.deepEqual([await squaresOf(page, 'x'), await squaresOf(page, 'o')], ['a1', 'b2']);
  });

  it('has the examples’ own code in steps 4, 5 and 7 to 9', () => {
    const files = [
      'own-game/game',
      'three-marks/rules',
      'three-marks/game',
      'three-marks/machine',
      'three-marks/machine.test',
    ];
    assert.deepEqual(
      [ownGame, rules, element, withOpponent, machineTest],
      files.map((file) => readFileSync(`examples/${file}.js`, 'utf8')),
    );
  });

  it('keeps three marks each for two people in step 7', async () => {
    const page = await run({ 'rules.js': rules, 'machine.js': forTwo, 'game.js': element });
    await pressSquares(page, 'a1 b1 a2 b2 c3 c2 a3');
    assert.equal(await squaresOf(page, 'x'), 'a3 c3 a2');
    await pressSquares(page, 'c1 b3');
    await statusBecomes(page, 'X wins');
  });

  it('has an opponent that blocks in step 8, and tests that pass in step 9', async () => {
    const files = {
      'rules.js': rules,
      'machine.js': withOpponent,
      'game.js': element,
      'machine.test.js': machineTest,
    };
    const page = await run(files);
    // O then takes the first free square, which is a3, unless it has to block.
    await page.evaluate('Math.random = () => 0');
    for (const square of ['a1', 'b1']) {
      await pressSquares(page, square);
      await statusBecomes(page, 'X to play');
    }
    assert.equal(await squaresOf(page, 'o'), 'a3 c1');
    assert.match(sh('node --test', folder), /pass 3\b/);
  });

  it('keeps each side’s own mark, whoever starts', async () => {
    const code = ownGame.replace(/<tic-tac-toe-board.*<\/tic-tac-toe-board>/s, () => ownMarks);
    const page = await run({ 'game.js': code + faceOf });
    const faces = () =>
      page.$$eval('my-game >>> span[slot]', (spans) => spans.map(({ textContent }) => textContent));
    await pressSquares(page, 'a1 b2');
    assert.deepEqual([await squaresOf(page, 'x'), await faces()], ['a1', ['🐱', '🐶']]);
    await page.click('my-game >>> #reset');
    await pressSquares(page, 'a1 b2');
    assert.deepEqual([await squaresOf(page, 'x'), await faces()], ['b2', ['🐶', '🐱']]);
  });

  it('sends each move to the inspector', async () => {
    sh('npm install @statelyai/inspect --prefer-offline --no-audit', folder);
    const [options] = /(?<=`)\{ inspect, .*\}(?=`)/.exec(readFileSync('docs/how-to.md', 'utf8'));
    const code = inspector + ownGame.replace(/(?<=options: ).*(?=,\n)/, options);
    // The pop-up is replaced by an object that keeps what it is sent, so nothing leaves this machine.
    const page = await run({ 'game.js': code }, (page) =>
      page.evaluateOnNewDocument(`window.sent = [];
        window.open = () => ({ postMessage: (message) => sent.push(message) });`),
    );
    await page.evaluate(
      `dispatchEvent(new MessageEvent('message', { data: { type: '@statelyai.connected' } }))`,
    );
    await pressSquares(page, 'b2');
    await page.waitForFunction(`sent.some(({ snapshot }) => snapshot?.value?.playing === 'oTurn')`);
    assert.deepEqual(page.problems, []);
  });
});
