// Runs Web Test Runner's tests in WebKitGTK, through its WebDriver. The runner's own WebDriver
// launcher cannot hold a key down, so this one offers Puppeteer's keyboard and mouse instead.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver's code points for the keys that have no character. */
const KEYS = {
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export function webkitLauncher() {
  let driver, address, activeSession;

  async function call(method, path, body) {
    const response = await fetch(address + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok)
      throw new Error(`WebKit's driver refused ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const act = (type, ...actions) =>
    call('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const moveTo = (x, y) => ({ type: 'pointerMove', x, y });

  const page = {
    keyboard: {
      down: (name) => act('key', key('keyDown', name)),
      up: (name) => act('key', key('keyUp', name)),
      press: (name) => act('key', key('keyDown', name), key('keyUp', name)),
      type: (text) =>
        act('key', ...[...text].flatMap((one) => [key('keyDown', one), key('keyUp', one)])),
    },
    mouse: {
      move: (x, y) => act('pointer', moveTo(x, y)),
      click: (x, y) =>
        act(
          'pointer',
          moveTo(x, y),
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ),
    },
  };

  return {
    type: 'puppeteer',
    getPage: () => page,
    async initialize() {
      const port = await freePort();
      address = `http://127.0.0.1:${port}`;
      driver = spawn('WebKitWebDriver', [`--port=${port}`], {
        // With no graphics card, WebKit's compositor thread crashes now and then in Mesa's software
        // renderer. This has WebKit paint without that thread.
        env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
        // A crash is reported here and nowhere else.
        stdio: ['ignore', 'ignore', 'inherit'],
      });
      await once(driver, 'spawn');
      for (let tries = 0; tries < 100; tries++) {
        if (await call('GET', '/status').catch(() => sleep(100))) break;
      }
      const { sessionId } = await call('POST', '/session', { capabilities: {} });
      address += `/session/${sessionId}`;
      await call('POST', '/window/rect', { width: 800, height: 700 });
    },
    async startSession(id, url) {
      activeSession = id;
      await call('POST', '/url', { url });
    },
    isActive: (id) => id === activeSession,
    // Asked after a page has gone silent. A rejection here would end the run with no report.
    getBrowserUrl: () => call('GET', '/url').catch((error) => console.error(error.message)),
    async stopSession() {
      activeSession = undefined;
      await call('POST', '/url', { url: 'about:blank' });
      return {};
    },
    async stop() {
      await call('DELETE', '').finally(() => driver.kill());
    },
  };
}
