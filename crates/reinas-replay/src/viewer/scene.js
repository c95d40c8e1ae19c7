// The one renderer of scenes in a browser. `scene/mod.rs` describes a scene's fields.
import { range, svg } from "./dom.js";
import { RIM, SIDE, aboveWeight, blockedSquare, crown, givenQueen, marginOf, rowAndColumn, tile, writing } from "./board.js";
import { clashMark, digitMark } from "./grid.js";

/** @typedef {{mark: "queen" | "cross" | "star" | "ruled-out" | "symbol", is_given?: boolean, text?: string}} Mark */
/** @typedef {{shade: "plain" | "light" | "dark" | "clash" | "hole", tint?: string, label?: string, marks?: Mark[], caption?: string}} Cell */
/** @typedef {{size: number, first_label: number | null, cells: Cell[], borders: number[][][], links: number[][][]}} Scene */
/** @typedef {(cell: number, own: SVGElement[]) => SVGElement[]} Overlay what to draw in a cell, given the scene's own marks for it */

/** @type {(kind: string) => SVGElement} */
export const starMark = (kind) => svg("path", { class: kind, d: "M50 19 59 42 83 43 64 58 70 82 50 68 30 82 36 58 17 43 41 42z" });

/** @type {(kind?: string) => SVGElement} */
export const ruledOutMark = (kind = "") => svg("path", { class: `ruled-out ${kind}`, d: "M38 38 62 62M62 38 38 62" });

/** @type {(mark: Mark) => SVGElement[]} */
export function drawMark({ mark, is_given: isGiven = false, text = "" }) {
  if (mark === "cross") return blockedSquare();
  if (mark === "ruled-out") return [ruledOutMark()];
  if (mark === "star") return [starMark(isGiven ? "fixed" : "queen")];
  if (mark === "queen") return isGiven ? givenQueen() : [crown("queen")];
  return [digitMark(text, isGiven)];
}

/** @type {(cell: Cell) => SVGElement[]} */
function drawContents({ shade, marks = [], caption }) {
  const drawn = [...(shade === "clash" ? clashMark() : []), ...marks.flatMap(drawMark)];
  if (caption === undefined) return drawn;
  return marks.length ? aboveWeight(drawn, caption) : [writing(caption, 30)];
}

/** @type {(cell: Cell) => SVGElement[]} */
function drawBackground({ shade, tint }) {
  const ground = tile(shade === "plain" || shade === "clash" ? "cell" : shade);
  return tint ? [ground, svg("rect", { class: "tint", width: SIDE, height: SIDE, fill: tint })] : [ground];
}

/** @type {(label: string) => SVGElement} a small text in the top left corner of a cell */
const cornerLabel = (label) => svg("text", { class: "start", x: 8, y: 19, "font-size": Math.min(24, 140 / [...label].length) }, label);

/** @type {(kind: string, ends: number[][], inset: number) => SVGElement} */
function drawLine(kind, ends, inset) {
  const [from, to] = ends.map(([row, column]) => [(column + inset) * SIDE, (row + inset) * SIDE]);
  return svg("path", { class: kind, d: `M${from}L${to}` });
}

/**
 * Draws a scene, with `overlay` in its cells and `above` on top of everything.
 * @type {(scene: Scene, label: string, overlay: Overlay, above: SVGElement[]) => SVGElement}
 */
export function drawScene({ size, first_label: firstLabel, cells, borders, links }, label, overlay, above) {
  const margin = marginOf(size);
  const extent = margin + size * SIDE + RIM;
  const drawing = svg("svg", { viewBox: `${-margin} ${-margin} ${extent} ${extent}`, role: "img", "aria-label": label });
  // Sentences name cells such as r2c7, so a replay always has labels. Past 24, there is room for every other one only.
  const first = firstLabel ?? 1;
  for (const line of range(size).filter((line) => size <= 24 || line % 2 === 0)) {
    const style = { class: "label", "font-size": 0.65 * margin };
    drawing.append(svg("text", { ...style, x: (line + 0.5) * SIDE, y: -0.55 * margin }, line + first));
    drawing.append(svg("text", { ...style, x: -0.55 * margin, y: (line + 0.5) * SIDE }, line + first));
  }
  for (const [index, cell] of cells.entries()) {
    const [row, column] = rowAndColumn(size, index);
    const layers = [...drawBackground(cell), ...overlay(index, drawContents(cell)), cell.label !== undefined && cornerLabel(cell.label)];
    drawing.append(svg("g", { transform: `translate(${column * SIDE} ${row * SIDE})` }, ...layers));
  }
  const hasRegions = cells.some((cell) => cell.tint);
  drawing.append(...borders.map((ends) => drawLine(hasRegions ? "box region" : "box", ends, 0)), ...links.map((ends) => drawLine("attack", ends, 0.5)), ...above);
  return drawing;
}

/** @type {(scene: Scene) => string} for those who cannot see it */
export function sceneInWords({ size, cells }) {
  /** @type {(cell: Cell) => string} */
  const inWords = ({ marks }) => marks?.map(({ mark, text }) => text ?? mark).join(" ") ?? "blank";
  const rows = range(size).map((row) => cells.slice(row * size, (row + 1) * size).map(inWords).join(" "));
  return `The grid, row by row: ${rows.join("; ")}`;
}

/** @type {(size: number) => Scene} */
export function emptyChessboard(size) {
  /** @type {(square: number) => Cell} */
  const cell = (square) => ({ shade: (Math.floor(square / size) + (square % size)) % 2 ? "dark" : "light" });
  return { size, first_label: 0, cells: range(size * size).map(cell), borders: [], links: [] };
}

/** @type {(box: number[]) => Scene} */
export function emptySudoku([boxRows, boxColumns]) {
  const size = boxRows * boxColumns;
  const across = range(boxColumns + 1).map((band) => [0, size].map((column) => [band * boxRows, column]));
  const down = range(boxRows + 1).map((stack) => [0, size].map((row) => [row, stack * boxColumns]));
  return { size, first_label: 1, cells: range(size * size).map(() => ({ shade: "plain" })), borders: [...across, ...down], links: [] };
}
