// Games in whole pages, against the built checkout at `root`. Each step gives a list of facts: what
// a call returned, what was dispatched, and the roles and names on show. A release may add facts.
import { join } from 'node:path';
import { COMMAND, newId, openTag, startServer, until } from '../../support/live.js';
import { open, serve } from '../../support/pages.js';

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
  const server = await startServer(['--origin', site.url], launcher);
  const room = newId();
  const pages = {};
  const steps = {};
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

const TEACHING_PAGE = `<!doctype html><html lang="en"><title>Lesson</title>
  <script src="tic-tac-toe-replay.js"></script><script src="tic-tac-toe-puzzle.js"></script>
  <tic-tac-toe-board id="diagram" position="xo./.x./..o" last="b2"></tic-tac-toe-board>
  <tic-tac-toe-replay id="replay">(;GM[4]SZ[3]PB[Red];B[aa];W[ba];B[ab];W[bb];B[ac])</tic-tac-toe-replay>
  <tic-tac-toe-puzzle id="puzzle" position="xo./.x./..o" win-in="2" delay="0"></tic-tac-toe-puzzle>`;

/** Runs in the page. It defines `lookUp`, and notes the events that reach the window. */
function prepareLesson() {
  window.elementsOf = ({ shadowRoot }) =>
    [...(shadowRoot?.querySelectorAll('*') ?? [])].flatMap((child) => [
      child,
      ...window.elementsOf(child),
    ]);
  window.lookUp = (tag, name) =>
    window.elementsOf(tag).find((child) => child.matches(`[square="${name}"], [part="${name}"]`));
  window.events = [];
  for (const type of 'cell-click move-change puzzle-solved puzzle-failed game-error'.split(' ')) {
    addEventListener(type, ({ detail }) =>
      window.events.push(`${type} ${detail.error?.code ?? JSON.stringify(detail)}`),
    );
  }
}

/** Runs in the page. Each attribute is a fact of its own, so that a release may add more. */
async function lessonFacts(id) {
  const tag = window[id];
  await (tag.settled ?? tag.updateComplete);
  await tag.updateComplete;
  const described = window.elementsOf(tag).filter((child) => child.matches('[part], [role]'));
  const seen = {};
  const facts = described.flatMap((element) => {
    const name = ['square', 'part', 'role'].map((key) => element.getAttribute(key)).find(Boolean);
    const place = `${name} ${(seen[name] = (seen[name] ?? 0) + 1)}`;
    const attributes = [...element.attributes]
      .filter((attribute) => /^(part|role|mark|disabled|tabindex|title|aria-)/.test(attribute.name))
      .map((attribute) => `${attribute.name}=${attribute.value}`);
    const text = element.matches('p, button, [role=status]') ? element.textContent.trim() : '';
    const focus = element.matches(':focus') ? ['focused'] : [];
    return [...attributes, ...focus, ...(text ? [text] : [])].map((fact) => `${place}: ${fact}`);
  });
  return [...window.events.splice(0), `game ${tag.game?.moves} ${tag.state}`, ...facts];
}

/** The board, the replay and the puzzle. A step is a key, or code to run. */
export async function teachingScript(browser, root) {
  const site = await serve(join(root, 'dist'));
  const page = await open(browser, site.add('lesson', TEACHING_PAGE));
  await page.evaluate(prepareLesson);
  const clicks = (id, ...names) => names.map((name) => `lookUp(${id}, '${name}').click()`);
  const scripts = {
    diagram: [
      "diagram.highlights = 'a1:gold a1>c3'",
      "diagram.line = 'a3 b2 z9'",
      'diagram.interactive = true, diagram.focus()',
      ...['ArrowDown', 'End', 'Enter'],
      ...clicks('diagram', 'a1'),
    ],
    replay: [
      'replay.move',
      ...clicks('replay', 'previous', 'first', 'next', 'last', 'move'),
      "lookUp(replay, 'move').focus()",
      ...['ArrowRight', 'End', 'ArrowUp', 'Home'],
      "replay.lang = 'ar'",
      "lookUp(replay, 'next').focus()",
      'ArrowRight',
      "replay.messages = { next: 'Onward' }",
      "replay.record = '(;GM[4]SZ[3];B[aa])(;GM[4]SZ[3];B[bb];W[aa])'",
      "replay.record = 'b2 b2'",
    ],
    puzzle: [
      'puzzle.state',
      ...clicks('puzzle', 'b2', 'c3', 'retry', 'a2', 'reveal', 'retry'),
      "puzzle.lang = 'de'",
      "puzzle.play('a1')",
      "puzzle.messages = { retry: 'Again' }",
      'puzzle.winIn = 1',
    ],
  };
  const steps = {};
  for (const [id, script] of Object.entries(scripts)) {
    for (const [index, step] of script.entries()) {
      const result = await (/^[A-Z]/.test(step) ? page.keyboard.press(step) : call(page, step));
      const facts = await page.evaluate(lessonFacts, id);
      steps[`${id} ${index} ${step}`] = [`result ${result}`, ...facts];
    }
  }
  await page.close();
  site.close();
  return steps;
}

/** The recorded facts that no longer hold, by step. */
export const lostFacts = (recorded, now) =>
  Object.entries(recorded).flatMap(([step, facts]) =>
    facts.filter((fact) => !now[step].includes(fact)).map((fact) => `${step} → ${fact}`),
  );
