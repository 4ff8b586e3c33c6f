// Fetches, unpacks and compiles the two programs: first the page's, and then the annex.
"use strict";

window.heartwoodPrograms = (() => {
  const addresses = { page: document.getElementById("program").href, annex: document.getElementById("annex").href };

  // What the progress bar assumes, in bytes, if the host does not say how large the page's program is.
  const usualSize = 2.3e6;
  const cutOff = "the download was cut off";

  // The file that names the program is the one that this script came in.
  const namingFile = document.currentScript?.src || location.href;

  /**
   * A cache may have kept the page of a release whose program is gone. This loads the host's page in its place,
   * but only if that names another program, so it cannot go on for ever.
   */
  async function renewPage() {
    const response = await fetch(namingFile, { cache: "reload" }).catch(() => null);
    const named = response?.ok && (await response.text()).match(/heartwood-page-[\w-]+\.bin/)?.[0];
    if (!named || addresses.page.endsWith(named)) return;
    location.reload();
    await new Promise(() => {}); // so that no failure is shown meanwhile
  }

  /** Runs the toolchain's wasm_exec.js, unless the page has it inline, and leaves its text in the page for workers. */
  async function loadRuntime() {
    const script = document.getElementById("go-script");
    if (!script.src) return;
    // The browser refuses another release's file, and must not store one under this release's address.
    const response = await fetch(script.src, { integrity: script.integrity, cache: "no-store" }).catch(() => {
      throw new Error("one of its files is missing, or is of another release");
    });
    script.text = await response.text();
    // A script that came through innerHTML never runs, but a new one does.
    document.head.append(Object.assign(document.createElement("script"), { text: script.text }));
  }

  /** @type {Map<string, string>} */
  const workerAddresses = new Map();

  /**
   * @param {...string} ids of the page's scripts
   * @returns {Worker} that runs them
   */
  function newWorker(...ids) {
    if (!workerAddresses.has(ids.join())) {
      const parts = ids.map((id) => document.getElementById(id).textContent);
      workerAddresses.set(ids.join(), URL.createObjectURL(new Blob(parts, { type: "text/javascript" })));
    }
    return new Worker(workerAddresses.get(ids.join()));
  }

  /**
   * @param {string} name
   * @returns {AsyncGenerator<Uint8Array>} the program, as the host sends it
   */
  async function* download(name) {
    const response = await fetch(addresses[name]);
    if (!response.ok) {
      if (name === "page") await renewPage();
      throw new Error(`its program could not be fetched (${response.status})`);
    }
    const total = Number(response.headers.get("Content-Length")) || usualSize;
    let loaded = 0;
    const reader = response.body.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      loaded += next.value.length;
      if (name === "page") document.getElementById("loading").style.setProperty("--done", `${(100 * loaded) / total}%`);
      yield next.value;
    }
  }

  /**
   * @param {AsyncGenerator<Uint8Array>} pieces
   * @param {() => void} arrived is called when the network is free again
   * @returns {Promise<Blob>} the module
   */
  async function unpack(pieces, arrived) {
    const plain = [];
    let unpacker, answer;
    try {
      for await (const piece of pieces) {
        // The stored copy is unpacked already, and so starts with a zero.
        if (!unpacker && plain.length === 0 && piece[0] !== 0) {
          unpacker = newWorker("unpack-script");
          answer = new Promise((resolve) => (unpacker.onmessage = unpacker.onerror = resolve));
        }
        if (unpacker) unpacker.postMessage(piece);
        else plain.push(piece);
      }
      arrived();
      if (!unpacker) return new Blob(plain);
      unpacker.postMessage(null);
      const { type, data: code } = await answer;
      if (type === "error") throw new Error("the browser did not let it start a worker");
      if (!code) throw new Error(cutOff);
      return new Blob([code]);
    } catch (error) {
      // A browser says no more than this of a network that fails.
      throw error instanceof TypeError ? new Error(cutOff) : error;
    } finally {
      unpacker?.terminate();
    }
  }

  /**
   * @typedef {object} Program
   * @property {Promise<void>} arrival
   * @property {Promise<Blob>} code
   * @property {Promise<WebAssembly.Module>} module
   */

  /**
   * @param {string} name
   * @param {Promise<void>} [turn] what the download waits for
   * @returns {Program}
   */
  function fetchProgram(name, turn) {
    let arrived;
    const arrival = new Promise((resolve) => (arrived = resolve));
    const code = Promise.resolve(turn).then(() => unpack(download(name), arrived));
    return { arrival, code, module: code.then(async (blob) => WebAssembly.compile(await blob.arrayBuffer())) };
  }

  /** @type {Record<string, Program>} those that have come, or are on their way */
  const programs = {};

  /**
   * @param {string} name "page" or "annex"
   * @returns {Promise<WebAssembly.Module>} after a failure, the next call tries again
   */
  function compiled(name) {
    if (!programs[name]) {
      // The first picture gets the whole network.
      programs[name] = fetchProgram(name, programs.page?.arrival);
      programs[name].module.catch(() => delete programs[name]);
    }
    return programs[name].module;
  }

  /** Leaves both programs for the service worker, so that they are downloaded and unpacked only once. */
  async function keepOffline() {
    if (!addresses.page.startsWith("http") || !navigator.serviceWorker) return;
    for (const [name, address] of Object.entries(addresses)) {
      if (await caches.match(address)) continue;
      const arrivals = await caches.open(`heartwood ${new URL(".", address)} arrival`);
      await arrivals.put(address, new Response(await programs[name].code));
    }
    await (await navigator.serviceWorker.register("offline.js")).update();
  }

  /**
   * @param {string} name
   * @returns {Worker} that takes jobs at once, and does them when its program has come
   */
  function spawn(name) {
    const worker = newWorker("go-script", "worker-script");
    compiled(name).then((module) => worker.postMessage(module), (error) => {
      const data = `a part of Heartwood is missing, since ${error.message}. Try again, or reload the page`;
      worker.dispatchEvent(new MessageEvent("message", { data }));
    });
    return worker;
  }

  /** @returns {Promise<void>} kept when the browser has had its turn, which a timer would put off in a hidden tab */
  function giveTurn() {
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(null);
    return new Promise((resolve) => (port1.onmessage = resolve)).then(() => port1.close());
  }

  /**
   * Gives a worker a job, with a copy of some bytes. Copying many at once would stall the page.
   * @param {Worker} worker
   * @param {string} header
   * @param {Uint8Array} bytes
   */
  async function post(worker, header, bytes) {
    const bytesInTurn = 4 << 20;
    try {
      const data = new Uint8Array(bytes.length);
      for (let at = 0; at < bytes.length; at += bytesInTurn) {
        if (at > 0) await giveTurn();
        data.set(bytes.subarray(at, at + bytesInTurn), at);
      }
      worker.postMessage({ header, data }, [data.buffer]);
    } catch {
      worker.dispatchEvent(new MessageEvent("message")); // as a worker does that has run out of memory
    }
  }

  return { loadRuntime, compiled, keepOffline, spawn, post, giveTurn };
})();
