// Decoding by a name, with the same result in Node as in a browser.

export const LATIN = 'windows-1252';

/** Names that programs write, and that `TextDecoder` does not know or reads too narrowly. */
const ALIASES: readonly [names: RegExp, encoding: string][] = [
  [/^((x-)?(cp|ms|windows)?[-_]?949|uhc|euc_?kr|ks_?c_?5601.*)$/, 'euc-kr'],
  [/^((cp|ms|windows)?[-_]?936|euc[-_]?cn|gb[-_]?(k|2312|18030).*)$/, 'gb18030'],
  [/^((cp|ms|windows)?[-_]?932|s(hift)?[-_ ]?jis)$/, 'shift_jis'],
  [/^((cp|ms|windows)?[-_]?950|big[-_]5)$/, 'big5'],
  [/^euc_?jp$/, 'euc-jp'],
  [/^latin[-_]1$/, LATIN],
];

/** The standard name of an encoding, if it is known. */
export function encodingNamed(name = ''): string | undefined {
  const label = name.trim().toLowerCase();
  try {
    return new TextDecoder(ALIASES.find(([names]) => names.test(label))?.[1] ?? label).encoding;
  } catch {
    return undefined;
  }
}

/** Bytes that the encoding does not have become U+FFFD. It is `undefined` if the runtime lacks the encoding. */
export function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  if (!encodingNamed(encoding)) return undefined;
  if (encoding === 'euc-kr') return decodeKorean(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  return encoding === LATIN ? text.replace(/[\x80-\x9f]/g, westernCharacter) : text;
}

/** Node 20 reads these bytes of windows-1252 as control characters. */
function westernCharacter(control: string): string {
  return '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'[control.charCodeAt(0) - 0x80];
}

/** Code page 949 adds the rare syllables to EUC-KR. Browsers decode them, and Node does not. */
function decodeKorean(bytes: Uint8Array): string {
  const decoder = new TextDecoder('euc-kr');
  if (decoder.decode(Uint8Array.of(0x81, 0x41)) === '갂') return decoder.decode(bytes);
  let text = '';
  let start = 0;
  let rare: Map<number, string> | undefined;
  for (let at = 0; at < bytes.length; at += bytes[at] > 0x80 ? 2 : 1) {
    if (bytes[at] <= 0x80 || (bytes[at] > 0xa0 && bytes[at + 1] > 0xa0)) continue;
    rare ??= rareSyllables(decoder);
    text += decoder.decode(bytes.subarray(start, at));
    text += rare.get(256 * bytes[at] + bytes[at + 1]) ?? '\ufffd';
    start = at + 2;
  }
  return text + decoder.decode(bytes.subarray(start));
}

/** They are in Unicode's order, on the pairs of bytes that EUC-KR leaves free. */
function rareSyllables(decoder: TextDecoder): Map<number, string> {
  const common: number[] = [];
  const free: number[] = [];
  for (let lead = 0x81; lead <= 0xc8; lead++) {
    for (let trail = 0x41; trail <= 0xfe; trail++) {
      if (lead > 0xa0 && trail > 0xa0) common.push(lead, trail);
      else if (trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail)))
        free.push(256 * lead + trail);
    }
  }
  const known = new Set(decoder.decode(Uint8Array.from(common)));
  const all = Array.from({ length: 11_172 }, (_, at) => String.fromCharCode(0xac00 + at));
  return new Map(all.filter((one) => !known.has(one)).map((one, at) => [free[at], one]));
}
