import { decodeAs, encodingNamed, LATIN } from './encodings.js';
import { guessEncoding } from './guess-encoding.js';

const STATED = /(?:CA\s*\[|encoding=["'])\s*([\w -]{1,20})[\]"']/;
const MULTI_BYTE = /^(gb|big5|euc|shift|iso-2022)/;
const EAST_ASIAN = /[\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]/;

/**
 * The ways to read a file, the likeliest first. `charset` is what its response says. In Shift JIS, GBK
 * and Big5, the second byte of a character may be a bracket or a backslash. Only then can the moves
 * depend on the encoding, and only then is there more than one reading. It yields `undefined` after each
 * encoding that does not fit, so that the caller may pause.
 */
export function* decodingsOf(
  bytes: Uint8Array,
  charset?: string,
): Generator<string | undefined, void, void> {
  const [first, second] = bytes;
  // With no byte-order mark, UTF-16 still shows in the zero that goes with an ASCII character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return yield new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return yield new TextDecoder('utf-16be').decode(bytes);

  const unicode = new TextDecoder().decode(bytes);
  if (first === 0xef && second === 0xbb && bytes[2] === 0xbf && isNearlyWhole(unicode))
    return yield unicode;
  yield;
  const stated = statedEncodings(STATED.exec(unicode)?.[1], charset);
  if (isUtf8(bytes)) {
    // An editor may save a file as UTF-8 and leave its statement as it was. Other encodings are valid
    // UTF-8 only by chance, and then they hardly ever give East Asian characters.
    const encoding = stated.find((name) => name !== LATIN);
    const isStated = encoding && MULTI_BYTE.test(encoding) && !EAST_ASIAN.test(unicode);
    const text = isStated ? decodeAs(encoding, bytes) : undefined;
    return yield text && !text.includes('\ufffd') ? text : unicode;
  }

  const isInDoubt = bytes.some((byte, at) => byte >= 0x5b && byte <= 0x5d && bytes[at - 1] > 0x7f);
  const guessed = guessEncoding(bytes);
  for (const encoding of new Set([...stated, guessed, LATIN, 'gb18030', 'shift_jis', 'big5'])) {
    const text = decodeAs(encoding, bytes) ?? '\ufffd';
    const isLikely = encoding === guessed || stated.includes(encoding);
    const fits = isLikely ? isNearlyWhole(text) : !text.includes('\ufffd');
    yield fits ? text : undefined;
    if (fits && !isInDoubt) return;
  }
}

/** The file's own word comes first. Latin-1 comes last, since programs and servers state it by default. */
function statedEncodings(...names: (string | undefined)[]): string[] {
  return names
    .flatMap((name) => encodingNamed(name) ?? [])
    .filter((encoding) => !encoding.startsWith('utf-16'))
    .sort((a, b) => Number(a === LATIN) - Number(b === LATIN));
}

/** A long file may have a few damaged characters, and still be in that encoding. */
function isNearlyWhole(text: string): boolean {
  if (!text.includes('\ufffd')) return true;
  let damaged = 0;
  let whole = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd) damaged++;
    else if (code > 0x7f) whole++;
  }
  return 100 * damaged <= whole;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
