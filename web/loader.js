// Starts the programs that programs.js fetches, gives them what Go cannot do for itself, and offers window.heartwood.
"use strict";

(() => {
  const loading = document.getElementById("loading");
  const programs = window.heartwoodPrograms;
  const ready = {};
  ready.promise = new Promise((resolve, reject) => Object.assign(ready, { resolve, reject }));

  document.documentElement.classList.toggle("embedded", new URLSearchParams(location.search).has("embed"));

  // Ebitengine asks for gamepads in every frame, which throws where a course page's policy forbids them.
  navigator.getGamepads = () => [];

  const host = {
    /** @type {Record<string, Function> | null} set by the page */
    api: null,
    /** @type {Record<string, Function> | null} set by the page, for the annex's canvas */
    easel: null,

    spawn: programs.spawn,
    post: programs.post,
    giveTurn: programs.giveTurn,
    shelf: window.heartwoodShelf,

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
  /** @type {Promise<void>} kept when the page's program has set up the easel */
  const started = new Promise((resolve) => Object.assign(host, { started: resolve }));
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

  /** @param {WebAssembly.Module} module */
  async function run(module) {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(module, go.importObject));
  }

  /** @param {number} delay the milliseconds after which a download that has failed is tried again */
  async function startAnnex(delay = 2000) {
    const module = await programs.compiled("annex").catch(() => null);
    await started;
    if (!module) {
      host.easel.giveUp();
      setTimeout(startAnnex, delay, 2 * delay);
      return;
    }
    // Without storage the page still works, for as long as there is a network.
    programs.keepOffline().catch(() => {});
    // It ends only by a fault, and takes nothing of the user's with it.
    await run(module).catch(console.warn);
    delete host.isPanel;
    host.easel.giveUp();
  }

  async function start() {
    const lacking = ["WebAssembly", "OffscreenCanvas"].find((name) => !window[name]);
    if (lacking) {
      throw new Error(`this browser lacks ${lacking}. It needs Chrome 103, Firefox 113 or Safari 16.4, or a later one`);
    }
    const arriving = Promise.all([programs.compiled("page"), programs.loadRuntime()]);
    startAnnex();
    const [module] = await arriving;
    await run(module);
    throw new Error("the page's program ended");
  }

  start().catch((error) => loading.classList.contains("failed") || host.fail(error.message));
})();
