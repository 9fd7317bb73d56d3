import { describe, it } from 'node:test';
import { expect } from 'chai';
import { readRecords, readTree } from 'tic-tac-toe-element/game';

/** A name, its bytes, and what a file may call their encoding. */
const STATED = [
  ['陆伟', 'c2bdceb0', ['GB2312', 'GBK', 'CP936']],
  ['王小明', 'cdf5d0a1c3f7', ['gb2312']],
  ['똠방각하', '8c63b9e6b0a2c7cf', ['CP949', 'MS949', 'UHC']],
  ['김철수', 'b1e8c3b6bcf6', ['EUC-KR', 'ks_c_5601-1987']],
  ['中村茂', '928691ba96ce', ['Shift_JIS', 'CP932', 'SJIS']],
  ['中村茂', 'c3e6c2bcccd0', ['EUC-JP']],
  ['許功蓋', 'b35ca55cbb5c', ['Big5', 'CP950']],
  ['Иванов', 'e9d7c1cecfd7', ['KOI8-R']],
  ['Łukasz', 'a3756b61737a', ['windows-1250', 'CP1250']],
  ['“Œil”', '938c696c94', ['ISO-8859-1']],
];
const UNSTATED = {
  김철수: 'b1e8c3b6bcf6',
  이영희: 'c0ccbfb5c8f1',
  박민준: 'b9dab9cec1d8',
  최지우: 'c3d6c1f6bfec',
  정현: 'c1a4c7f6',
  강서연: 'b0adbcadbfac',
  윤도현: 'c0b1b5b5c7f6',
  장혜진: 'c0e5c7fdc1f8',
  '흑이 먼저 두면 이깁니다': 'c8e6c0cc20b8d5c0fa20b5ceb8e920c0ccb1e9b4cfb4d9',
  陆伟明: 'c2bdceb0c3f7',
  王小明: 'cdf5d0a1c3f7',
  李一: 'c0eed2bb',
  陈新: 'b3c2d0c2',
  曹冬: 'b2dcb6ac',
  朱建锋: 'd6ecbda8b7e6',
  梅凡: 'c3b7b7b2',
  兰志仁: 'c0bcd6bec8ca',
  黄立勤: 'bbc6c1a2c7da',
  祁观: 'c6eeb9db',
  胡夕: 'bafacfa6',
  高飞: 'b8dfb7c9',
  林海: 'c1d6baa3',
  马良: 'c2edc1bc',
  黑棋必胜: 'badac6e5b1d8caa4',
};

const utf8 = (text) => [...new TextEncoder().encode(text)];
const bytesOf = (hex) => hex.match(/../g).map((pair) => parseInt(pair, 16));
const fileOf = (header, name) =>
  Uint8Array.of(...utf8(`(;${header}PB[`), ...name, ...utf8('];B[hh])'));
const nameIn = (header, name) => readRecords(fileOf(header, name))[0].names.x;

describe('the encoding of a file', () => {
  it('is the one that it states, even if its bytes are valid UTF-8', () => {
    for (const [name, hex, labels] of STATED)
      for (const label of labels)
        expect(nameIn(`CA[${label}]`, bytesOf(hex)), label).to.equal(name);
  });

  it('is UTF-8 if it was saved again as that, and its statement was left', () => {
    for (const [name, , [label]] of STATED)
      expect(nameIn(`CA[${label}]`, utf8(name)), label).to.equal(name);
  });

  it('is guessed, if it states none or a wrong one, between Korean and Chinese too', () => {
    for (const [name, hex] of Object.entries(UNSTATED))
      for (const header of ['', 'CA[UTF-8]', 'CA[nonsense]'])
        expect(nameIn(header, bytesOf(hex)), header).to.equal(name);
  });

  it('holds when one character of a long comment is damaged', () => {
    const text = [...bytesOf('cdf5'.repeat(200)), 0xff, 0x20];
    const { root } = readTree(Uint8Array.of(...utf8('(;CA[GBK]C['), ...text, ...utf8('])')));
    expect(root.comment.slice(0, 200)).to.equal('王'.repeat(200));
  });
});
