// Releases, built from git when they are first needed, and today's build beside them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease } from '../build-release.js';
import { RELEASES } from '../releases.js';

export const LATEST = RELEASES.at(-1);

const roots = { today: '.' };

/** The folder of a release, or of `today`. */
export const rootOf = (build) => (roots[build] ??= buildRelease(build));

/** Serves a page under a build's name, with that build's script and then `body`. */
export function serveBuild(site, build, body = '') {
  site.add(`${build}.js`, readFileSync(join(rootOf(build), 'dist/tic-tac-toe.js')), {
    'content-type': 'text/javascript; charset=utf-8',
  });
  const html = `<!doctype html><html lang="en"><script src="${build}.js"></script><body>${body}`;
  return site.add(build, html);
}

/** How many pages or scripts to generate. `CASES=500 SEED=2` looks further than CI does. */
export const sampling = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.CASES ?? numRuns),
});
