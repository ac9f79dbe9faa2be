// The service worker. The server puts VERSION and FILES above this text, so any change to the app installs it anew.
const CACHE = `tailrace-field-${VERSION}`;

// All the files or none: an update that is cut short leaves the old app working.
self.addEventListener("install", (event) => {
  const fresh = FILES.map((file) => new Request(file, { cache: "reload" }));
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(fresh))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener("activate", (event) => {
  const isOld = (name) => name.startsWith("tailrace-field-") && name !== CACHE;
  event.waitUntil(
    caches
      .keys()
      .then((names) => Promise.all(names.filter(isOld).map((name) => caches.delete(name))))
      .then(() => self.clients.claim()),
  );
});

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin === location.origin && FILES.includes(pathname)) {
    // Pages vary by Accept, which differs between this cache's request and the browser's.
    const cached = caches.match(pathname, { cacheName: CACHE, ignoreVary: true });
    event.respondWith(cached.then((reply) => reply ?? fetch(event.request)));
  }
});
