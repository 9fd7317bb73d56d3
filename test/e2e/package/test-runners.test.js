// Runs the manual's recipes, and the files in runners/, in the real tools. It needs the registry.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createProject, tarball } from '../../support/consumer.js';
import { codeBlocks } from '../../support/markdown.js';

const recipe = (word) => codeBlocks('docs/testing.md', 'js').find((code) => code.includes(word));
const runner = (name) => readFileSync(`test/e2e/package/runners/${name}`, 'utf8');

describe('test runners, with their default configuration', () => {
  for (const major of [29, 30]) {
    it(`Jest ${major}`, () => {
      const { write, sh } = createProject({}, [
        tarball(),
        `jest@${major} jest-environment-jsdom@${major} react@18 react-dom@18`,
        'shadow-dom-testing-library@1 @testing-library/dom@10 @testing-library/user-event@14',
      ]);
      write('entries.test.js', runner('jest.cjs'));
      write('recipe.test.js', recipe('jest.useFakeTimers'));
      write('library.test.js', recipe('findByShadowRole'));
      write(
        'node.test.js',
        "test('loads', () => expect(require('tic-tac-toe-element').TicTacToe).toBeDefined());",
      );
      assert.match(sh('npx jest 2>&1'), /Tests: +7 passed, 7 total/);
      write('lesson.test.js', recipe('a lesson works'));
      assert.match(sh('npx jest lesson 2>&1'), /Tests: +1 passed, 1 total/);
    });
  }

  it('Vitest, with happy-dom and with jsdom', () => {
    const { write, sh } = createProject({ type: 'module' }, [
      tarball(),
      'vitest@3 vite@7 happy-dom@21 jsdom@26',
    ]);
    write('game.test.js', runner('vitest.js'));
    write('recipe.test.js', recipe("from 'vitest'"));
    for (const environment of ['happy-dom', 'jsdom']) {
      assert.match(
        sh(`npx vitest run --no-color --environment ${environment}`),
        /Tests +3 passed \(3\)/,
      );
    }
  });
});
