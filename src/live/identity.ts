/** Random text that cannot be guessed. `randomUUID` is missing on plain HTTP, as on a home network. */
export function randomId(bytes = 12): string {
  const values = crypto.getRandomValues(new Uint8Array(bytes));
  return Array.from(values, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

const SECRET = /^[\da-f]{64}$/;
const remembered = new Map<string, string>();

/**
 * What makes this browser itself to one server. Each server gets another, so that none can take
 * the player's seat elsewhere. With storage blocked, it lasts as long as the page.
 */
export function secretFor(server: string): string {
  const key = `tic-tac-toe-live:secret:${server}`;
  let secret = remembered.get(key) ?? randomId(32);
  try {
    const stored = localStorage.getItem(key) ?? '';
    if (SECRET.test(stored)) secret = stored;
    else localStorage.setItem(key, secret);
  } catch {
    // The copy in memory will do.
  }
  remembered.set(key, secret);
  return secret;
}
