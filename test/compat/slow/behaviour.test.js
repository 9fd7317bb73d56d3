import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { liveScript, rolesAndNames } from '../scripts/pages.js';
import { launch, open, serve } from '../../support/pages.js';
import { RELEASES } from '../releases.js';
import { LATEST, rootOf, sampling, serveBuild } from './builds.js';
import { BEHAVIOUR_DIFFERENCES } from './differences.js';
import { largeGames, smallGames } from './generated-scripts.js';

const [browser, site] = await Promise.all([launch(), serve()]);
site.add('run-step.js', readFileSync('test/compat/slow/run-step.js'));

/** Earlier releases matter only when a fact that has been lost has to be excused. */
const excusesLoss = BEHAVIOUR_DIFFERENCES.some(({ isAddition }) => !isAddition);
const BUILDS = [...(excusesLoss ? RELEASES : [LATEST]), 'today'];

const BODY = '<style>.no-buttons::part(controls) { display: none }</style><main></main>';
const pages = {};

async function pageOf(build) {
  if (!pages[build]) {
    pages[build] = await open(await browser.createBrowserContext(), serveBuild(site, build, BODY));
    await pages[build].evaluate(
      'import("./run-step.js").then((module) => (window.steps = module))',
    );
  }
  return pages[build];
}

/** The facts after each step of a script. */
async function play(build, { attributes, steps }) {
  const page = await pageOf(build);
  await page.evaluate((attributes) => {
    localStorage.clear();
    document.querySelector('main').innerHTML =
      `<tic-tac-toe id="board" seed="1" delay="0" ${attributes}>`;
  }, attributes);
  const seen = [];
  for (const step of [{ call: 'settled' }, ...steps]) {
    const result = await (step.key
      ? page.keyboard.press(step.key)
      : page.evaluate((step) => window.steps.act(step), step));
    const facts = await page.evaluate('steps.facts()');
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
    const now = today[step];
    const before = releases[LATEST][step];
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
        const plays = BUILDS.map(async (build) => [build, await play(build, script)]);
        const seen = Object.fromEntries(await Promise.all(plays));
        assert.deepEqual(differences(seen, used).slice(0, 12), [], JSON.stringify(script));
      }
    });
  }

  it('in a live game', async () => {
    const seen = {};
    for (const build of BUILDS.filter((name) => name !== 'cc96fc5'))
      seen[build] = await liveScript(browser, rootOf(build));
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
      [LATEST]: await play(LATEST, script),
      today: await play('ec5eb7d', script),
    };
    assert.match(differences(seen).join('\n'), /step 1 has lost: .*part=show-win/);
  });
});
