// Replays a trace. Everything that comes from the trace is set as text, never as markup.

/**
 * @typedef {object} Header
 * @property {"queens" | "sudoku"} problem
 * @property {string} method
 * @property {number} size
 * @property {boolean} truncated
 * @property {number[][]} [queens]
 * @property {number[][]} [blocked]
 * @property {(string | null)[][] | null} [weights]
 * @property {number} [decimals]
 * @property {boolean} [maximize]
 * @property {number[]} [box]
 * @property {number[]} [givens]
 */

/**
 * @typedef {object} Step
 * @property {string} kind
 * @property {number[]} state
 * @property {Record<string, number>} stats
 * @property {number} [cost]
 * @property {number} [best]
 * @property {number[]} [table]
 * @property {number[]} [cells]
 * @property {number[]} [digits]
 */

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {[Header, ...Step[]]} */
const trace = JSON.parse(byId("trace").textContent ?? "");
const [header, ...steps] = trace;
const size = header.size;
const isLocal = steps[0]?.kind === "start";
const scrub = /** @type {HTMLInputElement} */ (byId("scrub"));
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
const OPEN_STATES_SHOWN = 12;
/** The table entry of a digit that the givens rule out is at least this. */
const FORBIDDEN = 2 ** 24;

/** @type {(tag: string, text?: string | number, classes?: (string | false)[]) => HTMLElement} */
function make(tag, text = "", classes = []) {
  const element = document.createElement(tag);
  element.textContent = String(text);
  element.className = classes.filter(Boolean).join(" ");
  return element;
}

/** @type {(rows: HTMLElement[][]) => HTMLElement} */
function makeTable(rows) {
  const table = make("table");
  for (const cells of rows) table.appendChild(make("tr")).append(...cells);
  return table;
}

/** @type {(count: number) => number[]} */
const range = (count) => [...Array(count).keys()];

/** @type {(cost: number | undefined) => string} */
const formatCost = (cost) =>
  cost === undefined ? "none" : (cost / 10 ** (header.decimals ?? 0)).toFixed(Math.min(header.decimals ?? 0, 100));

/** @type {(step: Step, before: Step | undefined) => HTMLElement[]} */
function queenSquares({ state: placed, cells }, before) {
  const columns = placed.map((_, k) => cells?.[k] ?? k);
  /** @type {number[]} */
  const state = [];
  columns.forEach((column, k) => (state[column] = placed[k]));
  const [given, blocked] = [header.queens, header.blocked].map((squares) => new Set(squares?.map(String)));
  return range(size * size).map((cell) => {
    const [row, column] = [Math.floor(cell / size), cell % size];
    const weight = header.weights?.[row][column];
    const isGiven = given.has(`${row},${column}`);
    const isQueen = state[column] === row;
    const isBlocked = blocked.has(`${row},${column}`) || weight === null;
    const isAttacked =
      isQueen && state.some((r, c) => c !== column && (r === row || Math.abs(r - row) === Math.abs(c - column)));
    const isNew = isQueen && (isLocal ? before !== undefined && before.state[column] !== row : column === columns.at(-1));
    const shade = isAttacked ? "clash" : isNew ? "active" : (row + column) % 2 ? "dark" : "light";
    const symbol = isQueen || isGiven ? "♛" : isBlocked ? "×" : "";
    const square = make("div", symbol, [shade, isGiven && "fixed", isBlocked && "blocked"]);
    if (weight) square.append(make("small", weight));
    return square;
  });
}

/** @type {(step: Step) => HTMLElement[]} */
function sudokuCells({ state, cells }) {
  const [boxRows, boxColumns] = header.box ?? [size, size];
  return state.map((digit, cell) => {
    const [row, column] = [Math.floor(cell / size), cell % size];
    const clashes = digit > 0 && range(size).some(
      (k) => (k !== column && state[row * size + k] === digit) || (k !== row && state[k * size + column] === digit),
    );
    return make("div", digit || "", [
      header.givens?.[cell] ? "given" : "filled",
      cells?.includes(cell) ? "active" : clashes && "clash",
      row > 0 && row % boxRows === 0 && "box-top",
      column > 0 && column % boxColumns === 0 && "box-left",
    ]);
  });
}

/**
 * The states generated and not yet expanded, in the order in which the method will take them.
 * @type {(upTo: number) => Step[]}
 */
function openList(upTo) {
  /** @type {Map<string, Step>} */
  const open = new Map();
  for (const step of steps.slice(0, upTo + 1)) {
    if (step.kind === "generate") open.set(String(step.state), step);
    if (step.kind === "expand") open.delete(String(step.state));
  }
  const states = [...open.values()];
  /** @type {(a: Step, b: Step) => number} */
  const leftmost = (a, b) => a.state.map((row, k) => row - (b.state[k] ?? -1)).find(Boolean) ?? -1;
  if (header.method === "bfs") return states;
  const sign = header.maximize ? -1 : 1;
  return states.sort((a, b) => sign * ((a.cost ?? 0) - (b.cost ?? 0)) || leftmost(a, b));
}

/**
 * What drives the method, as a heading and a table.
 * @type {(index: number) => [string, HTMLElement]}
 */
