import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import { codeBlocks } from '../support/markdown.js';
import { recordingOf } from './recordings.js';

const GENERATED = 'test/compat/types/generated';

it('the manual’s TypeScript, and programs written against each release, compile under strict', (test) => {
  mkdirSync(GENERATED, { recursive: true });
  test.after(() => rmSync(GENERATED, { recursive: true }));
  const examples = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .flatMap((page) =>
      ['ts', 'tsx'].flatMap((language) =>
        codeBlocks(`docs/${page}`, language).map((code, at) => [`${page}-${at}.${language}`, code]),
      ),
    );
  assert.ok(examples.length >= 4);
  for (const [name, code] of examples) writeFileSync(`${GENERATED}/${name}`, code);

  const { names } = recordingOf('ec5eb7d');
  const texts = names['live messages'].map((key) => `${key}: ''`).join();
  writeFileSync(
    `${GENERATED}/texts.ts`,
    `import type { Messages } from 'tic-tac-toe-element';
     import type { LiveMessages } from 'tic-tac-toe-element/live';
     const live: LiveMessages = { ${texts} };
     export const read: [Messages, string, string] = [live, live.review, live.waiting];`,
  );

  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'test/compat/types'];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  assert.deepEqual([stdout, status], ['', 0]);
});
