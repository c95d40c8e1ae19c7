// What stands beside the board of a local search: the cost curve, and the method's own memory.
import { html, panel, plural, range } from "./dom.js";
import { legend } from "./legend.js";
import { rowAndColumn } from "./board.js";
import { layoutOf } from "./layouts.js";
import { stepBefore } from "./story.js";
import { drawChart, lineSample } from "./chart.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").Frame} Frame */

const MEMBERS_SHOWN = 6;
const TABU_SQUARES_SHOWN = 20;
/** The table entry of a digit that the givens rule out is at least this. */
const FORBIDDEN = 2 ** 24;

/**
 * The panels above the pseudocode.
 * @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement[]}
 */
export function walkPanels(story, frame, width, scale) {
  const { header, steps, moments } = story;
  const panels = [costPanel(story, frame, width, scale)];
  if (steps.some((step) => step.temperature !== undefined)) panels.push(temperaturePanel(story, frame, width, scale));
  if (steps.some((step) => step.tabu)) panels.push(tabuPanel(story, frame));
  if (moments.has("populate")) panels.push(populationPanel(story, frame));
  if (layoutOf(header).hasBlockTable && steps.some((step) => step.table)) panels.push(blockPanel(story, frame));
  return panels;
}

/** @type {(costs: number[] | undefined) => number | undefined} */
const meanOf = (costs) => costs && costs.reduce((sum, cost) => sum + cost, 0) / costs.length;

/** @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement} */
function costPanel({ header, steps, moments }, frame, width, scale) {
  const { measure, isLogarithmic = false } = layoutOf(header);
  const hasPopulation = moments.has("populate");
  const chart = drawChart(
    {
      label: `The ${measure}, step by step`,
      now: frame.index,
      total: steps.length,
      curves: [(index) => steps[index].cost, (index) => meanOf(steps[index].costs)],
      format: (value) => String(Math.round(value)),
      fromZero: true,
      isLogarithmic,
      isRestart: (index) => steps[index].moment === "restart",
    },
    width,
    scale,
  );
  const key = legend(
    [
      [lineSample("curve"), `${measure}${hasPopulation ? " of the best state" : ""}; 0 is a solution`],
      hasPopulation && [lineSample("curve second"), "the population's mean"],
      moments.has("restart") && [lineSample("restart"), "restart"],
    ],
    "-16 -16 32 32",
  );
  return panel(`The cost so far${isLogarithmic ? ", on a logarithmic scale" : ""}`, true, chart, key);
}

/** @type {(chance: number) => string} */
const percent = (chance) => (chance < 1e-4 ? "under 0.01%" : `${Number((100 * chance).toPrecision(2))}%`);

/** @type {(story: Story, frame: Frame, width: number, scale: number) => HTMLElement} */
function temperaturePanel({ steps }, frame, width, scale) {
  const { temperature, chance } = steps[frame.index];
  const chart = drawChart(
    {
      label: "The temperature, step by step",
      now: frame.index,
      total: steps.length,
      curves: [(index) => steps[index].temperature],
      format: (value) => String(Number(value.toPrecision(3))),
      fromZero: true,
    },
    width,
    scale,
  );
  if (temperature === undefined) return panel("The temperature", true, html("p", { class: "sum" }, "No move has been drawn yet."), chart);
  const odds = [1, 2, 3].map((added) => `+${added}:\u00a0${percent(Math.exp(-added / temperature))}`);
  const words = ` This move's chance was ${percent(chance ?? 1)}. The chance of a loss is ${odds.join(", ")}.`;
  return panel("The temperature", true, html("p", { class: "sum" }, html("b", {}, `T = ${temperature.toPrecision(3)}.`), words), chart);
}

/** @type {(story: Story, frame: Frame) => HTMLElement} */
function tabuPanel({ header }, { step: { tabu = [] } }) {
  const chips = tabu.slice(0, TABU_SQUARES_SHOWN).map(([square, steps]) => {
    const [row, column] = rowAndColumn(header.size, square);
    return html("li", {}, `row ${row} of column ${column}: ${plural(steps, "step")}`);
  });
  if (tabu.length > chips.length) chips.push(html("li", {}, `and ${tabu.length - chips.length} more`));
  return panel("The tabu list: squares just left, and how long they stay closed", true, html("ol", { class: "chips" }, ...chips));
}

