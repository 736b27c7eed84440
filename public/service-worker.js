// Lets visited pages open with no network. The network always comes first, so nobody who is online sees an old page.
/* global self, caches, fetch, Response */

const SITE = self.registration.scope;

// Only these are kept: never feeds/ or api/, nor another site that lies under this one's address.
// They have a cache each, so that reading many pages does not push out the styles and scripts that the pages need.
const KINDS = [
  { name: 'pages', path: /^((da|en)\/(.*\/)?)?$/, most: 40 },
  { name: 'assets', path: /^(assets\/|icon)/, most: 200 },
];

/** Where an address is kept, if it is. A page is the same file whatever its query. */
function placeOf(address) {
  const key = address.replace(/[?#].*/, '');
  const kind = key.startsWith(SITE) && KINDS.find(({ path }) => path.test(key.slice(SITE.length)));
  return kind && { key, cacheName: `${SITE} ${kind.name}`, most: kind.most };
}

let writing = Promise.resolve();

/** One at a time, or trimming could remove what another has just put back. A full disk only means that less is kept. */
function keep(place, response) {
  return (writing = writing.then(() => write(place, response)).catch(() => {}));
}

async function write({ key, cacheName, most }, response) {
  const cache = await caches.open(cacheName);
  if (response.status === 404) await cache.delete(key);
  if (response.status !== 200 || response.redirected) return;
  await cache.put(key, response);
  // The keys come in the order in which they were last put.
  await Promise.all((await cache.keys()).slice(0, -most).map((oldest) => cache.delete(oldest)));
}

async function networkFirst(event, place) {
  try {
    const response = await fetch(event.request);
    event.waitUntil(keep(place, response.clone()));
    return response;
  } catch {
    return (await caches.match(place.key, { cacheName: place.cacheName, ignoreVary: true })) ?? Response.error();
  }
}

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const place = event.request.method === 'GET' && placeOf(event.request.url);
  if (place) event.respondWith(networkFirst(event, place));
});

// A page sends the addresses that it loaded before this worker ran.
self.addEventListener('message', (event) => {
  const places = event.data.map(placeOf).filter(Boolean);
  event.waitUntil(Promise.allSettled(places.map(async (place) => keep(place, await fetch(place.key)))));
});
