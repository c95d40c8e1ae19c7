// What the fast solvers say of the problem, asked anew at each change.
import { button, html, plural } from "../../reinas-replay/src/viewer/dom.js";
import { Solver, Stopped, progressInWords } from "./solver.js";
import { wordsOf } from "./kinds.js";
import { stated } from "./state.js";
import { byId, checkbox, commandLine, controlRow } from "./parts.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("../../reinas-replay/src/viewer/scene.js").Scene} Scene */

/**
 * As much of an answer as is known.
 * @typedef {object} Answer
 * @property {number} [problems]
 * @property {string[]} [notes]
 * @property {string} [command]
 * @property {string} [status]
 * @property {string | null} [stopped]
 * @property {number[] | null} [rows]
 * @property {string | null} [clash]
 * @property {string | null} [count]
 * @property {number[] | null} [ways]
 * @property {number} [size]
 * @property {(string | null)[]} [weights]
 * @property {string | null} [cost]
 * @property {string | null} [bound]
 * @property {string | null} [warning]
 * @property {Scene} [scene] a puzzle as it is given
 * @property {Scene | null} [solved] the same with a solution
 * @property {string} [rating]
 */

const answerSolver = new Solver();

/** @type {(state: State, answer: Answer) => string[]} the verdict, and a line of detail */
function ofBoard({ queens, blocked, size }, { status, stopped, clash, count }) {
  const can = queens.length || blocked.length ? "It can be completed" : "The board can be solved";
  if (status === "infeasible") return ["✗ It cannot be completed.", clash ? `${clash}.` : "A complete search finds no way."];
  if (status === "counted" && count) return [queens.length === size ? "✓ This is a solution." : `✓ ${can} in ${plural(BigInt(count), "way")}.`, ""];
  if (count) return [`✓ ${can} in at least ${plural(BigInt(count) || 1n, "way")}.`, `The count is not finished: ${stopped}.`];
  if (status === "solved") return [`✓ ${can}.`, ""];
  return status ? ["Not settled.", `The search is not finished: ${stopped}.`] : ["Searching…", ""];
}

/** @type {(state: State, answer: Answer) => string[]} */
function ofWeights({ maximize }, { status, stopped, warning, cost, bound, rows }) {
  if (status === "optimal") return [`✓ The ${maximize ? "greatest" : "least"} sum is ${cost}.`, `Proved. The rows are ${rows?.join(" ")}.`];
  if (status === "infeasible") return ["✗ No placement exists.", ""];
  const beyond = bound ? ` No placement beats ${bound}.` : "";
  if (status) return [cost ? `The best sum found is ${cost}.` : "Not settled.", `Not proved: ${stopped ?? warning}.${beyond}`];
  return ["Searching…", ""];
}

/** @type {(state: State, answer: Answer) => string[]} */
function ofPuzzle({ kind }, { status, rating }) {
  const { name = "", scale = "" } = wordsOf(kind).grade ?? {};
  if (status === "rated" || status === "at-least") return [`✓ One solution. ${name} ${rating}.`, scale];
  if (status === "ambiguous") return ["✗ It has several solutions.", "So it has no rating, and no hints."];
  if (status === "infeasible") return ["✗ It has no solution.", `${rating}.`];
  return status ? ["Not settled.", `${rating}.`] : ["Searching…", ""];
}

/**
 * @param {State} state
 * @param {(answer: Answer) => void} draw shows the problem with as much of its answer as is known
 * @param {(stage: State["stage"]) => void} openStage
 * @param {() => void} onReveal
 * @returns {{refresh: () => Promise<void>}}
 */
export function mountAnswer(state, draw, openStage, onReveal) {
  const isPuzzle = wordsOf(state.kind).grade !== undefined;
  const inWords = isPuzzle ? ofPuzzle : state.kind === "weights" ? ofWeights : ofBoard;
  const verdict = html("p", { id: "verdict" });
  const detail = html("p", { id: "detail" });
  const command = html("div");
  const stop = button("Stop", () => answerSolver.stop(), { id: "stop-answer" });
  /** @type {Answer} */
  let known = {};
  let asked = 0;

  /** @type {(answer: Answer) => void} */
  function show(answer) {
    known = answer;
    const [headline, more] = inWords(state, answer);
    verdict.textContent = headline;
    verdict.className = "";
    detail.textContent = more;
    command.replaceChildren(answer.command ? commandLine(answer.command) : "");
    draw(answer);
  }

  async function refresh() {
    const turn = ++asked;
    show({});
    stop.disabled = false;
    try {
      show(await answerSolver.ask({ ask: "answer", ...stated(state) }, onInterim));
    } catch (error) {
      if (turn !== asked) return;
      if (error instanceof Stopped) {
        if (!known.status) verdict.textContent = "Not settled.";
        detail.textContent = "You stopped the search.";
      } else {
        verdict.textContent = `✗ ${error instanceof Error ? error.message : error}`;
        verdict.className = "fault";
      }
    }
    stop.disabled = true;
  }

  /** @type {(interim: Answer & {progress?: import("./solver.js").Progress}) => void} */
  function onInterim(interim) {
    if (interim.progress) detail.textContent = `${state.kind === "queens" ? "Counting" : "Searching"}: ${progressInWords(interim.progress)}`;
    else show(interim);
  }

  /** @type {(reveal: boolean) => void} */
  function setReveal(reveal) {
    state.reveal = reveal;
    draw(known);
    onReveal();
  }

  byId("answer").replaceChildren(
    html("div", { role: "status" }, verdict),
    detail,
    controlRow(
      isPuzzle && button("Give a hint", () => openStage("hint"), { id: "hint" }),
      isPuzzle && button("Explain every step", () => openStage("explain"), { id: "explain" }),
      state.kind !== "weights" && checkbox("Show a solution", state.reveal, setReveal, "reveal"),
      stop,
    ),
    html("details", {}, html("summary", {}, "The same on the command line"), command),
  );
  return { refresh };
}
