// One replay, or a race of two, under one player.
import { figures, html, panel } from "./dom.js";
import { formatCost, isDeadEnd, isSolution, storyOf } from "./story.js";
import { layoutOf } from "./layouts.js";
import { boardPanels, openListPanel, treePanel } from "./tree-panels.js";
import { walkPanels } from "./walk-panels.js";
import { makePlayer } from "./player.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").Frame} Frame */

/** The type size, in pixels, for which trees and charts are laid out. */
const BASE_TYPE = 15;
/** A panel's padding on both sides, in type sizes. */
const PANEL_PADDING = 1.4;

/** @type {(story: Story, frame: Frame) => HTMLElement} */
function codePanel({ header }, { caption }) {
  const lines = (header.pseudocode ?? []).map((text, index) => {
    const style = `--indent:${text.length - text.trimStart().length}`;
    return html("li", { style, "aria-current": index + 1 === caption.line && "step" }, text.trimStart());
  });
  const source = header.source ? html("p", { class: "hint" }, `Source: ${header.source}.`) : undefined;
  return panel("Pseudocode", false, html("ol", { class: "code" }, ...lines), source);
}

/** @type {(story: Story, frame: Frame) => HTMLElement} */
function countersPanel({ header, steps, frames, isWalk }, { index, step, caption }) {
  /** @type {[string, string | number][]} */
  const pairs = [];
  if (header.weights) {
    pairs.push([header.open_list ? "bound" : "cost so far", formatCost(header, step.cost)]);
    pairs.push(["best cost", formatCost(header, steps[index]?.best)]);
  } else if (isWalk) {
    pairs.push([layoutOf(header).measure, formatCost(header, step.cost)]);
  }
  for (const name of Object.keys(frames[frames.length - 1].caption.stats)) {
    pairs.push([name.replace("max_open", "most open"), (caption.stats[name] ?? 0).toLocaleString("en")]);
  }
  return panel("Counters", false, figures(pairs));
}

/**
 * In a race it is titled, and shows the `counter` in which the rivals keep pace.
 * @type {(story: Story, isTitled: boolean, counter: string | undefined) => {element: HTMLElement, show: (frame: number, isPlaying: boolean) => void}}
 */
function makeLane(story, isTitled, counter) {
  const { header, steps, frames } = story;
  const layout = layoutOf(header);
  const place = html("small");
  const sentence = html("p", { class: "sentence" });
  const caption = html("div", { class: "caption", id: !isTitled && "event" }, place, sentence);
  const picture = html("div", { class: "picture" });
  const panels = html("div", { class: "panels" });
  const underBoard = html("div", { class: "stack" });
  const about = [header.description, header.settings].filter(Boolean).join("; ");
  const element = html(
    "div",
    { class: "lane" },
    isTitled && html("h2", {}, header.label ?? header.method),
    caption,
    html("div", { class: "views" }, html("div", {}, picture, layout.legend(story), underBoard), panels),
    header.truncated && html("p", { class: "warning" }, `The search went on: only its first ${steps.length} steps are shown.`),
    about !== "" && html("p", { class: "hint" }, `${header.method}: ${about}`),
  );

  /** @type {(number: number, isPlaying: boolean) => void} */
  function show(number, isPlaying) {
    const frame = frames[number];
    const type = parseFloat(getComputedStyle(document.documentElement).fontSize);
    /** @type {(holder: HTMLElement) => number} */
    const widthIn = (holder) => Math.max(holder.clientWidth - PANEL_PADDING * type, 10 * type);
    const scale = type / BASE_TYPE;
    // A screen reader cannot keep up with a replay that plays.
    caption.setAttribute("aria-live", isPlaying ? "off" : "polite");
    const work = isTitled && counter ? `; ${counter} ${(frame.caption.stats[counter] ?? 0).toLocaleString("en")}` : "";
    place.textContent = `Step ${number + 1} of ${frames.length}${work}`;
    sentence.textContent = frame.caption.sentence;
    picture.replaceChildren(layout.draw(story, frame));

    const above = story.isWalk ? walkPanels(story, frame, widthIn(panels), scale) : [];
    if (story.nodes.length) above.push(treePanel(story, frame, widthIn(panels), scale));
    const code = header.pseudocode ? [codePanel(story, frame)] : [];
    const beside = html("div", { class: "stack" }, header.open_list && openListPanel(story, frame), countersPanel(story, frame));
    underBoard.replaceChildren(...boardPanels(story, frame, widthIn(underBoard), scale));
    panels.replaceChildren(...above, ...code, beside);
  }
  return { element, show };
}

/**
 * The frame of each story at each tick of a race. Where all count the same kind of work, the one
 * that has done the least moves next; else they take their steps together.
 * @type {(stories: Story[]) => {ticks: number[][], counter: string | undefined}}
 */
function schedule(stories) {
  const counter = ["expanded", "evaluations"].find((name) => stories.every(({ frames }) => frames.at(-1)?.caption.stats[name]));
  /** @type {(story: Story, frame: number) => number} */
  function workAt({ frames }, frame) {
    if (frame >= frames.length) return Infinity;
    return counter ? (frames[frame].caption.stats[counter] ?? 0) : frame;
  }
  const ticks = [stories.map(() => 0)];
  for (;;) {
    const now = ticks[ticks.length - 1];
    const next = stories.map((story, lane) => workAt(story, now[lane] + 1));
    const least = Math.min(...next);
    if (least === Infinity) break;
    ticks.push(now.map((frame, lane) => frame + Number(next[lane] === least)));
  }
  return { ticks, counter };
}

/**
 * Fills `parent` with the replay of one trace, or a race of several.
 * @param {HTMLElement} parent
 * @param {import("./story.js").Trace[]} traces
 * @param {HTMLElement | Document} keyboard where the keys are heard
 * @param {(frame: number, isPlaying: boolean) => void} [onFrame]
 * @returns {import("./player.js").Player}
 */
export function mountReplays(parent, traces, keyboard, onFrame) {
  const stories = traces.map(storyOf);
  const isRace = stories.length > 1;
  const { ticks, counter } = schedule(stories);
  const lanes = stories.map((story) => makeLane(story, isRace, counter));
  const pace = counter ? `The two keep pace by the counter "${counter}". ` : "The two count different kinds of work, so they take their steps together. ";

  /** @type {(test: (story: Story, frame: number) => boolean) => (tick: number) => boolean} */
  const arrivesAt = (test) => (tick) =>
    stories.some((story, lane) => ticks[tick][lane] !== ticks[tick - 1]?.[lane] && test(story, ticks[tick][lane]));
  const jumps = [
    { label: "Next dead end", key: "d", isTarget: arrivesAt(isDeadEnd) },
    { label: "Next solution", key: "s", isTarget: arrivesAt(isSolution) },
  ];
  /** @type {(tick: number, isPlaying: boolean) => void} */
  function show(tick, isPlaying) {
    for (const [index, lane] of lanes.entries()) lane.show(ticks[tick][index], isPlaying);
    onFrame?.(tick, isPlaying);
  }
  const player = makePlayer(ticks.length, show, jumps, keyboard);
  const keys = "Space plays and pauses. The arrow keys step, Home and End jump, D finds a dead end and S a solution.";
  parent.replaceChildren(
    player.element,
    html("div", { class: "lanes" }, ...lanes.map((lane) => lane.element)),
    html("p", { class: "hint" }, isRace && pace, keys),
  );
  player.go(0);
  return player;
}
