export const LONGEST_TEXT = 10_000;

/** Zero-width spaces, direction marks and the byte-order mark, which ride along in pasted text. */
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** Undoes what keyboards and editors do to text: full-width forms, odd spaces and letter case. */
export function tidy(text: string): string {
  return text.normalize('NFKC').replace(INVISIBLE, '').trim().toLowerCase();
}

/** What is left of `name=“a b”` in HTML, where a word processor's quotes do not hold a value together. */
export function hasUnclosedQuote(text: string): boolean {
  return /^[“”‘’„«][^“”‘’»"']*$/.test(text);
}

/** A short string or a number as tidy text. Anything else gives `undefined`. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.length <= LONGEST_TEXT ? tidy(value) : undefined;
}
