// Runs the worker's program. The first message is its compiled module, and each later one is a job.
"use strict";

importScripts("wasm_exec.js");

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
