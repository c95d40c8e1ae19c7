// The stage, on which a replay, a race or a lesson is shown.
import { button, html } from "../../reinas-replay/src/viewer/dom.js";
import { mountReplays } from "../../reinas-replay/src/viewer/replay.js";
import { mountLesson } from "../../reinas-replay/src/viewer/lesson.js";
import { Solver, Stopped, progressInWords } from "./solver.js";
import { stated } from "./state.js";
import { byId, commandLine, controlRow, copyText } from "./parts.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("../../reinas-replay/src/viewer/player.js").Player} Player */
/** @typedef {(frame: number, isPlaying: boolean) => void} OnFrame */
/**
 * @typedef {object} Watched
 * @property {import("../../reinas-replay/src/viewer/story.js").Trace} trace
 * @property {string} status
 * @property {string | null} stopped
 * @property {string | null} warning
 * @property {string | null} cost
 * @property {string | null} count
 * @property {string} command
 */

/** One for each entrant of a race. */
const stageSolvers = [new Solver(), new Solver()];
/** @type {Player | undefined} */
let stagePlayer;
/** Counts the openings and closings, so that a reply that comes too late can tell. */
let stageTurn = 0;

export function closeStage() {
  stageTurn += 1;
  for (const solver of stageSolvers) solver.stop();
  stagePlayer?.close();
  stagePlayer = undefined;
  byId("stage").hidden = true;
  byId("stage").replaceChildren();
}

/** @type {() => number} */
export const stageFrame = () => stagePlayer?.frame() ?? 0;

/** @type {(runs: Watched[]) => HTMLElement} the totals of the whole runs, whatever the replay shows of them */
function resultsTable(runs) {
  const totals = runs.map(({ trace: [header] }) => header.ending?.stats ?? {});
  const counters = [...new Set(totals.flatMap(Object.keys))];
  const extras = /** @type {const} */ (["count", "cost"]).filter((name) => runs.some((run) => run[name] !== null));
  const headings = ["method", "result", ...extras, ...counters].map((name) => html("th", { scope: "col" }, name));
  const rows = runs.map((run, index) => {
    const cells = [run.trace[0].label, run.stopped ?? (run.warning ? `${run.status}: ${run.warning}` : run.status), ...extras.map((name) => run[name] ?? ""), ...counters.map((name) => totals[index][name] ?? 0)];
    return html("tr", {}, ...cells.map((cell) => html("td", {}, cell)));
  });
  return html("div", { class: "scroll" }, html("table", { id: "results" }, html("tr", {}, ...headings), ...rows));
}

/** @typedef {{mount: (parent: HTMLElement, onFrame: OnFrame) => Player, below: HTMLElement[]}} Show */

/** @type {(state: State, status: HTMLElement) => Promise<Show>} */
async function askForRuns(state, status) {
  const lines = state.entrants.map(({ method }) => status.appendChild(html("p", {}, `${method} is searching…`)));
  /** @type {Watched[]} */
  const runs = await Promise.all(
    state.entrants.map(({ method, options }, seat) => {
      const run = { method, options: Object.fromEntries(options), seed: state.seed, all: state.all };
      /** @type {(interim: Watched & {progress?: import("./solver.js").Progress}) => void} */
      const report = ({ progress }) => void (lines[seat].textContent = `${method} is searching: ${progressInWords(progress)}`);
      return stageSolvers[seat].ask({ ask: "watch", ...run, ...stated(state) }, report);
    }),
  );
  return {
    mount: (parent, onFrame) => mountReplays(parent, runs.map((run) => run.trace), byId("stage"), onFrame),
    below: [resultsTable(runs), html("h3", {}, "The same on the command line"), ...runs.map((run) => commandLine(run.command))],
  };
}

/** @type {(state: State, status: HTMLElement) => Promise<Show>} */
async function askForLesson(state, status) {
  status.append(html("p", {}, "Looking for the easiest step…"));
  /** @type {{lesson: import("../../reinas-replay/src/viewer/lesson.js").Lesson, command: string}} */
  const { lesson, command } = await stageSolvers[0].ask({ ask: "explain", hint: state.stage === "hint", ...stated(state) });
  return {
    mount: (parent, onFrame) => mountLesson(parent, lesson, byId("stage"), onFrame),
    below: [html("h3", {}, "The same on the command line"), commandLine(command)],
  };
}

/**
 * Runs what `state` asks for, and shows its frame.
 * @type {(state: State, onFrame: OnFrame, link: () => string) => Promise<void>}
 */
export async function openStage(state, onFrame, link) {
  closeStage();
  const turn = stageTurn;
  const stage = byId("stage");
  const status = html("div");
  const stopAll = () => stageSolvers.forEach((solver) => solver.stop());
  const back = button("Back to the problem", () => byId("problem").querySelector("button")?.focus());
  stage.hidden = false;
  stage.append(status, controlRow(button("Stop", stopAll, { id: "stop" })));
  stage.focus({ preventScroll: true });
  stage.scrollIntoView();
  try {
    const frame = state.frame;
    const { mount, below } = await (state.stage === "watch" ? askForRuns(state, status) : askForLesson(state, status));
    const viewer = html("div");
    const share = button("Copy a link to this step", () => copyText(share, link()));
    stage.replaceChildren(viewer, ...below, controlRow(share, back));
    stagePlayer = mount(viewer, onFrame);
    stagePlayer.go(frame);
  } catch (error) {
    if (turn !== stageTurn) return;
    stopAll();
    const message = error instanceof Stopped ? "You stopped the search." : `✗ ${error instanceof Error ? error.message : error}`;
    stage.replaceChildren(html("p", { class: "warning", role: "alert" }, message), controlRow(back));
  }
  stage.focus({ preventScroll: true });
  stage.scrollIntoView();
}
