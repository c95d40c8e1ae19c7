// The solvers, each question in a worker. WebAssembly cannot be interrupted, so to stop a search is
// to end its worker.

/** @typedef {{done: number, total: number | null, best: string | null}} Progress */

/** @type {(id: string) => Blob} the bytes that `write-page` has put into that element, in base 85 */
function embedded(id) {
  const text = (document.getElementById(id)?.textContent ?? "").replaceAll("~", "<");
  const groups = Math.ceil(text.length / 5);
  const bytes = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0; group < groups; group += 1) {
    let number = 0;
    // A short last group is filled up with the greatest digit, which restores the bytes that it has.
    for (let at = 5 * group; at < 5 * group + 5; at += 1) number = 85 * number + (at < text.length ? text.charCodeAt(at) - 35 : 84);
    bytes.setUint32(4 * group, number);
  }
  return new Blob([bytes.buffer.slice(0, text.length - groups)], { type: "text/javascript" });
}

async function compileSolvers() {
  const unpacked = embedded("solvers").stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

const compiledSolvers = compileSolvers();
const workerAddress = URL.createObjectURL(embedded("worker"));

/** What a question is rejected with when it is stopped, or gives way to the next. */
export class Stopped extends Error {}

export class Solver {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((error: Error) => void) | undefined} */
  #reject;

  /**
   * Stops the question before, if it is still open.
   * @template Reply
   * @param {object} question
   * @param {(interim: Reply & {progress?: Progress}) => void} [onInterim]
   * @returns {Promise<Reply>}
   */
  ask(question, onInterim) {
    this.stop();
    const worker = (this.#worker ??= new Worker(workerAddress));
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      worker.onmessage = ({ data: { json, isFinal } }) => {
        if (worker !== this.#worker) return;
        const reply = JSON.parse(json);
        if (!isFinal) return onInterim?.(reply);
        this.#reject = undefined;
        if (reply.error) reject(new Error(reply.error));
        else resolve(reply);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        this.#end(new Error(`the solver failed, perhaps for lack of memory (${event.message})`));
      };
      compiledSolvers.then((module) => worker.postMessage({ module, question: JSON.stringify(question) }), reject);
    });
  }

  stop() {
    this.#end(new Stopped("stopped"));
  }

  /** @param {Error} error */
  #end(error) {
    if (!this.#reject) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#reject(error);
    this.#reject = undefined;
  }
}

/** @type {(progress: Progress | undefined) => string} */
export function progressInWords(progress) {
  if (!progress) return "";
  const { done, total, best } = progress;
  const share = total ? `${Math.floor((100 * done) / total)}% done` : `${done.toLocaleString("en")} steps`;
  return best === null ? share : `${share}; the best so far is ${best}`;
}
