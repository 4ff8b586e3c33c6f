// The service worker. It keeps one release, whole: the page, and the program that the page names.
"use strict";

const program = new URL("{{program}}", location.href).href;
const prefix = `heartwood ${registration.scope} `;
const shelf = `${prefix}{{release}}`;
// A lecture hall's network may be there and yet not answer.
const patience = 3000;

async function install() {
  const page = await fetch(registration.scope, { cache: "no-cache" });
  if (!page.ok || !(await page.clone().text()).includes("{{program}}")) throw new Error("the site is being replaced");
  // The loader has left its copy, so that a first visit downloads it only once.
  const code = (await caches.match(program)) ?? (await fetch(program));
  if (!code.ok) throw new Error("the program is missing");
  const cache = await caches.open(shelf);
  await cache.put(program, code);
  await cache.put(registration.scope, page);
  await self.skipWaiting();
}

async function dropOthers() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== shelf) await caches.delete(name);
  }
}

/**
 * @param {Request} request
 * @returns {Promise<Response>} the newest page, or else the one that is kept
 */
async function newestPage(request) {
  const kept = await caches.match(registration.scope, { cacheName: shelf });
  const newest = fetch(request);
  if (!kept) return newest;
  const answered = newest.then((response) => (response.status < 500 ? response : kept), () => kept);
  return Promise.race([answered, new Promise((resolve) => setTimeout(resolve, patience, kept))]);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(dropOthers()));
addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  if (address === program) {
    event.respondWith(caches.match(program).then((kept) => kept ?? fetch(event.request)));
  } else if ([registration.scope, `${registration.scope}index.html`].includes(address) && event.request.mode === "navigate") {
    event.respondWith(newestPage(event.request));
  }
});
