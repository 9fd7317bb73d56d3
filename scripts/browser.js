// Finds a browser for the tests and benchmarks. TEST_BROWSER=firefox chooses Firefox.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';

const { env, platform } = process;

export const browserName = env.TEST_BROWSER ?? 'chromium';

const onPath = (...names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
const macApps = (...names) =>
  names.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
const windowsApps = (...paths) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => paths.map((path) => join(folder, path)));

function find(variable, candidates) {
  const chosen = env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is ${chosen}: no such file.`);
  return chosen || candidates.find((path) => existsSync(path));
}

function firefox() {
  const executablePath = find('FIREFOX_PATH', [
    ...onPath('firefox', 'firefox-esr'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...windowsApps('Mozilla Firefox/firefox.exe'),
  ]);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  // A machine with no mouse would otherwise report that nothing can hover. 6 is "fine" and "hover".
  const extraPrefsFirefox = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };
  return { browser: 'firefox', executablePath, args: [], extraPrefsFirefox };
}

async function chromium() {
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    // Each window would load two hidden pages for its address bar, which doubles the time to open one.
    '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
    // As for Firefox: a mouse, even on a machine that has none.
    '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const executablePath = find('CHROME_PATH', [
    ...onPath(
      'google-chrome',
      'google-chrome-stable',
      'chromium',
      'chromium-browser',
      'microsoft-edge',
    ),
    ...macApps('Google Chrome', 'Chromium', 'Microsoft Edge'),
    ...windowsApps(
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ),
  ]);
  if (executablePath) return { executablePath, args };
  if (platform === 'linux' && process.arch === 'x64') return { ...(await chromiumFromNpm()), args };
  throw new Error('No browser found. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.');
}

/** The last resort. It is 64 MB, so it is installed only on a machine that has no browser. */
async function chromiumFromNpm() {
  const folder = resolve('node_modules/.cache/chromium');
  if (!existsSync(join(folder, 'node_modules/@sparticuz/chromium'))) {
    const flags = `--prefix "${folder}" --ignore-scripts --no-audit --no-fund`;
    execSync(`npm install ${flags} @sparticuz/chromium@143.0.4`, { stdio: ['ignore', 2, 2] });
  }
  // The package unpacks the system libraries it needs (NSS) only when it believes it is on Lambda.
  env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const bundled = createRequire(join(folder, 'package.json'))('@sparticuz/chromium');
  return { executablePath: await bundled.executablePath(), headless: 'shell' };
}

/** Options for Puppeteer's `launch`. */
export async function launchOptions() {
  if (browserName === 'chromium') return chromium();
  if (browserName === 'firefox') return firefox();
  throw new Error(
    `TEST_BROWSER is "${browserName}": use chromium or firefox, or webkit for the component tests.`,
  );
}
