import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeBlocks } from './markdown.js';

/** For a child process, which would otherwise take itself for a part of this test run. */
export const env = { ...process.env, NODE_TEST_CONTEXT: undefined };

/** The test that the manual gives for jsdom. */
export const JSDOM_EXAMPLE = codeBlocks('docs/testing.md', 'js').find((code) =>
  code.includes('new JSDOM'),
);

export function sh(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const scratch = [];
process.on('exit', () => {
  for (const folder of scratch) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** A temporary folder that lasts as long as this process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tic-tac-toe-'));
  scratch.push(folder);
  return folder;
}

let packed;

/** The package as it is built now, packed, as a quoted path. */
export function tarball() {
  if (!packed) {
    const folder = scratchFolder();
    sh(`npm pack --ignore-scripts --pack-destination "${folder}"`);
    packed = `"${join(folder, readdirSync(folder)[0])}"`;
  }
  return packed;
}

/** A project outside the checkout, with some packages installed. */
export function createProject(manifest, packages) {
  const folder = scratchFolder();
  const write = (file, text) => writeFileSync(join(folder, file), text);
  write('package.json', JSON.stringify({ private: true, ...manifest }));
  sh(`npm install --prefer-offline --no-audit ${packages.join(' ')}`, folder);
  return { folder, write, sh: (command) => sh(command, folder) };
}
