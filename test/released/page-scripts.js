// Games in whole pages, against the built checkout at `root`. Each step gives a list of facts: what
// a call returned, what was dispatched, and the roles and names on show. A release may add facts.
import { join } from 'node:path';
import { COMMAND, newId, openTag, startServer, until } from '../support/live.js';
import { open, serve } from '../support/pages.js';

export async function rolesAndNames(page) {
  const all = ({ role, name, disabled, children = [] }) => [
    ...(name && !/Text|Area/.test(role) ? [`${role} "${name}"${disabled ? ' off' : ''}`] : []),
    ...children.flatMap(all),
  ];
  return [...new Set(all(await page.accessibility.snapshot({ interestingOnly: false })))];
}

async function factsOf(page, result) {
  const facts = await page.evaluate(async () => {
    const { board, events = [] } = window;
    await board.settled;
    const textOf = (selector) => board.shadowRoot.querySelector(selector).textContent.trim();
    return [
      `status ${textOf('[part=status]')}`,
      `game ${board.game.moves} ${board.game.status} ${Object.values(board.score)} ${board.side}`,
      ...events
        .splice(0)
        .flatMap(({ type, ...detail }) =>
          type === 'room-change' ? [] : `${type} ${JSON.stringify(detail)}`,
        ),
    ];
  });
  return [`result ${result}`, ...facts, ...(await rolesAndNames(page))];
}

const call = (page, code) =>
  page.evaluate(
    `(async () => (${code}))().then((value) => String(value?.moves ?? typeof value), (e) => e.code)`,
  );

const press = (name) =>
  `board.shadowRoot.querySelector('[square="${name}"], [part="${name}"]').click()`;

export async function localScript(browser, root) {
  const site = await serve(join(root, 'dist'));
  const html = `<!doctype html><title>Game</title><script src="tic-tac-toe.js"></script>
    <tic-tac-toe id="board" seed="1" delay="0"></tic-tac-toe>`;
  const page = await open(browser, site.add('game', html));
  const steps = {};
  for (const code of [
    'board.game',
    press('a1'),
    'board.hint()',
    "board.moves = 'a1 b2 c3 a3 c1 b1'",
    press('c2'),
    'board.review().then(() => board.settled).then(() => ' + press('previous') + ')',
    press('next') + ', ' + press('try-again'),
    'board.numbers = true',
    press('new-game'),
    press('undo'),
    "Object.assign(board, { computer: 'o', xName: 'Red', disabled: true }).game",
    "Object.assign(board, { lang: 'es', size: '6x3', disabled: false }).play('a1')",
  ]) {
    steps[code] = await factsOf(page, await call(page, code));
  }
  await page.close();
  site.close();
  return steps;
}

/** The tag comes from `root`, and the server from `serverRoot`. */
export async function liveScript(browser, root, serverRoot = root) {
  const site = await serve(join(root, 'dist'));
  const launcher = [process.execPath, join(serverRoot, COMMAND)];
  const [server, room] = [await startServer(['--origin', site.url], launcher), newId()];
  const [pages, steps] = [{}, {}];
  try {
    for (const [who, code, done] of [
      ['x', 'name="Red"', 'true'],
      ['o', '', 'true'],
      ['x', 'board.play("b2")', 'board.game.moves.length === 1'],
      ['watcher', '', 'true'],
      ['watcher', 'board.play("a1")', 'true'],
      ['o', 'board.play("b2")', 'true'],
      ['x', 'board.undo()', '/asks|agree|watching/.test(note)'],
      ['o', 'board.decline()', '!/asks|agree/.test(note)'],
      ['o', press('a1'), 'board.game.moves.length === 2'],
      ['o', 'board.undo()', '/asks|agree|watching/.test(note)'],
      ['x', press('accept'), 'board.game.moves.length === 1'],
      ['o', 'board.resign()', 'board.game.winner'],
      [
        'o',
        'board.reset()',
        '/asks|agree|resigned/.test(note) && !/resigned/.test(board.side && note)',
      ],
      ['x', 'board.reset()', 'board.game.moves.length === 0'],
    ]) {
      const isNew = !pages[who];
      const attributes = `server="${server.url}" room="${room}" ${code}`;
      pages[who] ??= await openTag(await browser.createBrowserContext(), site, attributes);
      const result = isNew ? 'joined' : await call(pages[who], code);
      const step = `${Object.keys(steps).length} ${who} ${code}`;
      steps[step] = [];
      for (const [name, page] of Object.entries(pages)) {
        await until(page, `(${done}) && (${!pages.o} || !/Waiting/.test(status))`);
        steps[step].push(...(await factsOf(page, result)).map((fact) => `${name}: ${fact}`));
      }
    }
  } finally {
    await Promise.all(Object.values(pages).map((page) => page.browserContext().close()));
    await server.stop();
    site.close();
  }
  return steps;
}

/** The recorded facts that no longer hold, by step. */
export const lostFacts = (recorded, now) =>
  Object.entries(recorded).flatMap(([step, facts]) =>
    facts.filter((fact) => !now[step].includes(fact)).map((fact) => `${step} → ${fact}`),
  );
