import { decodeAs, LATIN } from './encodings.js';

/** The guess goes by this many bytes, from the first one outside ASCII. */
const SAMPLE = 200_000;

/** The most frequent syllables of Korean names and prose, and those of this game's terms. */
const COMMON_HANGUL = new Set(
  '가각간감강같개거건것게겠격결경계고곳공과관광교구국권규균그근금기길김까나난남내너네년노놓누는능니' +
    '다단당대더던데도돌동되된됩두둔둘드든들등때또라락란람래러런렇려력련렬로록론료류르른를름리린림립' +
    '마막만많말매먼면명모목무문물미민바박반받발방배백번범법변별병보복본봉부분불비빈사삼상생서석선설' +
    '섭성세소속손송수숙순스습승시식신실심아악안않알야약양어억언없었에여역연열영예오완왕외요용우욱운' +
    '울원월위유윤으은을음응의이익인일임입있자작잘장재저적전점정제조종좋좌주준중지진집차착찬창처천철' +
    '첫청체초최추출치타태택터통트파판패표프필하학한할함합해했행허혁현형혜호홍화확환황회효후훈흑희히',
);

/** Takes each byte outside ASCII with the next, and goes by the ranges that each script's letters are in. */
export function guessEncoding(all: Uint8Array): string {
  let start = 0;
  while (all[start] < 0x80) start++;
  const bytes = all.subarray(start, start + SAMPLE);
  const count = { pairs: 0, adjacent: 0, high: 0, japanese: 0, chinese: 0, small: 0 };
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const lead = bytes[at];
    const trail = bytes[++at];
    count.pairs++;
    if (trail >= 0x80) count.high++;
    if (trail >= 0x80 || bytes[at + 1] >= 0x80) count.adjacent++;
    if (lead < 0xa0) count.japanese++;
    else if (lead < 0xc0 || (trail > 0xa0 && trail < 0xc0)) count.chinese++;
    if (lead >= 0xe0 || trail >= 0xe0) count.small++;
  }
  const share = (part: number): number => part / count.pairs;
  // An accented letter mostly stands alone.
  if (share(count.adjacent) < 0.5) return LATIN;
  if (share(count.japanese) > 0.5) return 'shift_jis';
  if (count.pairs > 1 && share(commonHangulIn(bytes)) > 0.6) return 'euc-kr';
  if (share(count.chinese) < 0.1 && share(count.small) > 0.8 && count.pairs > 2)
    return 'windows-1251';
  return share(count.high) > 0.9 ? 'gb18030' : share(count.chinese) > 0.5 ? 'big5' : LATIN;
}

/** Korean has the same bytes as common Chinese, but Chinese that is read as Korean gives mostly rare syllables. */
function commonHangulIn(bytes: Uint8Array): number {
  const syllables = decodeAs('euc-kr', bytes)?.match(/[가-힣]/g) ?? [];
  return syllables.filter((syllable) => COMMON_HANGUL.has(syllable)).length;
}
