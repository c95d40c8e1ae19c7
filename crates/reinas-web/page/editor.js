// The board that the visitor puts queens and blocks on, by mouse, finger or keyboard.
import { button, html, plural, range, svg } from "../../reinas-replay/src/viewer/dom.js";
import { legend } from "../../reinas-replay/src/viewer/legend.js";
import { RIM, SIDE, attackLines, attacks, blockedSquare, crown, disc, givenQueen, marginOf, rowAndColumn, squareSet, tile, writing } from "../../reinas-replay/src/viewer/board.js";
import { drawScene, emptyChessboard } from "../../reinas-replay/src/viewer/scene.js";
import { LARGEST_BOARD } from "./state.js";
import { byId, controlRow, field, menu } from "./parts.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("./answer.js").Answer} Answer */

/** @type {Record<string, number[]>} */
const ARROW_KEYS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * Makes the controls and the board. `draw` redraws the board with what is known of its completions.
 * @type {(state: State, onChange: () => void) => {draw: (answer: Answer) => void}}
 */
export function mountEditor(state, onChange) {
  /** @type {"queens" | "blocked"} */
  let tool = "queens";
  /** @type {HTMLElement[]} */
  let cells = [];
  const drawing = html("div", { class: "picture" });

  /** @type {(square: number, kind: "queens" | "blocked") => void} */
  function toggle(square, kind) {
    const wasThere = squareSet(state.size, state[kind]).has(square);
    for (const list of /** @type {const} */ (["queens", "blocked"])) {
      state[list] = state[list].filter(([row, column]) => row * state.size + column !== square);
    }
    if (!wasThere) state[kind].push(rowAndColumn(state.size, square));
    onChange();
  }

  /** @type {(square: number, event: KeyboardEvent) => void} */
  function onKey(square, event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [row, column] = rowAndColumn(state.size, square);
    /** @type {(line: number) => number} */
    const within = (line) => Math.max(0, Math.min(line, state.size - 1));
    if (event.key in ARROW_KEYS) {
      const [down, right] = ARROW_KEYS[event.key];
      cells[within(row + down) * state.size + within(column + right)].focus();
    } else if (event.key === "Enter" || event.key === " ") {
      toggle(square, tool);
    } else if (event.key === "q" || event.key === "x") {
      toggle(square, event.key === "q" ? "queens" : "blocked");
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @type {(square: number) => HTMLElement} */
  function makeCell(square) {
    const cell = html("div", { role: "gridcell", tabindex: square === 0 ? 0 : -1 });
    cell.addEventListener("click", (event) => toggle(square, event.shiftKey ? "blocked" : tool));
    cell.addEventListener("keydown", (event) => onKey(square, event));
    // The board is one stop for the Tab key.
    cell.addEventListener("focus", () => cells.forEach((other) => (other.tabIndex = other === cell ? 0 : -1)));
    return cell;
  }

  function layOut() {
    const { size } = state;
    cells = range(size * size).map(makeCell);
    const rows = range(size).map((row) => html("div", { role: "row" }, ...cells.slice(row * size, (row + 1) * size)));
    const [near, far] = [marginOf(size), RIM].map((margin) => `${(100 * margin) / (marginOf(size) + size * SIDE + RIM)}%`);
    const grid = html("div", { class: "squares", role: "grid", "aria-label": "The board", style: `inset: ${near} ${far} ${far} ${near}` }, ...rows);
    const key = legend([
      [givenQueen(), "your queen"],
      [blockedSquare(), "blocked"],
      [[tile("light"), tile("shade"), disc("dot", 7)], "attacked"],
      [[tile("light"), writing(4, 70)], "solutions through this square"],
      [[crown("suggested")], "one way to finish"],
      [[svg("path", { class: "attack", d: "M10 90 90 10" })], "attack"],
    ]);
    byId("picture").replaceChildren(html("div", { class: "editor" }, drawing, grid), key);
  }

  /** @type {(answer: Answer) => void} */
  function draw({ rows, ways }) {
    const { size } = state;
    const queens = [...squareSet(size, state.queens)];
    const blocked = squareSet(size, state.blocked);
    /** @type {(square: number) => [SVGElement[], string]} */
    function contents(square) {
      const [row, column] = rowAndColumn(size, square);
      if (queens.includes(square)) return [givenQueen(), "queen"];
      if (blocked.has(square)) return [blockedSquare(), "blocked"];
      if (state.reveal && rows?.[column] === row) return [[crown("suggested")], "queen of one solution"];
      if (queens.some((queen) => attacks(size, queen, square))) return [[tile("shade"), disc("dot", 7)], "attacked"];
      if (!ways || state.reveal) return [[], "free"];
      return [[writing(ways[square], 34, SIDE / 2, ways[square] ? undefined : "label")], plural(ways[square], "solution")];
    }
    const all = range(size * size).map(contents);
    for (const [square, [, words]] of all.entries()) {
      const [row, column] = rowAndColumn(size, square);
      cells[square].setAttribute("aria-label", `row ${row}, column ${column}: ${words}`);
    }
    const board = drawScene(emptyChessboard(size), "", (square) => all[square][0], attackLines(size, queens));
    board.setAttribute("aria-hidden", "true");
    drawing.replaceChildren(board);
  }

  /** @type {(size: number) => void} */
  function resize(size) {
    state.size = size;
    state.queens = state.queens.filter((square) => Math.max(...square) < size);
    state.blocked = state.blocked.filter((square) => Math.max(...square) < size);
    layOut();
    onChange();
  }

  function clear() {
    state.queens = [];
    state.blocked = [];
    onChange();
  }

  const tools = /** @type {const} */ (["queens", "blocked"]).map((kind) => {
    const choose = () => {
      tool = kind;
      for (const other of tools) other.setAttribute("aria-pressed", String(other === control));
    };
    const control = button(kind === "queens" ? "Place queens" : "Block squares", choose, { "aria-pressed": String(kind === tool) });
    return control;
  });
  const sizes = range(LARGEST_BOARD).map((size) => [String(size + 1)]);
  byId("statement").replaceChildren(
    controlRow(field("Size N", menu(sizes, String(state.size), (size) => resize(Number(size)), { id: "size" })), ...tools, button("Clear", clear)),
    html("p", { class: "hint" }, "Click a square, or reach it with the arrow keys and press Enter. Q places a queen and X a block."),
  );
  layOut();
  return { draw };
}
