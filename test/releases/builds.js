// Every release, built from git, and today's build beside them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildRelease, RELEASES } from '../support/release.js';

export const LATEST = RELEASES.at(-1);

/** Each build's folder, by its name. */
export const ROOTS = {
  ...Object.fromEntries(RELEASES.map((commit) => [commit, buildRelease(commit)])),
  today: '.',
};

/** Serves a page for each build, under its name, with that build's script and then `body`. */
export function serveBuilds(site, body = '') {
  for (const [name, root] of Object.entries(ROOTS)) {
    site.add(`${name}.js`, readFileSync(join(root, 'dist/tic-tac-toe.js')), {
      'content-type': 'text/javascript; charset=utf-8',
    });
    site.add(
      name,
      `<!doctype html><html lang="en"><script src="${name}.js"></script><body>${body}`,
    );
  }
}

/** How many pages or scripts to generate. `CASES=500 SEED=2` looks further than CI does. */
export const sampling = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.CASES ?? numRuns),
});
