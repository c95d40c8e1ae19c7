// A Sudoku grid, with digits and candidates. Cells are numbered row by row.
import { range, svg } from "./dom.js";
import { SIDE, rowAndColumn, tile, writing } from "./board.js";

/** @typedef {number[]} Box the rows and the columns of a box */

/** @type {(box: Box, cell: number) => number[]} its row, column and box */
export function unitsOf([boxRows, boxColumns], cell) {
  const [row, column] = rowAndColumn(boxRows * boxColumns, cell);
  return [row, column, Math.floor(row / boxRows) * boxRows + Math.floor(column / boxColumns)];
}

/** @type {(box: Box, a: number, b: number) => boolean} */
export function sharesUnit(box, a, b) {
  const own = unitsOf(box, a);
  return a !== b && unitsOf(box, b).some((unit, kind) => unit === own[kind]);
}

/** @type {(box: Box) => number[]} the number of each cell's box */
export const boxNumbers = (box) => range((box[0] * box[1]) ** 2).map((cell) => unitsOf(box, cell)[2]);

/**
 * The cells whose digit occurs again in their row, their column or their region. A puzzle may have no regions.
 * @type {(regions: number[], digits: number[]) => Set<number>}
 */
export function clashingCells(regions, digits) {
  /** @type {Map<string, number[]>} */
  const holders = new Map();
  for (const [cell, digit] of digits.entries()) {
    const units = [...rowAndColumn(Math.sqrt(digits.length), cell), ...regions.slice(cell, cell + 1)];
    for (const key of digit ? units.map((unit, kind) => `${kind} ${unit} ${digit}`) : []) {
      holders.set(key, [...(holders.get(key) ?? []), cell]);
    }
  }
  return new Set([...holders.values()].filter((cells) => cells.length > 1).flat());
}

export const clashMark = () => [tile("struck"), svg("path", { class: "clash", d: "M68 0H100V32z" })];

/**
 * Where a candidate stands within its cell.
 * @type {(size: number, digit: number) => {x: number, y: number, side: number}}
 */
export function candidateSpot(size, digit) {
  const PADDING = 4;
  const across = Math.ceil(Math.sqrt(size));
  const side = (SIDE - 2 * PADDING) / across;
  const [down, right] = rowAndColumn(across, digit - 1);
  return { x: PADDING + (right + 0.5) * side, y: PADDING + (down + 0.5) * side, side };
}

/** @typedef {"plain" | "struck" | "proves" | "placed"} Role */

/** @type {(size: number, digit: number, role: Role) => SVGElement[]} */
export function candidate(size, digit, role) {
  const { x, y, side } = candidateSpot(size, digit);
  const half = side / 2;
  const square = { x: x - half, y: y - half, width: side, height: side };
  const text = svg("text", { x, y, "font-size": (digit > 9 ? 0.65 : 0.82) * side }, digit);
  if (role === "plain") return [text];
  if (role === "proves") return [svg("circle", { class: "proves", cx: x, cy: y, r: half }), text];
  if (role === "placed") return [svg("rect", { class: "lowest", ...square }), text];
  const slash = svg("path", { class: "slash", style: `stroke-width:${side / 11}`, d: `M${x - half} ${y + half}l${side} ${-side}` });
  return [svg("rect", { class: "struck", ...square }), text, slash];
}

/** @type {(role: Role) => SVGElement[]} a candidate that fills a cell, for a legend */
export const candidateSample = (role) => candidate(1, 1, role);

/** @type {(digit: number | string, isGiven: boolean) => SVGElement} */
export const digitMark = (digit, isGiven) => writing(digit, 60, SIDE / 2, isGiven ? "given" : "written");

/** @type {(digits: number[]) => string} for those who cannot see the grid */
export function gridInWords(digits) {
  const size = Math.sqrt(digits.length);
  const rows = range(size).map((row) => digits.slice(row * size, (row + 1) * size).map((digit) => digit || "blank"));
  return `The grid, row by row: ${rows.map((row) => row.join(" ")).join("; ")}`;
}
