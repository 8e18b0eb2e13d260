// The service worker. It keeps each build in a cache of its own, so an open tab's build outlives an update.

/** Set by the build. The files are relative to the app's folder. */
declare const BUILD: { readonly id: string; readonly files: readonly string[] };

// TypeScript cannot load the types of a worker beside those of a page, so these are the few that are used.
interface WorkerEvent extends Pick<MessageEvent<string>, 'data' | 'source'> {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch' | 'message', listener: (event: WorkerEvent) => void): void;
};

/** The answer to a page that has sent the address of its script. */
export type Standing = 'current' | 'other';

/** A lecture hall's network may neither answer nor refuse. */
const PATIENCE_MS = 3000;
const { scope } = self.registration;
/** Copies of Cyclide in other folders of the site share the list of caches. */
const FAMILY = `cyclide ${scope} `;
const CACHE = FAMILY + BUILD.id;
const ADDRESSES = new Set(BUILD.files.map((file) => new URL(file, scope).href));

/** Such a file is named after its contents, so any build's copy of it will do. */
const isAsset = (address: string): boolean => address.startsWith(`${scope}assets/`);
const keptAsset = (address: string): Promise<Response | undefined> => caches.match(address, { ignoreVary: true });

/** The app cannot start without these. */
const isVital = (address: string): boolean => /(\/|\.html|\.js|\.css)$/.test(address);

/** Nothing, for a kind of file that the host does not serve: the app does as well without it offline as online. */
async function download(address: string): Promise<Response | undefined> {
  const response = await fetch(address, { cache: 'no-cache' });
  if (response.status >= 400 && response.status < 500 && !isVital(address)) return undefined;
  if (!response.ok) throw new Error(`${address} could not be kept for offline use (status ${response.status}).`);
  // A response that remembers a redirect may not answer a navigation.
  return response.redirected ? new Response(response.body, response) : response;
}

async function keepBuild(): Promise<void> {
  const cache = await caches.open(CACHE);
  const keep = async (address: string): Promise<void> => {
    const response = (isAsset(address) && (await keptAsset(address))) || (await download(address));
    if (response) await cache.put(address, response);
  };
  await Promise.all([...ADDRESSES].map(keep));
  await self.skipWaiting();
}

/** The server's page while there is a server, so that a reload is never stuck on an old build. */
async function freshPage(request: Request, address: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answer = await Promise.race([fresh.catch(() => undefined), silence]);
  if (answer && answer.status < 400) return answer;
  return (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ?? fresh;
}

/** Called for a page of this build. If it is the only one, no other build is in use. */
async function dropOtherBuilds(): Promise<void> {
  const names = await caches.keys();
  const pages = (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(scope));
  if (pages.length > 1 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(
    names.filter((name) => name.startsWith(FAMILY) && name !== CACHE).map((name) => caches.delete(name)),
  );
}

self.addEventListener('install', (event) => event.waitUntil(keepBuild()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// Whatever is no part of a build, such as the graph.json of `cyclide serve`, is left to the browser.
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const address = request.url.replace(/[?#].*/s, '').replace(/\/index\.html$/, '/');
  if (isAsset(address)) event.respondWith(keptAsset(address).then((kept) => kept ?? fetch(request)));
  else if (ADDRESSES.has(address)) event.respondWith(freshPage(request, address));
});

self.addEventListener('message', (event) => {
  const standing: Standing = ADDRESSES.has(event.data) ? 'current' : 'other';
  event.source?.postMessage(standing);
  if (standing === 'current') event.waitUntil(dropOtherBuilds());
});
