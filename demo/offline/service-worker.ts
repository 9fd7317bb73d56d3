import { cacheNames, clientsClaim } from 'workbox-core';
import { ExpirationPlugin } from 'workbox-expiration';
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkOnly } from 'workbox-strategies';

interface WorkerScope extends EventTarget {
  /** The build puts the list of files in its place. */
  readonly __WB_MANIFEST: PrecacheEntry[];
  readonly registration: { readonly scope: string };
  readonly clients: { matchAll(options: object): Promise<{ readonly url: string }[]> };
  skipWaiting(): Promise<void>;
}
declare const self: WorkerScope;

const { scope } = self.registration;
const files = self.__WB_MANIFEST;
const PREVIOUS_BUILD = `previous-build-${scope}`;

// The page comes from the network while there is one, so a visit gets the newest build. Its scripts
// have their content's hash in their names, so the files of two builds cannot be mixed.
registerRoute(
  ({ request, url }) =>
    request.mode === 'navigate' &&
    [scope, `${scope}index.html`].includes(url.origin + url.pathname),
  new NetworkOnly({
    networkTimeoutSeconds: 3,
    plugins: [
      {
        fetchDidSucceed: async ({ response }) =>
          (response.status >= 500 && (await matchPrecache('index.html'))) || response,
        handlerDidError: () => matchPrecache('index.html'),
      },
    ],
  }),
);

registerRoute(
  ({ url }) => url.href.startsWith(`${scope}app/language-`),
  new CacheFirst({
    cacheName: `languages-${scope}`,
    plugins: [new ExpirationPlugin({ maxEntries: 14 })],
  }),
);

precacheAndRoute(files);

// A page of the previous build may still be open, and ask for a part that the server no longer has.
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}app/`),
  async ({ request }) =>
    (await caches.match(request, { cacheName: PREVIOUS_BUILD })) ?? fetch(request),
);

self.addEventListener('install', (event) =>
  (event as Event & { waitUntil(work: Promise<void>): void }).waitUntil(prepareTakeover()),
);
self.addEventListener('message', (event) => {
  const { data } = event as MessageEvent<{ type?: string } | null>;
  if (data?.type === 'SKIP_WAITING') void self.skipWaiting();
});
clientsClaim();

/** With several pages open, this worker waits until one of them asks it to take over. */
async function prepareTakeover(): Promise<void> {
  await keepPreviousBuild();
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  if (pages.filter(({ url }) => url.startsWith(scope)).length <= 1) void self.skipWaiting();
}

/** Copies the files that Workbox will delete when this worker takes over. */
async function keepPreviousBuild(): Promise<void> {
  await caches.delete(PREVIOUS_BUILD);
  const precache = await caches.open(cacheNames.precache);
  const previous = await caches.open(PREVIOUS_BUILD);
  for (const request of await precache.keys()) {
    const path = request.url.slice(scope.length);
    const isReplaced = path.startsWith('app/') && !files.some(({ url }) => url === path);
    const response = isReplaced && (await precache.match(request));
    if (response) await previous.put(request, response);
  }
}
