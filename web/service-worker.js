// The service worker, which is published as offline.js with the names in double braces filled in.
// It keeps one release, whole: the page, and the files that the page names.
"use strict";

const addressOf = (name) => new URL(name, location.href).href;

const programs = ["{{program}}", "{{annex}}"].map(addressOf);
// The zipped site has release.js and wasm_exec.js inside its page, and leaves these two empty.
const runtimeName = "{{runtime}}";
const runtimeIntegrity = "{{integrity}}";
const isInlined = runtimeName === "";
const runtime = addressOf(runtimeName);
const stills = ["still-light.svg", "still-dark.svg"].map(addressOf);
const releaseScript = addressOf("release.js");

const prefix = `heartwood ${registration.scope} `;
const cacheName = `${prefix}{{release}}`;

// A lecture hall's network may be there and yet not answer. This is how many milliseconds it gets.
const patience = 3000;
// The tabs that were given the stored page. They do not wait for the network a second time.
const offlineClients = new Set();

/**
 * @param {string} address
 * @param {string} next the name of a file that it must lead to
 * @returns {Promise<Response>}
 */
async function fetchNaming(address, next) {
  const response = await fetch(address, { cache: "no-cache" });
  const text = await response.clone().text();
  if (!response.ok || !text.includes(next)) throw new Error("the site is being replaced");
  return response;
}

/** @returns {Promise<Map<string, Response>>} all files of the release, by address */
async function fetchRelease() {
  const files = new Map();
  if (isInlined) {
    files.set(registration.scope, await fetchNaming(registration.scope, "{{program}}"));
  } else {
    files.set(registration.scope, await fetchNaming(registration.scope, "release.js?"));
    files.set(releaseScript, await fetchNaming(`${releaseScript}?{{release}}`, "{{program}}"));
    files.set(runtime, await fetch(runtime, { integrity: runtimeIntegrity, cache: "no-store" }));
    for (const still of stills) files.set(still, await fetch(still));
  }
  for (const program of programs) {
    // The loader has left its copy, so that a first visit downloads it only once.
    const code = (await caches.match(program)) ?? (await fetch(program));
    if (!code.ok) throw new Error("a program is missing");
    files.set(program, code);
  }
  return files;
}

async function install() {
  const files = await fetchRelease();
  const cache = await caches.open(cacheName);
  for (const [address, response] of files) await cache.put(address, response);
  await self.skipWaiting();
}

async function dropOtherReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
  }
}

/**
 * @param {Request} request
 * @param {Response | undefined} stored
 * @returns {Promise<Response>} the network's answer if it comes in time, or else the stored one
 */
function newestOr(request, stored) {
  const newest = fetch(request);
  if (!stored) return newest;
  const answered = newest.then((response) => (response.status < 500 ? response : stored), () => stored);
  return Promise.race([answered, new Promise((resolve) => setTimeout(resolve, patience, stored))]);
}

/** @param {FetchEvent} event */
async function answerPage(event) {
  const stored = await caches.match(registration.scope, { cacheName });
  const response = await newestOr(event.request, stored);
  if (response === stored) offlineClients.add(event.resultingClientId);
  return response;
}

/** @param {FetchEvent} event */
async function answerReleaseScript(event) {
  const stored = await caches.match(releaseScript, { cacheName });
  if (stored && offlineClients.has(event.clientId)) return stored;
  return newestOr(event.request, stored);
}

/** @param {Request} request for a file of which any stored copy will do: a still, or one whose address has its hash */
async function answerStored(request) {
  return (await caches.match(request.url)) ?? fetch(request);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
addEventListener("fetch", (event) => {
  const { url, mode } = event.request;
  const address = url.split(/[?#]/)[0];
  const isPage = address === registration.scope || address === `${registration.scope}index.html`;
  if (isPage && mode === "navigate") {
    event.respondWith(answerPage(event));
  } else if (address === releaseScript) {
    event.respondWith(answerReleaseScript(event));
  } else if (programs.includes(url) || (!isInlined && [runtime, ...stills].includes(url))) {
    event.respondWith(answerStored(event.request));
  }
});
