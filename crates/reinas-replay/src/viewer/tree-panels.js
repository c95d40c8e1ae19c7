// What stands beside the board of a tree search: the tree, the open list and the bound.
import { html, panel } from "./dom.js";
import { legend } from "./legend.js";
import { rowAndColumn } from "./board.js";
import { formatCost } from "./story.js";
import { drawTree, treeLegend } from "./tree-view.js";
import { drawChart, lineSample } from "./chart.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").Frame} Frame */
/** @typedef {import("./story.js").Step} Step */

const OPEN_STATES_SHOWN = 8;

/** @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement} */
export function treePanel(story, frame, width, scale) {
  const limit = story.steps.slice(0, frame.index + 1).reverse().find((step) => step.kind === "expand")?.depth_limit;
  const title = limit === undefined ? "The search tree" : `The search tree, with the depth limit ${limit}`;
  return panel(title, true, drawTree(story, frame, width, scale), treeLegend(story));
}

/**
 * The panels that go under the board.
 * @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement[]}
 */
export function boardPanels(story, frame, width, scale) {
  return story.header.weights && story.steps.length ? [boundPanel(story, frame, width, scale)] : [];
}

/** @type {(a: Step, b: Step) => number} lexicographic order, a prefix first */
function leftmost(a, b) {
  return a.state.map((row, column) => row - (b.state[column] ?? -1)).find(Boolean) ?? -1;
}

/** @type {(story: Story, frame: Frame) => HTMLElement} */
export function openListPanel({ header, steps }, frame) {
  /** @type {Map<number | undefined, Step>} */
  const open = new Map();
  for (const step of steps.slice(0, frame.index + 1)) {
    if (step.kind === "generate") open.set(step.node, step);
    if (step.kind === "expand") open.delete(step.node);
  }
  const states = [...open.values()];
  const sign = header.maximize ? -1 : 1;
  if (header.open_list !== "queue") states.sort((a, b) => sign * ((a.cost ?? 0) - (b.cost ?? 0)) || leftmost(a, b));

  const chips = states.slice(0, OPEN_STATES_SHOWN).map((step, place) => {
    const bound = header.weights ? ` ${formatCost(header, step.cost)}` : "";
    return html("li", { class: place === 0 && "next" }, `[${step.state.join(" ")}]${bound}`);
  });
  if (states.length > chips.length) chips.push(html("li", {}, `and ${states.length - chips.length} more`));
  const title = `Open list: a ${header.open_list} of ${states.length}, next first`;
  return panel(title, false, html("ol", { class: "chips" }, ...chips));
}

/** @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement} */
function boundPanel({ header, steps }, frame, width, scale) {
  const { size, weights, open_list: hasBounds } = header;
  const { state, cost, bound_squares: summed = [] } = frame.step;
  const placed = state.map((row, column) => weights?.[row][column]).join(" + ") || "nothing";
  const ahead = summed.map((square) => rowAndColumn(size, square)).map(([row, column]) => weights?.[row][column]);
  const isSum = !hasBounds || state.length + ahead.length === size;
  const parts = ahead.length ? `${placed} placed, and ${ahead.join(" + ")} ahead` : placed;
  const name = hasBounds && state.length < size ? "Bound" : "Cost";
  const sum = html("p", { class: "sum" }, html("b", {}, `${name} ${formatCost(header, cost)}`), isSum && cost !== undefined && `: ${parts}`);

  /** @type {(number | undefined)[]} */
  const taken = [];
  for (const step of steps.slice(0, frame.index + 1)) {
    taken.push(step.kind === (hasBounds ? "expand" : "solution") ? step.cost : taken.at(-1));
  }
  const first = hasBounds ? "bound of the state taken" : "cost of the last solution";
  const chart = drawChart(
    {
      label: `The ${first} and the best cost, step by step`,
      now: frame.index,
      total: steps.length,
      curves: [(index) => taken[index], (index) => steps[index].best],
      format: (value) => formatCost(header, value),
    },
    width,
    scale,
  );
  const key = legend([[lineSample("curve"), first], [lineSample("curve second"), "best cost"]], "-16 -16 32 32");
  return panel(hasBounds ? "The bound against the best cost" : "Each solution against the best", true, sum, chart, key);
}
