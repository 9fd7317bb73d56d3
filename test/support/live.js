// Real server processes on loopback, and players for them: bare sockets, and pages.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { io } from 'socket.io-client';
import { env, scratchFolder } from './consumer.js';
import { open } from './pages.js';

export const COMMAND = 'dist/server/command.js';

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Starts a process, and waits for a line of its output. `restart` gets any flags to add. */
export async function startProcess(command, args, ready, options) {
  const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const exited = once(child, 'exit').finally(() => running.delete(child));
  let output = '';
  running.add(child);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const found = new Promise((resolve) =>
    createInterface(child.stdout).on(
      'line',
      (line) => ready.test(line) && resolve(ready.exec(line)[0]),
    ),
  );
  const match = await Promise.race([
    found,
    exited.then(() => Promise.reject(new Error(`${command} ended: ${output}`))),
  ]);
  return {
    match,
    child,
    output: () => output,
    stop: (signal = 'SIGKILL') => (child.kill(signal), exited),
  };
}

/** The command, on a port of its own. `start` brings it back on the same one. */
export async function startServer(flags = [], launcher = [process.execPath, COMMAND]) {
  const store =
    flags.includes('--redis') || flags.includes('--data') ? [] : ['--data', scratchFolder()];
  const [command, ...args] = [...launcher, ...store, ...flags];
  const server = {
    async start(port = new URL(server.url).port) {
      const started = await startProcess(command, [...args, '--port', port], /http:\S+/);
      return Object.assign(server, started, { url: started.match });
    },
  };
  return server.start('0');
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

export async function freePort() {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  return port;
}

/** A Redis that has each write on disk before it answers, unless `more` flags say otherwise. */
export async function startRedis(...more) {
  const port = await freePort();
  const flags = [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--dir',
    scratchFolder(),
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    ...more,
  ];
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    start: async () =>
      Object.assign(redis, await startProcess('redis-server', flags, /Ready to accept/)),
  };
  return redis.start();
}

/**
 * A TCP relay that simulates a network or a load balancer. `target()` gives the address for each
 * connection.
 */
export async function startRelay(target) {
  const sockets = new Set();
  const relay = { isDown: false, dropsAnswers: false };
  const server = createServer((near) => {
    const far = connect(new URL(target()).port, '127.0.0.1');
    let isDead = false;
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      // Once a connection has dropped any data, it drops all later data too, without closing.
      from.on(
        'data',
        (data) =>
          (isDead ||= relay.isDown || (from === far && relay.dropsAnswers)) || to.write(data),
      );
      from.on('error', () => {}).on('close', () => isDead || to.destroy());
    }
  });
  relay.url = `http://127.0.0.1:${await listen(server)}/`;
  relay.close = () => (server.close(), sockets.forEach((socket) => socket.destroy()));
  return relay;
}

export const newId = () => randomBytes(16).toString('hex');

/** A bare socket. It keeps the newest room that it has seen, and everything that it was sent. */
export async function connectTo(url, options, prepare) {
  const socket = io(url, {
    transports: ['websocket'],
    reconnection: false,
    forceNew: true,
    ...options,
  });
  const client = { socket, received: [], secret: newId() };
  prepare?.(client);
  let onRoom;
  const note = (reply) => {
    client.received.push(reply);
    if (reply.room && !(client.room?.version > reply.room.version)) client.room = reply.room;
    onRoom?.();
    return reply;
  };
  socket.on('news', note);
  client.send = async (type, message) => note(await socket.emitWithAck(type, message));
  client.join = (room, fields) =>
    client.send('join', {
      room,
      secret: client.secret,
      tab: newId(),
      name: null,
      size: 3,
      inARow: null,
      ...fields,
    });
  client.act = (intention, fields) =>
    client.send('act', { id: newId(), position: client.room.position, intention, ...fields });
  client.play = (square, fields) => client.act({ type: 'play', square }, fields);
  client.sees = (version) =>
    new Promise((resolve) => (onRoom = () => client.room.version >= version && resolve())());
  await new Promise((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject));
  return client;
}

/** Two sockets in a new room, X and O. `turn` acts, and waits until the other has seen it. */
export async function seatTwo(urls, fields) {
  const [x, o] = await Promise.all([0, 1].map((index) => connectTo([urls].flat().at(-index))));
  return seat(x, o, fields);
}

/** The same for two sockets that are connected already. */
export async function seat(x, o, fields) {
  const name = newId();
  await x.join(name, fields);
  await x.sees((await o.join(name)).room.version);
  async function turn(client, intention) {
    const reply = await client.act(
      typeof intention === 'string' ? { type: 'play', square: intention } : intention,
    );
    if (reply.room) await Promise.all([x, o].map((other) => other.sees(reply.room.version)));
    return reply;
  }
  return { name, x, o, turn, close: () => [x, o].forEach(({ socket }) => socket.close()) };
}

/** A page with the live tag as `board`, and its events in `events`. */
export async function openTag(context, site, attributes, prepare) {
  const html = `<!doctype html><html lang="en"><title>Live</title>
    <script>events = []; for (const type of ['player-move', 'player-win', 'tie', 'game-error', 'room-change'])
      addEventListener(type, ({ detail }) => events.push({ type, ...detail, error: detail.error?.code }))</script>
    <script src="tic-tac-toe.js"></script><script src="tic-tac-toe-live.js"></script>
    <main><tic-tac-toe-live id="board" ${attributes}></tic-tac-toe-live></main>`;
  const page = await open(context, site.add(newId(), html), prepare);
  await page.evaluate('board.settled');
  return page;
}

/** Waits until an expression about `board` is true. `status` and `note` are the texts on show. */
export const until = (page, expression, timeout = 30_000) =>
  page.waitForFunction(
    `((board) => { if (!board?.shadowRoot) return false;
      const [status, note] = [...board.shadowRoot.querySelectorAll('.headline p')].map((p) => p.textContent);
      return !board.isUpdatePending && (${expression}); })(document.querySelector('tic-tac-toe-live'))`,
    { polling: 20, timeout },
  );

/**
 * Waits for a square or a button. Without `visible`, Puppeteer looks again only when the document
 * changes, and so never finds what a shadow root gains later.
 */
export async function shown(page, name) {
  await page.bringToFront();
  const selector = `tic-tac-toe-live >>> :is([square="${name}"], [part="${name}"])`;
  await page.waitForSelector(selector, { visible: true });
  return page.locator(selector);
}

/** Presses a square or a button with the mouse. */
export const press = async (page, name) => (await shown(page, name)).click();

/** The code that a call is refused with, or `ok`. */
export const outcome = (page, call) =>
  page.evaluate(`board.${call}.then(() => 'ok', ({ code }) => code)`);