/** @type {(rows: number[], kindOf: (column: number) => string | false) => HTMLElement} */
function genes(rows, kindOf) {
  return html("td", { class: "genes" }, ...rows.map((row, column) => html("span", { class: kindOf(column) }, row)));
}

/** @type {(child: number[], parents: number[][], column: number) => string | false} */
function originOf(child, parents, column) {
  const [isFirsts, isSeconds] = parents.map((parent) => parent[column] === child[column]);
  if (parents.length === 0 || (isFirsts && (isSeconds ?? true))) return false;
  return isFirsts ? "first" : isSeconds ? "second" : "mutated";
}

/** @type {(story: Story, frame: Frame) => HTMLElement} */
function populationPanel({ steps }, frame) {
  const { population, costs = [], parents, chain } = steps[frame.index];
  if (!population) return panel("The population", true, html("p", { class: "sum" }, "It has only its first state so far."));
  const before = steps[frame.index - 1].population ?? [];
  const families = population.slice(0, MEMBERS_SHOWN).map((_, place) => parents?.[place].map((parent) => before[parent]) ?? []);
  const mostParents = Math.max(...families.map((family) => family.length));

  const headings = [["state"], ["child", "parent"], ["child", "first parent", "second parent"]][mostParents];
  const rows = families.map((family, place) => {
    const child = population[place];
    const sources = range(mostParents).map((index) => {
      const kind = index ? "second" : "first";
      return genes(family[index] ?? [], (column) => originOf(child, family, column) === kind && kind);
    });
    return html("tr", {}, html("td", {}, costs[place]), genes(child, (column) => originOf(child, family, column)), ...sources);
  });
  const table = html("table", {}, html("tr", {}, ...["attacks", ...headings].map((heading) => html("th", {}, heading))), ...rows);
  const notes = [
    chain ? `Columns were drawn in the order ${chain.join(" → ")}.` : "Each state is its queens' rows.",
    "A ring marks the queen that moved.",
    "A bar above: only the first parent has that row. A bar below: only the second. A ring: a mutation.",
  ];
  const different = new Set(population.map(String)).size;
  const title = `The population: the best ${rows.length} of ${population.length}, of which ${different} differ`;
  return panel(title, true, html("div", { class: "scroll" }, table), html("p", { class: "hint" }, notes[mostParents]));
}

/** @type {(story: Story, frame: Frame) => HTMLElement} */
function blockPanel(story, frame) {
  const { state, table, cells, digits } = frame.step;
  const title = "The block's cost table: each missing digit in each free cell";
  if (!table || !cells || !digits) return panel(title, true, html("p", { class: "sum" }, "No block is being worked on."));
  const before = stepBefore(story, frame)?.state ?? state;
  /** @type {(index: number, digit: number) => number} */
  const costOf = (index, digit) => table[index * digits.length + digits.indexOf(digit)];
  /** @type {(cost: number) => string | number} */
  const written = (cost) => (cost >= FORBIDDEN / 2 ? "×" : cost);
  /** @type {(grid: number[]) => string | number} */
  const total = (grid) => written(cells.reduce((sum, cell, index) => sum + costOf(index, grid[cell]), 0));

  const rows = cells.map((cell, index) => {
    const [row, column] = rowAndColumn(story.header.size, cell);
    const entries = digits.map((digit) => {
      const kinds = [state[cell] === digit && "chosen", before[cell] === digit && "held"].filter(Boolean);
      return html("td", { class: kinds.join(" ") }, written(costOf(index, digit)));
    });
    return html("tr", {}, html("th", {}, `r${row + 1}c${column + 1}`), ...entries);
  });
  const heading = html("tr", {}, ...["digit", ...digits].map((digit) => html("th", {}, digit)));
  const ruledOut = table.some((cost) => cost >= FORBIDDEN) ? " ×: ruled out by a given." : "";
  const note = `Boxed: the choice, in all ${total(state)}. Underlined: before, in all ${total(before)}.${ruledOut}`;
  return panel(title, true, html("div", { class: "scroll" }, html("table", {}, heading, ...rows)), html("p", { class: "hint" }, note));
}
