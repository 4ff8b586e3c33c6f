// Runs the program as a worker, after wasm_exec.js. The first message is its compiled module, and each later one is a job.
"use strict";

// Ebitengine sets up its canvas as the program starts. Here it gets a page on which anything goes and nothing happens.
const anything = new Proxy(() => {}, { get: () => anything, apply: () => anything, set: () => true });
Object.assign(self, { window: anything, document: anything, Document: { prototype: { get hidden() { return true; } } } });

/** @type {Promise<void> | null} */
let started = null;

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new Go();
  // The program ends only by a fault, such as running out of memory.
  go.run(await WebAssembly.instantiate(module, go.importObject)).finally(() => postMessage(null));
}

onmessage = ({ data }) => {
  started = started ? started.then(() => self.work(data)) : start(data);
  started.catch(() => postMessage(null));
};
