/** A file's text, whatever it was saved as. All that matters in a record is ASCII. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // With no byte-order mark, UTF-16 still shows in the zero that goes with an ASCII character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  return decodeAs('utf-8', bytes) ?? decodeLegacy(bytes);
}

/**
 * In Shift JIS, GBK and Big5, the second byte of a character may be a bracket or a backslash, which
 * would end an SGF comment or escape its end. So the encoding that the file names is used, if any.
 */
function decodeLegacy(bytes: Uint8Array): string {
  const latin = new TextDecoder('windows-1252').decode(bytes);
  const named = /(?:CA\s*\[|encoding=["'])([\w-]{1,20})[\]"']/.exec(latin)?.[1];
  return (named && decodeAs(named, bytes)) || latin;
}

/** Other ways to read a file that names no encoding, for when the first leaves it in pieces. */
export function* otherReadings(bytes: Uint8Array): Generator<string> {
  if (decodeAs('utf-8', bytes) !== undefined) return;
  for (const encoding of ['gb18030', 'shift_jis', 'big5']) {
    const text = decodeAs(encoding, bytes);
    if (text) yield text;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
