// As much of XML as a record needs. The game depends on nothing, and Node has no DOMParser.
export type Attributes = ReadonlyMap<string, string>;

export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly isClosing: boolean;
  /** Whether it closes itself. */
  readonly isEmpty: boolean;
  /** What follows it, up to the next tag. */
  readonly text: string;
}

const LONGEST_TAG = 2000;
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Each tag in turn, in one pass. Nothing is fetched or expanded, whatever the file declares. */
export function* tagsIn(xml: string): Generator<Tag> {
  const plain = xml.replace(
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g,
    (_, data: string = '') => data.replaceAll('<', '&lt;'),
  );
  for (const [piece] of plain.matchAll(/<[^<]*/g)) {
    const match = /^<(\/?)([\w:.-]{1,40})(?![\w:.-])((?:"[^"]*"|'[^']*'|[^"'>])*)>/.exec(
      piece.slice(0, LONGEST_TAG),
    );
    if (!match) continue;
    const [{ length }, slash, name, rest] = match;
    const pairs = rest.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
    yield {
      name,
      attributes: new Map(
        Array.from(pairs, ([, key, one, other]) => [key, unescaped(one ?? other)]),
      ),
      isClosing: slash !== '',
      isEmpty: rest.endsWith('/'),
      text: unescaped(piece.slice(length)),
    };
  }
}

function unescaped(text: string): string {
  return text.replace(/&(#?)(\w{1,8});/g, (whole, isNumber: string, name: string) => {
    const code = isNumber ? Number(name.replace(/^x/i, '0x')) : NaN;
    return Number.isInteger(code) && code <= 0x10ffff
      ? String.fromCodePoint(code)
      : (ENTITIES.get(name) ?? whole);
  });
}
