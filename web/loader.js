// Fetches and starts the two WebAssembly programs, and offers window.heartwood.
"use strict";

(() => {
  const loading = document.getElementById("loading");
  const ready = {};
  ready.promise = new Promise((resolve, reject) => Object.assign(ready, { resolve, reject }));

  /** @type {Map<string, {loaded: number, total: number}>} */
  const downloads = new Map();

  function showProgress() {
    const sum = (field) => [...downloads.values()].reduce((total, each) => total + each[field], 0);
    loading.style.setProperty("--done", `${Math.min(100, (100 * sum("loaded")) / sum("total"))}%`);
  }

  /**
   * Many static hosts compress no .wasm file, so ours come gzipped and are inflated here.
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile(name) {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name} could not be fetched (${response.status})`);
    const download = { loaded: 0, total: Number(response.headers.get("Content-Length")) || 3e6 };
    downloads.set(name, download);
    const counting = new TransformStream({
      transform(chunk, out) {
        download.loaded += chunk.length;
        showProgress();
        out.enqueue(chunk);
      },
    });
    let blob = await new Response(response.body.pipeThrough(counting)).blob();
    // Some hosts declare the encoding, and then the browser has inflated it already.
    if (new Uint8Array(await blob.slice(0, 1).arrayBuffer())[0] === 0x1f) {
      blob = await new Response(blob.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
    }
    return WebAssembly.compile(await blob.arrayBuffer());
  }

  const host = {
    /** @type {Record<string, Function> | null} set by the page */
    api: null,
    /** @type {WebAssembly.Module | null} */
    workerModule: null,

    /** @returns {Worker} */
    spawn() {
      const worker = new Worker("worker.js");
      worker.postMessage(host.workerModule);
      return worker;
    },

    /**
     * @param {object} state
     * @param {string} url
     * @returns {boolean} whether the browser took it
     */
    store(state, url) {
      try {
        history.replaceState(state, "", url);
        return true;
      } catch {
        return false;
      }
    },

    /**
     * @param {string} name
     * @param {BlobPart} content
     */
    save(name, content) {
      const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },

    /**
     * @param {string} svg
     * @returns {Promise<Blob>} a PNG, sharp enough for a projector
     */
    async rasterise(svg) {
      const image = new Image();
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      await image.decode();
      const canvas = Object.assign(document.createElement("canvas"), { width: 2 * image.width, height: 2 * image.height });
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      return new Promise((resolve) => canvas.toBlob(resolve));
    },

    shown() {
      loading.hidden = true;
      document.getElementById("page").inert = false;
      ready.resolve();
    },

    /** @param {string} cause */
    fail(cause) {
      loading.hidden = false;
      loading.classList.add("failed");
      document.getElementById("loading-text").textContent = `Heartwood has stopped: ${cause}. Your link still holds your tree.`;
      ready.reject(new Error(cause));
    },
  };
  window.heartwoodHost = host;
  document.getElementById("retry").addEventListener("click", () => location.reload());
  ready.promise.catch(() => {}); // the loading screen tells of it

  /**
   * @param {string} name
   * @param {...unknown} args
   * @returns {Promise<unknown>}
   */
  const call = (name, ...args) => ready.promise.then(() => new Promise((resolve, reject) => host.api[name](...args, resolve, reject)));
  let lastLoad = Promise.resolve();

  window.heartwood = {
    ready: ready.promise,

    /**
     * @param {string} text
     * @param {Record<string, unknown>} [options]
     */
    load(text, options) {
      const pairs = Object.entries(options ?? {}).map(([name, value]) => [name, String(value ?? "")]);
      // One after another, so that each call gets the answer to its own document.
      const answer = lastLoad.then(() => call("load", text, pairs));
      lastLoad = answer.catch(() => {});
      return answer;
    },

    state: () => host.api?.state() ?? { vertices: [], edges: [], answer: null, lesson: null, settled: false },

    /** @param {number} step */
    seek(step) {
      if (Number.isNaN(Number(step))) throw new TypeError(`seek takes the number of a step, not ${step}`);
      const go = () => host.api.seek(Math.max(0, Math.min(2 ** 31 - 1, Math.trunc(step))));
      if (host.api) go();
      else ready.promise.then(go);
    },

    link: () => call("link"),
  };

  async function start() {
    const [page, worker] = await Promise.all([compile("page.wasm.gz"), compile("worker.wasm.gz")]);
    host.workerModule = worker;
    const go = new Go();
    await go.run(await WebAssembly.instantiate(page, go.importObject));
    throw new Error("the page's program ended");
  }

  start().catch((error) => loading.classList.contains("failed") || host.fail(error.message));
})();
