import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { createGame, writeRecord } from 'tic-tac-toe-element/game';
import { recordingOf } from '../recordings.js';
import { liveScript, lostFacts } from '../scripts/pages.js';
import { scratchFolder } from '../../support/consumer.js';
import { COMMAND, connectTo, newId, seatTwo, startServer } from '../../support/live.js';
import { launch, open, serve, stateOf } from '../../support/pages.js';
import { buildRelease } from '../build-release.js';

const { live } = recordingOf('ec5eb7d');
const browser = await launch();
const old = buildRelease('ec5eb7d');
const OLD_SERVER = [process.execPath, join(old, COMMAND)];

describe('beside ec5eb7d', () => {
  after(() => browser.close());

  it('its tag plays on this server', async () =>
    assert.deepEqual(lostFacts(live, await liveScript(browser, old, '.')), []));
  it('this tag plays on its server', async () =>
    assert.deepEqual(lostFacts(live, await liveScript(browser, '.', old)), []));

  it('its rooms open whole here, and it refuses a room with a rule', async (test) => {
    const flags = ['--data', scratchFolder()];
    const before = await startServer(flags, OLD_SERVER);
    const { name, x, turn } = await seatTwo(before.url, { name: 'Red', size: '7x6' });
    await turn(x, 'b2');
    await turn(x, { type: 'undo' });
    await before.stop('SIGTERM');

    const now = await startServer(flags);
    const { side, room } = await (await connectTo(now.url)).join(name, { secret: x.secret });
    assert.deepEqual([side, room], ['x', x.room]);
    const renju = newId();
    await (
      await connectTo(now.url, { auth: { protocol: 2 } })
    ).join(renju, { size: 15, rule: 'renju' });
    await now.stop('SIGTERM');

    await before.start();
    test.after(() => before.stop());
    assert.match(
      (await (await connectTo(before.url)).join(renju)).refusal.message,
      /newer release/,
    );
  });

  it('it refuses a record and a save with a rule, and leaves the save alone', async (test) => {
    const { readRecord } = await import(join(old, 'dist/game/index.js'));
    for (const rule of ['exact', 'caro', 'renju'])
      assert.throws(() => readRecord(writeRecord(createGame({ size: 15, rule, moves: 'h8' }))), {
        code: 'bad-record',
      });

    const site = await serve();
    test.after(site.close);
    site.add('old.js', readFileSync(join(old, 'dist/tic-tac-toe.js')));
    const pageWith = (script) =>
      open(
        browser,
        site.add(
          'page',
          `<script src="${script}"></script><tic-tac-toe size="15" rule="caro" storage-key="game">`,
        ),
      );
    await (await pageWith('tic-tac-toe.js')).$eval('tic-tac-toe', (board) => void board.play('h8'));
    assert.deepEqual((await stateOf(await pageWith('old.js'))).moves, []);
    assert.deepEqual((await stateOf(await pageWith('tic-tac-toe.js'))).moves, ['h8']);
  });
});
