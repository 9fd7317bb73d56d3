// A diagram as books and programs print it, with letters along its top or bottom and numbers down its sides.

const LETTERS = /^[\s|+]*a[\s|]*b[\s|]*c[\s|d-u]*\+?$/i;
const NUMBERS = /^[\s|+]*1[\s|]+2[\s|]+3[\s|\d]*\+?$/;
const RULE = /^[\s|+=_:\u2500-\u257f-]*(--|==|[\u2500\u2501\u2550])[\s|+=_:\u2500-\u257f-]*$/;
/** A row's name is a number, or a letter if the columns have the numbers. */
const ROW_NAMES = {
  letters: /^\s*\d\d?[:)]?(?!\d)|(?<!\d)\d\d?\s*$/g,
  numbers: /^\s*[a-u][:)]?(?=[\s|│])/gi,
};

/** The same diagram without its letters and numbers. Any other text is returned as it is. */
export function withoutEdges(text: string): string {
  const lines = text.split(/[\r\n]+/).filter((line) => line.trim() && !/^\s*(```|~~~)/.test(line));
  const isEdge = (line: string): boolean =>
    [LETTERS, NUMBERS].some((names) => names.test(line.replace(/[│┃║]/g, '|').trimEnd()));
  const inner = lines.filter((line) => !isEdge(line));
  const rows = inner.filter((line) => !RULE.test(line));
  const hasLetteredRows = lines.some((line) => NUMBERS.test(line)) && /^\s*a/i.test(rows[0] ?? '');
  const names = hasLetteredRows ? ROW_NAMES.numbers : ROW_NAMES.letters;
  // With no letters, the numbers have to count the rows, so that an O written as 0 is not taken for one.
  const numbers = rows.map((row) => Number(/^\s*\d+/.exec(row)?.[0]));
  const isNumbered = [numbers, [...numbers].reverse()].some((all) =>
    all.every((number, index) => number === index + 1),
  );
  if (rows.length < 3 || (inner.length === lines.length && !isNumbered)) return text;

  const hasRowNames = hasLetteredRows || isNumbered || rows.every((row) => /[1-9]0?\s*$/.test(row));
  const bare = inner.map((line) => {
    if (RULE.test(line)) return line;
    const row = hasRowNames ? line.replace(names, '') : line;
    // Programs mark the star points, and put the last move in brackets.
    return row
      .replace(/[+*]/g, '.')
      .replace(/[()[\]]/g, ' ')
      .replace(/●/g, 'x');
  });
  const columns = lines.find(isEdge)?.match(/[a-u]|\d+/gi)?.length ?? rows.length;
  return withoutMarginBars(bare, columns).join('\n');
}

/** Bars are needed only where an empty square is a blank. One that parts the numbers from the squares never is. */
function withoutMarginBars(lines: readonly string[], columns: number): readonly string[] {
  const rows = lines.filter((line) => !RULE.test(line));
  const squares = rows.map((row) => row.replace(/[\s|│┃║]/g, ''));
  if (squares.every(({ length }) => length === columns)) return squares;
  // An open grid has one bar fewer than it has columns, and one with a border has one more.
  const isMargin = rows.every((row) => row.match(/[|│┃║]/g)?.length === columns);
  return isMargin ? rows.map((row) => row.replace(/[|│┃║]/, '')) : lines;
}
