// The worker. It follows wasm-bindgen's glue, and answers one question at a time.
/* global wasm_bindgen */

/** @typedef {{initSync: (options: {module: WebAssembly.Module}) => void, reply: (question: string) => string}} Glue */
/** @type {Glue} */
// @ts-expect-error The glue declares it.
const glue = wasm_bindgen;

/** @type {(message: object) => void} */
const post = (message) => self.postMessage(message);

// The solvers call it by this name.
Object.assign(self, { postInterim: (/** @type {string} */ json) => post({ json, isFinal: false }) });

self.addEventListener("message", ({ data: { module, question } }) => {
  glue.initSync({ module });
  post({ json: glue.reply(question), isFinal: true });
});
