// Starts a desktop of its own, with Orca on it, and listens to what Orca says. Linux only.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { browserName, launchOptions } from '../../scripts/browser.js';
import { scratchFolder } from './consumer.js';

/** Orca buffers its log, which would delay its words. */
const UNBUFFER = 'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n';

/** The file, in XDG_RUNTIME_DIR, that keeps D-Bus from starting a service. */
const turnOff = (name) => ({
  [`dbus-1/services/${name}.service`]: `[D-BUS Service]\nName=${name}\nExec=/bin/false\n`,
});

/** The browser opens on `url`, which leaves focus in the page and not in the address bar. */
export async function startOrca(url) {
  const home = scratchFolder();
  const log = join(home, 'orca.log');
  const env = {
    PATH: '/usr/bin:/bin:/usr/libexec',
    LANG: 'C.UTF-8',
    HOME: home,
    XDG_RUNTIME_DIR: home,
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
    GSETTINGS_BACKEND: 'keyfile',
  };
  for (const [path, text] of Object.entries({
    // There may be no sound card.
    '.libao': 'default_driver=null\n',
    '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
    // Reading a new page aloud moves the focus, which the test has to be in charge of.
    '.local/share/orca/user-settings.conf': JSON.stringify({
      general: {},
      profiles: { default: { profile: ['Default', 'default'], sayAllOnLoad: false } },
      pronunciations: {},
      keybindings: {},
    }),
    '.local/share/orca/orca-customizations.py': UNBUFFER,
    // The portal for documents would mount a file system in `home`, and leave it there.
    ...turnOff('org.freedesktop.portal.Desktop'),
    ...turnOff('org.freedesktop.portal.Documents'),
  })) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), text);
  }

  const started = [];
  const start = (command, ...args) => {
    const child = spawn(command, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    started.unshift(child);
    child.stdout.resume();
    return child;
  };
  const firstLine = async (child) => String(await once(child.stdout, 'data')).trim();
  const stopAll = () =>
    started
      .filter(({ exitCode }) => exitCode === null)
      .forEach(({ pid }) => process.kill(-pid, 'SIGKILL'));

  const said = () =>
    [
      ...(existsSync(log) ? readFileSync(log, 'utf8') : '').matchAll(
        /SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|$)/gm,
      ),
    ].map(([, words]) => words);
  let heard = 0;

  /** All that Orca has said since the last call, once it includes `pattern`. A file has no event to wait on. */
  async function hear(pattern) {
    let words;
    for (let tries = 0; tries < 300; tries++) {
      const all = said();
      words = all.slice(heard).join(' | ');
      if (pattern.test(words)) {
        heard = all.length;
        return words;
      }
      await sleep(100);
    }
    throw new Error(`Orca did not say ${pattern}. It said: ${words}`);
  }

  try {
    env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'))}`;
    env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      start('dbus-daemon', '--session', '--print-address'),
    );
    start('at-spi-bus-launcher', '--launch-immediately');
    start('openbox');
    start('speech-dispatcher', '-s', '-t', '0');
    start('orca', '--debug-file', log);
    await hear(/Screen reader on/i);

    const options = await launchOptions();
    const args = [
      ...options.args,
      url,
      ...(browserName === 'chromium' ? ['--force-renderer-accessibility'] : []),
    ];
    const browser = await puppeteer.launch({
      ...options,
      args,
      env,
      headless: false,
      defaultViewport: null,
    });
    return {
      browser,
      hear,
      press: (...keys) => execFileSync('xdotool', ['key', '--delay', '150', ...keys], { env }),
      stop: () => browser.close().finally(stopAll),
    };
  } catch (error) {
    stopAll();
    throw error;
  }
}
