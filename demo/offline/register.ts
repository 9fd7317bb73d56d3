import { LOCALE_STATUS_EVENT } from '@lit/localize';

/** Starts the worker that keeps the page for when there is no network. */
export function keepForOffline(): void {
  // There is none on `file://`, or on plain HTTP away from localhost.
  if (!location.protocol.startsWith('http') || !('serviceWorker' in navigator)) return;
  // The first visit does not share its network with the worker.
  if (document.readyState === 'complete') void register();
  else addEventListener('load', () => void register());
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  try {
    // While the page is being worked on, it has none, not even one left by another server on this port.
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
