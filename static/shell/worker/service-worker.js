// Keeps one whole release for use offline. The student's work is in localStorage, out of a worker's reach.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;

// Several copies of Sabil may share a host, each under its own path.
const PREFIX = `sabil ${scope} `;
const CACHE = PREFIX + RELEASE.id;
const PAGE = "index.html";

async function keepRelease() {
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files.filter((name) => name !== PAGE));
  // The page's name never changes, so the query gets past any cache that holds the last release's.
  const page = await fetch(`${PAGE}?${RELEASE.id}`);
  if (!page.ok) throw new Error(`${PAGE}: ${page.status}`);
  // Some hosts redirect index.html, and a browser will not navigate to a redirected response.
  await cache.put(PAGE, new Response(page.body, page));
  await worker.skipWaiting();
}

async function dropOlderReleases() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlderReleases()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const name = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (!RELEASE.files.includes(name)) return;
  event.respondWith(caches.match(name, { cacheName: CACHE, ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});
