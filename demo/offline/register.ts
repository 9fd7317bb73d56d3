import { LOCALE_STATUS_EVENT } from '@lit/localize';

const REGISTER_DELAY = 100;

/** Starts the worker that keeps the page for when there is no network. */
export function keepForOffline(): void {
  // There is none on `file://`, or on plain HTTP away from localhost.
  if (!location.protocol.startsWith('http') || !('serviceWorker' in navigator)) return;
  // The game is drawn first, and has the network and the processor to itself until then.
  requestAnimationFrame(() => setTimeout(() => void register(), REGISTER_DELAY));
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  try {
    // During development there is no worker, and one that another server left on this port is removed.
    if (document.documentElement.hasAttribute('data-developing'))
      return void (await (await serviceWorker.getRegistration())?.unregister());
    await serviceWorker.register('service-worker.js');
    const { active } = await serviceWorker.ready;
    keepLanguage(active);
    addEventListener(LOCALE_STATUS_EVENT, () => keepLanguage(active));
  } catch {
    // A private window may refuse, and the page plays as well without.
  }
}

/** Languages are kept as they are used, and this one may have been fetched before there was a worker. */
function keepLanguage(worker: ServiceWorker | null): void {
  const fetched = performance.getEntriesByType('resource').map(({ name }) => name);
  const urlsToCache = fetched.filter((url) => url.includes('/app/language-'));
  worker?.postMessage({ type: 'CACHE_URLS', payload: { urlsToCache } });
}
