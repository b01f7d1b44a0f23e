/** Written by the build: a hash of the site, and its files. */
declare const RELEASE: { id: string; files: string[] };

// TypeScript cannot load the types of a service worker beside those of a page.
type Lifecycle = Event & { waitUntil(work: Promise<unknown>): void };
type Fetch = Event & { request: Request; respondWith(response: Promise<Response>): void };
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: Lifecycle) => void): void;
  addEventListener(type: "fetch", listener: (event: Fetch) => void): void;
};

const { scope } = worker.registration;
/** Several copies of the site may share one origin, and so one set of caches. */
const prefix = `ribcage ${scope} `;
const current = prefix + RELEASE.id;
/** How long a poor connection may delay a page that the cache also has. */
const NETWORK_PATIENCE_MS = 3000;

/** These have a hash of their content in their name, so any copy is the right one. */
const isImmutable = (file: string) => file.startsWith("assets/");

async function store(cache: Cache, file: string): Promise<void> {
  const url = scope + file;
  const kept = isImmutable(file) ? await caches.match(url) : undefined;
  const response = kept ?? (await fetch(url, { cache: isImmutable(file) ? "default" : "no-cache" }));
  if (!response.ok) throw new Error(`${url}: HTTP ${response.status}`);
  // Some hosts redirect index.html to its folder, and a redirected response may not answer a navigation.
  await cache.put(url, response.redirected ? new Response(response.body, response) : response);
}

async function install(): Promise<void> {
  const cache = await caches.open(current);
  await Promise.all(RELEASE.files.map((file) => store(cache, file)));
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== current);
  // The release before this one stays, for open pages that have yet to load their editor.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function cacheFirst(request: Request, file: string): Promise<Response> {
  return (await caches.match(scope + file, { ignoreVary: true })) ?? fetch(request);
}

/** Online, a visit shows the newest release at once. */
async function networkFirst(request: Request, file: string): Promise<Response> {
  const network = fetch(request, { cache: "no-cache" });
  const patience = new Promise<undefined>((resolve) => setTimeout(resolve, NETWORK_PATIENCE_MS));
  const fresh = await Promise.race([network.catch(() => undefined), patience]);
  if (fresh && fresh.status < 500) return fresh;
  return (await caches.match(scope + file, { cacheName: current, ignoreVary: true })) ?? network;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).replace(/[?#].*/s, "") || "index.html";
  if (isImmutable(file)) event.respondWith(cacheFirst(request, file));
  else if (RELEASE.files.includes(file)) event.respondWith(networkFirst(request, file));
});

export {};
