export const LONGEST_TEXT = 10_000;

/** Zero-width spaces, direction marks and the byte-order mark, which pasted text often contains. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** Undoes what keyboards and editors do to text: full-width forms, odd spaces and letter case. */
export function normalise(text: string): string {
  return text.normalize('NFKC').replace(INVISIBLE, '').trim().toLowerCase();
}

/**
 * Whether text is the first half of `name=“a b”`. HTML does not take curly quotes as quotes, and ends
 * the value at the space.
 */
export function hasUnclosedQuote(text: string): boolean {
  return /^[“”‘’„«][^“”‘’»"']*$/.test(text);
}

/** A short string or a number as tidy text. Anything else gives `undefined`. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.length <= LONGEST_TEXT ? normalise(value) : undefined;
}
