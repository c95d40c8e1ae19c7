// The one renderer of scenes in a browser. `scene/mod.rs` describes a scene's fields.
import { range, svg } from "./dom.js";
import { RIM, SIDE, aboveWeight, blockedSquare, crown, givenQueen, marginOf, rowAndColumn, tile, writing } from "./board.js";
import { clashMark, digitMark } from "./grid.js";

/** @typedef {{mark: "queen" | "cross" | "symbol", is_given?: boolean, text?: string}} Mark */
/** @typedef {{shade: "plain" | "light" | "dark" | "clash", marks?: Mark[], caption?: string}} Cell */
/** @typedef {{size: number, first_label: number | null, cells: Cell[], borders: number[][][], links: number[][][]}} Scene */
/** @typedef {(cell: number, own: SVGElement[]) => SVGElement[]} Overlay what to draw in a cell, given the scene's own marks for it */

/** @type {(mark: Mark) => SVGElement[]} */
function drawMark({ mark, is_given: isGiven = false, text = "" }) {
  if (mark === "cross") return blockedSquare();
  if (mark === "queen") return isGiven ? givenQueen() : [crown("queen")];
  return [digitMark(text, isGiven)];
}

/** @type {(cell: Cell) => SVGElement[]} */
function drawContents({ shade, marks = [], caption }) {
  const drawn = [...(shade === "clash" ? clashMark() : []), ...marks.flatMap(drawMark)];
  if (caption === undefined) return drawn;
  return marks.length ? aboveWeight(drawn, caption) : [writing(caption, 30)];
}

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
    const background = tile(cell.shade === "light" || cell.shade === "dark" ? cell.shade : "cell");
    drawing.append(svg("g", { transform: `translate(${column * SIDE} ${row * SIDE})` }, background, ...overlay(index, drawContents(cell))));
  }
  drawing.append(...borders.map((ends) => drawLine("box", ends, 0)), ...links.map((ends) => drawLine("attack", ends, 0.5)), ...above);
  return drawing;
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
