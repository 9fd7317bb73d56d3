/**
 * The ways to read a file, the likeliest first. In Shift JIS, GBK and Big5, the second byte of a
 * character may be a bracket or a backslash. Only then can the moves depend on the encoding, and
 * only then is there more than one reading.
 */
export function* decodingsOf(bytes: Uint8Array): Generator<string, void, void> {
  const [first, second] = bytes;
  // With no byte-order mark, UTF-16 still shows in the zero that goes with an ASCII character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return yield new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return yield new TextDecoder('utf-16be').decode(bytes);
  const unicode = decodeAs('utf-8', bytes);
  if (unicode !== undefined) return yield unicode;

  const latin = new TextDecoder(LATIN).decode(bytes);
  const named = /(?:CA\s*\[|encoding=["'])([\w-]{1,20})[\]"']/.exec(latin)?.[1];
  const isInDoubt = /[^\0-\x7f][[\\\]]/.test(latin);
  for (const encoding of new Set([named, guess(bytes), LATIN, 'gb18030', 'shift_jis', 'big5'])) {
    const text = encoding === LATIN ? latin : encoding && decodeAs(encoding, bytes);
    if (text) yield text;
    if (text && !isInDoubt) return;
  }
}

const LATIN = 'windows-1252';

/** Takes each byte outside ASCII with the next, and goes by the ranges that each script's letters are in. */
function guess(bytes: Uint8Array): string {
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
  if (share(count.chinese) < 0.1 && share(count.small) > 0.8 && count.pairs > 2)
    return 'windows-1251';
  return share(count.high) > 0.9 ? 'gb18030' : share(count.chinese) > 0.5 ? 'big5' : LATIN;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
