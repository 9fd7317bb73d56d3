/** Random text that cannot be guessed. `randomUUID` is missing on plain HTTP, as on a home network. */
export function randomId(bytes = 12): string {
  const values = crypto.getRandomValues(new Uint8Array(bytes));
  return Array.from(values, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const SECRET = /^[\da-f]{64}$/;
const remembered = new Map<string, string>();

const keyOf = (server: string): string => `tic-tac-toe-live:secret:${server}`;

/** The secret that this browser has kept for a server, if any. */
export function storedSecret(server: string): string | null {
  try {
    const stored = localStorage.getItem(keyOf(server)) ?? '';
    return SECRET.test(stored) ? stored : null;
  } catch {
    return null;
  }
}

/**
 * The secret that identifies this browser to one server. Each server gets a different one, so that none
 * can take the player's seat on another. With storage blocked, it lasts as long as the page.
 */
export function secretFor(server: string): string {
  const key = keyOf(server);
  const stored = storedSecret(server);
  const secret = stored ?? remembered.get(key) ?? randomId(32);
  try {
    if (!stored) localStorage.setItem(key, secret);
  } catch {
    // Storage is blocked, so only the copy in memory is kept.
  }
  remembered.set(key, secret);
  return secret;
}
