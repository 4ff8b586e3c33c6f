// Runs a program as a worker, after wasm_exec.js. One message is its compiled module, and the others are jobs.
// A job that comes before the module waits for it.
"use strict";

// Ebitengine sets up its canvas as the annex starts. Here it gets a page on which anything goes and nothing happens.
const anything = new Proxy(() => {}, { get: () => anything, apply: () => anything, set: () => true });
Object.assign(self, { window: anything, document: anything, Document: { prototype: { get hidden() { return true; } } } });

/** @type {Promise<void>} kept when the program is ready, and has done the jobs so far */
let idle = new Promise((resolve) => {
  self.serveWith = (/** @type {Function} */ work) => {
    self.work = work;
    resolve();
  };
});

/** @param {WebAssembly.Module} module */
async function run(module) {
  const go = new Go();
  await go.run(await WebAssembly.instantiate(module, go.importObject));
}

// The program ends only by a fault, such as running out of memory.
const tellOfFault = () => postMessage(null);

onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) {
    run(data).then(tellOfFault, tellOfFault);
  } else {
    idle = idle.then(() => self.work(data));
    idle.catch(tellOfFault);
  }
};
