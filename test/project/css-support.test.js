import assert from 'node:assert/strict';
import { it } from 'node:test';
import { unsupportedIn } from '../../scripts/css-support.js';

const BROWSERS = { chrome: 114, firefox: 125, safari: 17 };

for (const [css, expected] of [
  ['a { color: light-dark(#000, #fff) }', ['light-dark()']],
  ['a { --ink: #000; --ink: light-dark(#000, #fff) }', ['light-dark()']],
  ['a { color: #000; color: light-dark(var(--a), #fff) }', ['light-dark()']],
  ['a { color: #000; color: light-dark(#000, #fff) }', []],
  ['@supports (color: light-dark(#000, #fff)) { a { color: light-dark(#000, #fff) } }', []],
  ["a::after { content: attr(b) / '' }", ['content: … / …']],
  ["a::after { content: attr(b); content: attr(b) / '' }", []],
  ['a { field-sizing: content }', ['field-sizing', 'field-sizing: content']],
  ['@starting-style { a { opacity: 0 } }', ['@starting-style']],
  ['a:state(on) { width: 1cqi }', [':state']],
]) {
  it(`the check of browsers finds ${expected.join(' and ') || 'nothing'} in ${css}`, () =>
    assert.deepEqual(
      unsupportedIn(css, BROWSERS).map(({ feature }) => feature),
      expected,
    ));
}
