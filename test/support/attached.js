import { once } from 'node:events';
import { createServer } from 'node:http';
import { attachGames } from 'tic-tac-toe-element/server';
import { scratchFolder } from './consumer.js';

/** A server in this process, so that a test can set its clock. */
export async function attached(test, options) {
  const http = createServer((_, response) => response.end('mine'));
  const games = await attachGames(
    http,
    options?.redis ? options : { data: scratchFolder(), ...options },
  );
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const close = () => games.close().then(() => http.close().closeAllConnections());
  test.after(close);
  return { games, close, url: `http://127.0.0.1:${http.address().port}/` };
}

/** Stops `Date.now()` for the rest of a test. It returns a function that moves the time on. */
export function stopTime(test) {
  let now = Date.now();
  test.mock.method(Date, 'now', () => now);
  return (milliseconds) => (now += milliseconds);
}
