import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { liveScript, rolesAndNames } from '../released/page-scripts.js';
import { launch, open, serve } from '../support/pages.js';
import { LATEST, ROOTS, sampling, serveBuilds } from './builds.js';
import { BEHAVIOUR_DIFFERENCES } from './differences.js';
import { largeGames, smallGames } from './scripts.js';

const [browser, site] = await Promise.all([launch(), serve()]);
serveBuilds(site, '<style>.no-buttons::part(controls) { display: none }</style><main></main>');
site.add('actor.js', readFileSync('test/releases/actor.js'));

const pages = {};
for (const build of Object.keys(ROOTS)) {
  pages[build] = await open(await browser.createBrowserContext(), site.url + build);
  await pages[build].evaluate('import("./actor.js").then((module) => (window.actor = module))');
}

/** The facts after each step of a script. */
async function play(page, { attributes, steps }) {
  await page.evaluate((attributes) => {
    localStorage.clear();
    document.querySelector('main').innerHTML =
      `<tic-tac-toe id="board" seed="1" delay="0" ${attributes}>`;
  }, attributes);
  const seen = [];
  for (const step of [{ call: 'settled' }, ...steps]) {
    const result = await (step.key
      ? page.keyboard.press(step.key)
      : page.evaluate((step) => window.actor.act(step), step));
    const facts = await page.evaluate('actor.facts()');
    const named = await rolesAndNames(page);
    seen.push([`result ${result}`, ...facts, ...named, ...page.problems.splice(0)]);
  }
  return seen;
}

/** Today's facts that the latest release lacks, and the reverse, unless the list gives a reason. */
function differences({ today, ...releases }, used = new Set()) {
  const isExcused = (fact, step) => {
    const isAgreed = Object.values(releases).every((steps) => steps[step].includes(fact));
    const known = !isAgreed && BEHAVIOUR_DIFFERENCES.find(({ facts }) => facts.test(fact));
    return known && used.add(known);
  };
  return Object.keys(today).flatMap((step) => {
    const [now, before] = [today[step], releases[LATEST][step]];
    const only = (these, those) =>
      these.filter((fact) => !those.includes(fact) && !isExcused(fact, step));
    return [
      ...only(before, now).map((fact) => `step ${step} has lost: ${fact}`),
      ...only(now, before).map((fact) => `step ${step} has gained: ${fact}`),
    ];
  });
}

describe(`what a script sees differs from ${LATEST} only on purpose`, () => {
  after(() => Promise.all([browser.close(), site.close()]));
  const used = new Set();

  for (const [name, scripts, count] of [
    ['in whole games and their reviews', smallGames, 24],
    ['under each rule', largeGames, 9],
  ]) {
    it(name, async () => {
      for (const script of fc.sample(scripts, sampling(count))) {
        const plays = Object.entries(pages).map(async ([build, page]) => [
          build,
          await play(page, script),
        ]);
        const seen = Object.fromEntries(await Promise.all(plays));
        assert.deepEqual(differences(seen, used).slice(0, 12), [], JSON.stringify(script));
      }
    });
  }

  it('in a live game', async () => {
    const seen = {};
    for (const build of ['ec5eb7d', LATEST, 'today'])
      seen[build] = await liveScript(browser, ROOTS[build]);
    assert.deepEqual(differences(seen, used), []);
  });

  it('and each listed difference is met', () =>
    assert.deepEqual(
      BEHAVIOUR_DIFFERENCES.filter((known) => !used.has(known)),
      [],
    ));

  it('where the review of ec5eb7d would be caught', async () => {
    const script = { attributes: 'moves="a1 b2 c3 a3 c1 b1 c2"', steps: [{ press: 'review' }] };
    const seen = {
      [LATEST]: await play(pages[LATEST], script),
      today: await play(pages.ec5eb7d, script),
    };
    assert.match(differences(seen).join('\n'), /step 1 has lost: .*part=show-win/);
  });
});
