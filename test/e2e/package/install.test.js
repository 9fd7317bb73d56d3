// Installs the package outside the checkout, the two ways the README gives. It needs the registry.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { createProject, JSDOM_EXAMPLE, sh, tarball } from '../../support/consumer.js';
import { startServer } from '../../support/live.js';
import { click, launch, open, serve } from '../../support/pages.js';

const TYPED_USE = `
  import { TicTacToe, type Game } from 'tic-tac-toe-element';
  import { chooseMove, createGame } from 'tic-tac-toe-element/game';
  import { ticTacToeMachine } from 'tic-tac-toe-element/machine';
  import { createActor } from 'xstate';
  import 'tic-tac-toe-element/board';

  document.createElement('tic-tac-toe-board').position = createGame().board;

  const board: TicTacToe = document.createElement('tic-tac-toe');
  const element: HTMLElement = board;
  board.size = '7x6';
  board.inARow = null;
  board.delay = String(board.inARow + board.moves.length);
  board.addEventListener('player-win', ({ detail }) => detail.line.map((square) => square.length));
  board.addEventListener('click', ({ clientX }) => clientX + element.offsetLeft);
  const game: Game = board.play(await chooseMove(createGame()));
  createActor(ticTacToeMachine).send({ type: 'play', square: game.moves[0] });
  // @ts-expect-error There is no such level.
  board.level = 'expert';
  // @ts-expect-error This event has no player.
  board.addEventListener('game-change', ({ detail }) => detail.player);
  // @ts-expect-error The game's events are not typed on other elements.
  document.body.addEventListener('player-win', ({ detail }) => detail);
`;

describe('the package', () => {
  const linters = createProject({}, ['publint@0.3', '@arethetypeswrong/cli@0.18']);

  it('is clean for publint', () =>
    assert.match(linters.sh(`npx publint --strict ${tarball()}`), /All good/));
  it('is clean for are-the-types-wrong, as an ES module package', () =>
    assert.match(linters.sh(`npx attw --profile esm-only ${tarball()}`), /🟢/));

  for (const [name, source] of [
    ['tarball', tarball()],
    ['git', `"git+${pathToFileURL(resolve('.'))}"`],
  ]) {
    // From git, npm installs every tool and builds the package again, which takes minutes.
    const skip = name === 'git' && process.env.QUICK && 'it runs in .ci/run --full';
    it(
      `installs from ${name}, and works in Node, in TypeScript and through a bundler`,
      { skip },
      async (test) => {
        const { folder: project, write } = createProject({ type: 'module' }, [source, 'jsdom@26']);

        write('game.test.js', JSDOM_EXAMPLE);
        assert.match(sh('node game.test.js', project), /pass 1\b/);

        write('typed.ts', TYPED_USE);
        const tsc = resolve('node_modules/typescript/bin/tsc');
        sh(`node "${tsc}" --noEmit --strict --module nodenext --target es2022 typed.ts`, project);

        const bundle = (contents) =>
          buildSync({ stdin: { contents, resolveDir: project }, bundle: true, write: false })
            .outputFiles[0].text;
        // Live play is optional: nothing of it is installed until it is asked for by name.
        assert.ok(!existsSync(join(project, 'node_modules/socket.io')));
        const bin = join(project, 'node_modules/.bin/tic-tac-toe-server');
        const { stderr } = spawnSync(bin, { cwd: project, encoding: 'utf8', timeout: 30_000 });
        const [, install] = /^tic-tac-toe-server: .* Run: (npm install .*)\n$/.exec(stderr);
        sh(`${install} socket.io-client@4 --prefer-offline --no-audit`, project);
        const server = await startServer([], [bin]);
        test.after(() => server.stop());
        assert.match(await (await fetch(server.url)).text(), /data-live/);

        const rules = bundle(
          "import { createGame } from 'tic-tac-toe-element/game'; console.log(createGame());",
        );
        assert.doesNotMatch(rules, /xstate|customElements|AlphaBeta/);

        const [browser, site] = await Promise.all([launch(), serve(project)]);
        test.after(() => browser.close().finally(site.close));
        for (const entry of ['tic-tac-toe-element', 'tic-tac-toe-element/dist/tic-tac-toe.js']) {
          write('bundle.js', bundle(`import '${entry}';`));
          write(
            'index.html',
            '<!doctype html><script src="bundle.js"></script><tic-tac-toe></tic-tac-toe>',
          );
          const page = await open(await browser.createBrowserContext(), site.url);
          assert.equal((await click(page, 'a1', 'b1', 'a2', 'b2', 'a3')).status, 'X wins');
        }

        for (const entry of [
          'tic-tac-toe-element/board',
          'tic-tac-toe-element/dist/tic-tac-toe-board.js',
        ]) {
          const content = bundle(`import '${entry}';`);
          assert.doesNotMatch(content, /xstate/);
          const html =
            '<!doctype html><tic-tac-toe-board position="x../.../..."></tic-tac-toe-board>';
          const page = await open(browser, site.add('board', html));
          await page.addScriptTag({ content });
          await page.waitForSelector('tic-tac-toe-board >>> [mark=x]', { visible: true });
        }

        const page = await open(browser, server.url);
        await page.$eval(
          '#table',
          (table) => (table.innerHTML = '<tic-tac-toe-live></tic-tac-toe-live>'),
        );
        await page.addScriptTag({ content: bundle("import 'tic-tac-toe-element/live';") });
        const { moves } = await page.$eval('tic-tac-toe-live', (board) => board.play('b2'));
        assert.deepEqual(moves, ['b2']);
      },
    );
  }
});
