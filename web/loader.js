// Fetches and starts the WebAssembly program, and offers window.heartwood.
"use strict";

(() => {
  const loading = document.getElementById("loading");
  const ready = {};
  ready.promise = new Promise((resolve, reject) => Object.assign(ready, { resolve, reject }));

  const program = document.getElementById("program").href;
  document.documentElement.classList.toggle("embedded", new URLSearchParams(location.search).has("embed"));

  // What the progress bar assumes, in bytes, if the host does not say how large the program is.
  const usualSize = 7e6;
  const gzipFirstByte = 0x1f;

  // Ebitengine asks for gamepads in every frame, which throws where a course page's policy forbids them.
  navigator.getGamepads = () => [];

  // The file that names the program is the one that this script came in.
  const namingFile = document.currentScript?.src || location.href;

  /**
   * A cache may have kept the page of a release whose program is gone. This loads the host's page in its place,
   * but only if that names another program, so it cannot go on for ever.
   */
  async function renewPage() {
    const response = await fetch(namingFile, { cache: "reload" }).catch(() => null);
    const named = response?.ok && (await response.text()).match(/heartwood-[\w-]+\.wasm\.gz/)?.[0];
    if (!named || program.endsWith(named)) return;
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

  /** @returns {Promise<Blob>} the program, as the host sends it */
  async function download() {
    const response = await fetch(program);
    if (!response.ok) {
      await renewPage();
      throw new Error(`its program could not be fetched (${response.status})`);
    }
    const total = Number(response.headers.get("Content-Length")) || usualSize;
    let loaded = 0;
    const counting = new TransformStream({
      transform(chunk, out) {
        loaded += chunk.length;
        loading.style.setProperty("--done", `${Math.min(100, (100 * loaded) / total)}%`);
        out.enqueue(chunk);
      },
    });
    return new Response(response.body.pipeThrough(counting)).blob();
  }

  /**
   * @param {Blob} blob
   * @returns {Promise<ArrayBuffer>}
   */
  async function inflate(blob) {
    // Some hosts declare the encoding, and then the browser has inflated it already.
    const gzipped = new Uint8Array(await blob.slice(0, 1).arrayBuffer())[0] === gzipFirstByte;
    return new Response(gzipped ? blob.stream().pipeThrough(new DecompressionStream("gzip")) : blob).arrayBuffer();
  }

  /** @param {Blob} blob */
  async function keepOffline(blob) {
    if (!program.startsWith("http") || !navigator.serviceWorker) return;
    if (!(await caches.match(program))) {
      await (await caches.open(`heartwood ${new URL(".", program)} arrival`)).put(program, new Response(blob));
    }
    await (await navigator.serviceWorker.register("offline.js")).update();
  }

  /** @returns {string} the address of a script that runs the program as a worker */
  function makeWorkerScript() {
    const parts = ["go-script", "worker-script"].map((id) => document.getElementById(id).textContent);
    return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  }

  /** @type {string | null} */
  let workerAddress = null;

  const host = {
    /** @type {Record<string, Function> | null} set by the page */
    api: null,
    /** @type {WebAssembly.Module | null} */
    workerModule: null,

    /** @returns {Worker} */
    spawn() {
      workerAddress ??= makeWorkerScript();
      const worker = new Worker(workerAddress);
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

    /** Starts a new history entry, so that Back returns to the present one. */
    branch() {
      try {
        history.pushState(history.state, "");
      } catch {
        // Undo still returns.
      }
    },

    /**
     * @param {string} prefix
     * @returns {string[][]} the keys and values in the browser's storage that start with it
     */
    recall(prefix) {
      try {
        return Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
      } catch {
        return [];
      }
    },

    /**
     * @param {string} key
     * @param {string | null} value null to forget it
     * @returns {boolean} whether the browser took it
     */
    remember(key, value) {
      try {
        if (value === null) localStorage.removeItem(key);
        else localStorage.setItem(key, value);
        return true;
      } catch {
        return false;
      }
    },

    /** @returns {boolean} */
    hasWebGL() {
      const context = document.createElement("canvas").getContext("webgl2");
      context?.getExtension("WEBGL_lose_context")?.loseContext();
      return Boolean(context);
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
      const pairs = Object.entries(options ?? {}).flatMap(([name, value]) =>
        // Only tables of vertices can be several.
        (name === "vertices" ? [value ?? []].flat() : [value]).map((one) => [name, String(one ?? "")]));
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
    const lacking = ["WebAssembly", "DecompressionStream"].find((name) => !window[name]);
    if (lacking) {
      throw new Error(`this browser lacks ${lacking}. It needs Chrome 103, Firefox 113 or Safari 16.4, or a later one`);
    }
    const downloaded = download().catch((error) => {
      throw error instanceof TypeError ? new Error("the download was cut off") : error;
    });
    const [blob] = await Promise.all([downloaded, loadRuntime()]);
    const code = await inflate(blob).catch(() => {
      throw new Error("the download was cut off");
    });
    host.workerModule = await WebAssembly.compile(code);
    // Without storage the page still works, for as long as there is a network.
    ready.promise.then(() => keepOffline(blob)).catch(() => {});
    const go = new Go();
    await go.run(await WebAssembly.instantiate(host.workerModule, go.importObject));
    throw new Error("the page's program ended");
  }

  start().catch((error) => loading.classList.contains("failed") || host.fail(error.message));
})();
