// Wires the page's parts to one state, and keeps the address in step with it.
import { button } from "../../reinas-replay/src/viewer/dom.js";
import { Solver } from "./solver.js";
import { KINDS, wordsOf } from "./kinds.js";
import { freshState, fromFragment, toFragment } from "./state.js";
import { byId, copyText } from "./parts.js";
import { mountEditor } from "./editor.js";
import { mountAnswer } from "./answer.js";
import { exampleText, mountText } from "./text.js";
import { mountMethods } from "./methods.js";
import { closeStage, openStage, stageFrame } from "./stage.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {Record<State["kind"], import("./methods.js").Method[]> & {formats: {name: string, description: string}[]}} Tables */

/** Browsers refuse more than a few changes of address a second. In milliseconds. */
const ADDRESS_DELAY = 300;

/** @type {Promise<Tables>} */
const tablesReady = new Solver().ask({ ask: "tables" });
/** @type {Map<State["kind"], State>} what the visitor has left on each tab */
const states = new Map();
let current = freshState("queens");
/** @type {((file: File) => Promise<void>) | undefined} */
let loadFile;
let addressTimer = 0;

function currentLink() {
  return `${location.href.split("#")[0]}#${toFragment({ ...current, frame: current.stage ? stageFrame() : 0 })}`;
}

function updateAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", currentLink()), ADDRESS_DELAY);
}

/** @type {(stage: State["stage"], frame?: number) => void} */
function setStage(stage, frame = 0) {
  current.stage = stage;
  current.frame = frame;
  if (stage) openStage(current, updateAddress, currentLink);
  else closeStage();
  updateAddress();
}

/** @type {(state: State, tables: Tables) => void} */
function mountState(state, tables) {
  let seconds = state.seconds;
  function onMethodChange() {
    setStage("");
    if (seconds !== state.seconds) answer.refresh();
    seconds = state.seconds;
  }
  function onProblemChange() {
    setStage("");
    answer.refresh();
  }
  mountMethods(state, tables[state.kind], onMethodChange, () => setStage("watch"));
  current = state;
  states.set(state.kind, state);
  const text = state.kind === "queens" ? undefined : mountText(state, tables.formats, onProblemChange);
  const { draw } = text ?? mountEditor(state, onProblemChange);
  const answer = mountAnswer(state, draw, setStage, updateAddress);
  loadFile = text?.load;
  for (const tab of byId("kinds").children) tab.setAttribute("aria-pressed", String(tab.id === `kind-${state.kind}`));
  answer.refresh();
  setStage(state.stage, state.frame);
}

/** @type {(kind: State["kind"]) => Promise<void>} */
async function switchTo(kind) {
  const state = states.get(kind) ?? freshState(kind);
  if (kind !== "queens" && !states.has(kind)) state.text = await exampleText(kind, 1);
  state.stage = "";
  mountState(state, await tablesReady);
}

/** @type {(message: string) => void} */
function showTrouble(message) {
  byId("trouble").hidden = message === "";
  byId("trouble").textContent = message;
}

/** @type {(link: string) => Promise<void>} */
async function followLink(link) {
  clearTimeout(addressTimer);
  const fragment = new URL(link).hash.slice(1);
  const tables = await tablesReady;
  showTrouble("");
  try {
    mountState(fromFragment(fragment), tables);
  } catch (error) {
    showTrouble(`This link cannot be followed: ${error instanceof Error ? error.message : error}.`);
    await switchTo("queens");
  }
}

/** @type {(event: DragEvent) => void} */
function onDrop(event) {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  showTrouble(loadFile ? "" : "Choose the tab for its kind of problem first, then drop the file.");
  loadFile?.(file);
}

/** @type {(kind: State["kind"]) => void} */
function onTab(kind) {
  showTrouble("");
  switchTo(kind);
}

byId("kinds").append(...KINDS.map((kind) => button(wordsOf(kind).title, () => onTab(kind), { id: `kind-${kind}` })));
byId("copy-link").addEventListener("click", () => copyText(byId("copy-link"), currentLink()));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", onDrop);
// By now a pending update may have written over the address, so the link is taken from the event.
window.addEventListener("hashchange", (event) => followLink(event.newURL));
followLink(location.href).catch((error) => showTrouble(`This browser cannot run the solvers: ${error}`));
