/** What could not be stored lasts as long as the page. The game itself reports blocked storage. */
const unsaved = new Map<string, string>();

/** The name in `localStorage` of one of the page's items. */
export const keyOf = (name: string): string => `tic-tac-toe-demo:${name}`;

export function readStored(key: string): string | null {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function store(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
}