function driver(index) {
  const { state, table, cells, digits } = steps[index];
  if (table && cells && digits) {
    const rows = cells.map((cell, k) => [
      make("th", `(${Math.floor(cell / size)},${cell % size})`),
      ...digits.map((digit, d) => {
        const cost = table[k * digits.length + d];
        return make("td", cost >= FORBIDDEN ? "×" : cost, [state[cell] === digit && "chosen"]);
      }),
    ]);
    const heading = ["", ...digits].map((digit) => make("th", digit));
    return ["The block's cost table: cells by digits, the choice boxed", makeTable([heading, ...rows])];
  }
  if (table) {
    const isHeld = (/** @type {number} */ cell) => state[cell % size] === Math.floor(cell / size);
    const lowest = Math.min(...table.filter((_, cell) => !isHeld(cell)));
    const entries = table.map((cost, cell) => make("td", cost, [isHeld(cell) ? "chosen" : cost === lowest && "lowest"]));
    const rows = range(size).map((row) => entries.slice(row * size, (row + 1) * size));
    return ["Cost matrix: queens boxed, best moves green", makeTable(rows)];
  }
  if (isLocal || header.problem === "sudoku") return ["", make("p")];
  if (["backtracking", "forward-checking", "brute-force", "mrv", "mac", "dlx"].some((name) => header.method.startsWith(name))) {
    const rows = state.map((row, k) => [make("th", `column ${cells?.[k] ?? k}`), make("td", `row ${row}`)]);
    return ["The path, deepest first", makeTable(rows.reverse())];
  }
  const open = openList(index);
  const rows = open
    .slice(0, OPEN_STATES_SHOWN)
    .map((step) => [make("td", step.state.join(" ")), make("th", header.weights ? `bound ${formatCost(step.cost)}` : "")]);
  return [`Open list: ${open.length} waiting, the next on top`, makeTable(rows)];
}

/** @type {Record<string, string>} */
const VERBS = {
  expand: "expand",
  generate: "add the child",
  prune: "prune the child",
  solution: "reach the solution",
  start: "start from a new state",
  move: header.problem === "sudoku" ? "work on a block" : ["genetic", "mimic", "local-beam"].includes(header.method) ? "take the best new state" : "move a queen",
  kick: "kick a random queen",
};

/** @type {(step: Step) => string[][]} */
function counters({ cost, best, stats }) {
  const names = Object.keys(steps[steps.length - 1].stats);
  const counts = names.map((name) => [name.replace("max_open", "largest open list"), String(stats[name] ?? 0)]);
  if (header.weights) {
    return [[header.method.startsWith("brute") ? "cost so far" : "bound", formatCost(cost)], ["best cost", formatCost(best)], ...counts];
  }
  return isLocal ? [[header.problem === "sudoku" ? "fitness" : "attacking pairs", formatCost(cost)], ...counts] : counts;
}

/** @type {(index: number) => void} */
function show(index) {
  scrub.value = String(index);
  const at = Number(scrub.value);
  const step = steps[at];
  if (!step) {
    byId("event").textContent = "The search ended before its first step.";
    return;
  }
  const state = isLocal ? "" : ` [${step.state.join(" ")}]`;
  const solved = isLocal && step.cost === 0 ? ", which solves it" : "";
  byId("event").textContent = `Step ${at + 1} of ${steps.length}: ${VERBS[step.kind]}${state}${solved}.`;
  byId("board").replaceChildren(...(header.problem === "sudoku" ? sudokuCells(step) : queenSquares(step, steps[at - 1])));
  byId("counters").replaceChildren(...counters(step).flatMap(([name, value]) => [make("dt", name), make("dd", value)]));
  const [title, table] = driver(at);
  byId("driver-title").textContent = title;
  byId("driver").replaceChildren(table);
}

let timer = 0;

/** @type {(playing: boolean) => void} */
function setPlaying(playing) {
  clearInterval(timer);
  byId("play").textContent = playing ? "Pause" : "Play";
  const atEnd = () => Number(scrub.value) >= steps.length - 1;
  const advance = () => (atEnd() ? setPlaying(false) : show(Number(scrub.value) + 1));
  if (playing && atEnd()) show(0);
  timer = playing ? setInterval(advance, 1000 / Number(speed.value)) : 0;
}

/** @type {(distance: number) => void} */
function move(distance) {
  setPlaying(false);
  show(Number(scrub.value) + distance);
}

/** @type {Record<string, () => void>} */
const KEYS = {
  " ": () => setPlaying(!timer),
  ArrowLeft: () => move(-1),
  ArrowRight: () => move(1),
  Home: () => move(-steps.length),
  End: () => move(steps.length),
};

byId("play").onclick = KEYS[" "];
byId("back").onclick = KEYS.ArrowLeft;
byId("forward").onclick = KEYS.ArrowRight;
scrub.oninput = () => move(0);
speed.onchange = () => setPlaying(timer !== 0);
document.addEventListener("keydown", (event) => {
  const isButtonPress = event.key === " " && event.target instanceof HTMLButtonElement;
  const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
  if (!(event.key in KEYS) || isButtonPress || isShortcut || event.target === speed) return;
  event.preventDefault();
  KEYS[event.key]();
});

byId("board").style.setProperty("--size", String(size));
byId("cut").hidden = !header.truncated;
byId("cut").textContent = `The search went on: only its first ${steps.length} steps were recorded.`;
scrub.max = String(Math.max(steps.length - 1, 0));
show(0);
