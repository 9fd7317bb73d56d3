const PREFIX = 'tic-tac-toe-demo:';

/** A larger file or record could fill `sessionStorage`, which the tab's choices need. */
export const LARGEST_FOR_TAB = 200_000;

/** What could not be stored lasts as long as the page. */
const unsaved = new Map<string, string>();

/** The name in `localStorage` of one of the page's items. */
export const keyOf = (name: string): string => PREFIX + name;

export const isUnsaved = (name: string): boolean => unsaved.has(name);

export function readStored(name: string): string | null {
  return unsaved.get(name) ?? unlessBlocked(() => localStorage.getItem(keyOf(name))) ?? null;
}

export function store(name: string, text: string): void {
  try {
    localStorage.setItem(keyOf(name), text);
    unsaved.delete(name);
  } catch {
    unsaved.set(name, text);
  }
}

export function removeStored(name: string): void {
  unsaved.delete(name);
  unlessBlocked(() => localStorage.removeItem(keyOf(name)));
}

/** The names of the items that start with `start`. */
export function storedNames(start: string): string[] {
  const keys = unlessBlocked(() => Object.keys(localStorage)) ?? [];
  const names = keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  return [...new Set([...names, ...unsaved.keys()])].filter((name) => name.startsWith(start));
}

/** An item of `sessionStorage`, which outlasts a reload and comes back with a restored tab. */
export function readForTab(name: string): string | null {
  return unlessBlocked(() => sessionStorage.getItem(keyOf(name))) ?? null;
}

export function storeForTab(name: string, text: string): void {
  unlessBlocked(() => sessionStorage.setItem(keyOf(name), text));
}

/** The fields of some stored JSON, or none if it is missing or damaged. */
export function parseStored<Fields>(text: string | null): Partial<Fields> {
  try {
    return Object(JSON.parse(text ?? '')) as Partial<Fields>;
  } catch {
    return {};
  }
}

function unlessBlocked<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
