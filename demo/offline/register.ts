import { LOCALE_STATUS_EVENT } from '@lit/localize';

const REGISTER_DELAY = 100;
const LONGEST_TAKEOVER = 3000;

let registration: ServiceWorkerRegistration | undefined;

/** Starts the worker that keeps the page for when there is no network. */
export function keepForOffline(): void {
  // There is none on `file://`, or on plain HTTP away from localhost.
  if (!location.protocol.startsWith('http') || !('serviceWorker' in navigator)) return;
  // The game is drawn first, and has the network and the processor to itself until then.
  requestAnimationFrame(() => setTimeout(() => void register(), REGISTER_DELAY));
}

/** Lets a worker that waits for other tabs to close take over now, and resolves when it has. */
export function useNewestWorker(): Promise<unknown> {
  const waiting = registration?.waiting;
  if (!waiting) return Promise.resolve();
  waiting.postMessage({ type: 'SKIP_WAITING' });
  return new Promise((resolve) => {
    navigator.serviceWorker.addEventListener('controllerchange', resolve, { once: true });
    setTimeout(resolve, LONGEST_TAKEOVER);
  });
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  try {
    // During development there is no worker, and one that another server left on this port is removed.
    if (document.documentElement.hasAttribute('data-developing'))
      return void (await (await serviceWorker.getRegistration())?.unregister());
    // With no network, `register` fails, and the worker that is there already is the one to use.
    registration = await serviceWorker.getRegistration();
    for (const type of ['offline', 'pagehide'])
      addEventListener(type, () => void useNewestWorker());
    registration = await serviceWorker.register('service-worker.js');
    await serviceWorker.ready;
    keepLanguage();
    addEventListener(LOCALE_STATUS_EVENT, keepLanguage);
  } catch {
    // A private window may refuse, and the page plays as well without.
  }
}

/** Languages are kept as they are used, and this one may have been fetched before there was a worker. */
function keepLanguage(): void {
  const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
  const urlsToCache = fetched.filter((url) => url.includes('/app/language-'));
  registration?.active?.postMessage({ type: 'CACHE_URLS', payload: { urlsToCache } });
}
