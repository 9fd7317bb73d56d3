// It never calls skipWaiting: a new worker takes over when the last page of the old one has closed.
import { clientsClaim } from 'workbox-core';
import { ExpirationPlugin } from 'workbox-expiration';
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkOnly } from 'workbox-strategies';

/** The build puts the list of files in the place of `__WB_MANIFEST`. */
declare const self: { __WB_MANIFEST: PrecacheEntry[]; registration: { scope: string } };

const { scope } = self.registration;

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

precacheAndRoute(self.__WB_MANIFEST);
clientsClaim();
