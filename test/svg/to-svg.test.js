import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { GameError } from 'tic-tac-toe-element/game';
import { toSvg } from 'tic-tac-toe-element/svg';

const { DOMParser } = new JSDOM().window;

function parse(options) {
  const { documentElement } = new DOMParser().parseFromString(toSvg(options), 'image/svg+xml');
  assert.equal(documentElement.localName, 'svg', documentElement.textContent);
  return documentElement;
}

const textsIn = (svg, name = 'text') =>
  [...svg.querySelectorAll(name)].map(({ textContent }) => textContent);

describe('toSvg', () => {
  it('gives a whole document with a view box, a title and a description', () => {
    const svg = parse({ position: 'xo./.x./..o', look: 'stones' });
    assert.equal(svg.namespaceURI, 'http://www.w3.org/2000/svg');
    assert.match(svg.getAttribute('viewBox'), /^(-?[\d.]+ ){3}[\d.]+$/);
    assert.deepEqual(textsIn(svg, 'title, desc'), [
      'Tic-tac-toe, 3 by 3',
      'Black on a3, b2. White on b3, c1.',
    ]);
    assert.deepEqual(textsIn(parse(), 'desc'), ['It is empty.']);
  });

  it('imports no package', async () => {
    const options = {
      entryPoints: ['dist/svg/index.js'],
      bundle: true,
      write: false,
      metafile: true,
    };
    const files = Object.keys((await build(options)).metafile.inputs);
    assert.deepEqual(
      [files.length > 5, files.filter((file) => !file.startsWith('dist/'))],
      [true, []],
    );
  });

  for (const look of ['stones', 'marks']) {
    it(`takes at most 10 kB for 40 numbered ${look} on 15x15, wherever they are`, () => {
      const moves = fc.uniqueArray(fc.integer({ min: 0, max: 224 }), {
        minLength: 40,
        maxLength: 40,
      });
      for (const indexes of fc.sample(moves, { seed: 1, numRuns: 50 })) {
        const options = {
          size: 15,
          look,
          moves: indexes,
          last: indexes[39],
          numbers: true,
          coordinates: true,
        };
        const bytes = Buffer.byteLength(toSvg(options));
        assert.ok(bytes <= 10_000, `${bytes} bytes`);
      }
    });

    it(`writes numbers, labels and coordinates as text, inside the crop: ${look}`, () => {
      const options = {
        size: 15,
        look,
        moves: 'h8 a1 i9',
        numbers: true,
        labels: 'i9:A g7:cross o15:B',
      };
      assert.deepEqual(textsIn(parse({ ...options, crop: 'g7:i9', coordinates: true })).sort(), [
        ...['1', '7', '8', '9', 'A', 'g', 'h', 'i'],
      ]);
    });

    it(`has no id, style sheet, script or link, so several can share a page: ${look}`, () => {
      const options = { size: 9, look, moves: 'a1 b2', line: 'a1 b2', highlights: 'c3 a1>e5:gold' };
      assert.doesNotMatch(toSvg(options), /\bid=|class=|style|script|href|url\(|NaN|undefined/);
    });
  }

  it('keeps any title and label as text', () => {
    const unit = fc.oneof(fc.constantFrom(...'<>&"\']!-;#é黒'), fc.stringMatching(/^[!-~]$/));
    fc.assert(
      fc.property(
        fc.string({ unit, minLength: 1 }),
        fc.string({ unit, minLength: 1, maxLength: 3 }),
        (title, label) =>
          assert.deepEqual(textsIn(parse({ title, labels: { b2: label } }), 'title, text'), [
            title,
            label,
          ]),
      ),
      { seed: 1 },
    );
    assert.deepEqual(textsIn(parse({ title: 'a\0b\ud800' }), 'title'), ['a\ufffdb\ufffd']);
  });

  for (const [options, cause] of [
    ['xo./.x./..o', /options cannot be/],
    [{ size: 99 }, /size cannot be 99/],
    [{ moves: 'a1 a1' }, /already taken/],
    [{ numbers: 'false' }, /numbers cannot be "false": use true or false/],
    [{ title: {} }, /title cannot be/],
    [{ labels: 'a1:four' }, /1 to 3 characters/],
    [{ crop: 'a1:z9' }, /off the board/],
    [{ look: 'wood' }, /use marks or stones/],
    [{ highlights: 'a1:goldd' }, /not a CSS colour/],
    [{ highlights: 'a1:url(x)' }, /not a CSS colour/],
    [{ highlights: 'a1:red"onload="x' }, /not a CSS colour/],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, () =>
      assert.throws(
        () => toSvg(options),
        (error) => error instanceof GameError && cause.test(error.message),
      ));
  }

  it('gives well-formed XML or a GameError for any value of any option', () => {
    const names =
      'position size moves first numbers labels highlights last line coordinates crop look title';
    fc.assert(
      fc.property(fc.constantFrom(...names.split(' ')), fc.anything(), (name, value) => {
        try {
          parse({ [name]: value });
        } catch (error) {
          assert.ok(error instanceof GameError, error);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
