// A chessboard, and the marks that can stand on its squares. Squares are numbered row by row.
import { svg } from "./dom.js";

/** The side of a square, in the drawing's own units. */
export const SIDE = 100;
/** A crown, so that no font needs chess symbols. */
const CROWN = "M22 68 14 28 35 46 50 16 65 46 86 28 78 68zM22 73h56v9H22z";

/** @type {(kind: string, inset?: number) => SVGElement} */
export function tile(kind, inset = 0) {
  const side = SIDE - 2 * inset;
  return svg("rect", { class: kind, x: inset, y: inset, width: side, height: side, rx: inset });
}

/** @type {(kind: string, radius: number) => SVGElement} */
export const disc = (kind, radius) => svg("circle", { class: kind, cx: SIDE / 2, cy: SIDE / 2, r: radius });

/** @type {(kind: string) => SVGElement} */
export const crown = (kind) => svg("path", { class: kind, d: CROWN });

/** @type {(text: string | number, height?: number, y?: number, kind?: string) => SVGElement} */
export function writing(text, height = 36, y = SIDE / 2, kind = undefined) {
  // A digit is about 0.62 of its height wide.
  const fitting = (0.84 * SIDE) / (0.62 * String(text).length);
  return svg("text", { class: kind, x: SIDE / 2, y, "font-size": Math.min(height, fitting) }, text);
}

export const givenQueen = () => [tile("frame", 6), crown("fixed")];
export const blockedSquare = () => [tile("shade"), svg("path", { class: "cross", d: "M28 28 72 72M72 28 28 72" })];

/** @type {(size: number, square: number) => [number, number]} */
export const rowAndColumn = (size, square) => [Math.floor(square / size), square % size];

/** @type {(size: number, square: number) => [number, number]} */
export function centreOfSquare(size, square) {
  const [row, column] = rowAndColumn(size, square);
  return [(column + 0.5) * SIDE, (row + 0.5) * SIDE];
}

/** @type {(size: number, a: number, b: number) => boolean} */
export function attacks(size, a, b) {
  const rows = Math.abs(Math.floor(a / size) - Math.floor(b / size));
  const columns = Math.abs((a % size) - (b % size));
  return a !== b && (rows === 0 || columns === 0 || rows === columns);
}

/** @type {(size: number, queens: number[]) => SVGElement[]} */
export function attackLines(size, queens) {
  return queens.flatMap((a) =>
    queens
      .filter((b) => a < b && attacks(size, a, b))
      .map((b) => svg("path", { class: "attack", d: `M${centreOfSquare(size, a)}L${centreOfSquare(size, b)}` })),
  );
}

/**
 * A line from one point to another that stops `gap` short of both, with a head at its end.
 * @type {(from: number[], to: number[], gap: number, head: number, kind: string) => SVGElement}
 */
export function arrow([x1, y1], [x2, y2], gap, head, kind) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  const short = Math.min(gap, 0.3 * length);
  const tip = length - short;
  const degrees = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
  const d = `M${short} 0H${tip}M${tip - head} ${-0.6 * head}L${tip} 0L${tip - head} ${0.6 * head}`;
  return svg("path", { class: kind, d, transform: `translate(${x1} ${y1}) rotate(${degrees})` });
}

/**
 * The rectangle around some squares.
 * @type {(size: number, squares: number[], kind: string) => SVGElement}
 */
export function outline(size, squares, kind) {
  const rows = squares.map((square) => Math.floor(square / size));
  const columns = squares.map((square) => square % size);
  const top = Math.min(...rows);
  const left = Math.min(...columns);
  const width = (Math.max(...columns) - left + 1) * SIDE;
  const height = (Math.max(...rows) - top + 1) * SIDE;
  return svg("rect", { class: kind, x: left * SIDE, y: top * SIDE, width, height, rx: 6 });
}

/**
 * A line that runs `inset` inside the edge of a set of squares, whatever its shape.
 * @type {(size: number, squares: Set<number>, inset: number, kind: string) => SVGElement}
 */
export function contour(size, squares, inset, kind) {
  /** @type {(row: number, column: number) => boolean} */
  const has = (row, column) => column >= 0 && column < size && squares.has(row * size + column);
  const pieces = [...squares].flatMap((square) => {
    const [row, column] = rowAndColumn(size, square);
    const openSides = [[-1, 0], [1, 0], [0, -1], [0, 1]].filter(([down, right]) => !has(row + down, column + right));
    return openSides.map(([down, right]) => {
      const ends = [-1, 1].map((way) => {
        const [alongDown, alongRight] = [way * right, way * down];
        // The line stops short at an outer corner, and runs on into an inner one.
        const goesOn = has(row + alongDown, column + alongRight);
        const reach = SIDE / 2 + (!goesOn ? -inset : has(row + alongDown + down, column + alongRight + right) ? inset : 0);
        const away = SIDE / 2 - inset;
        return [(column + 0.5) * SIDE + right * away + alongRight * reach, (row + 0.5) * SIDE + down * away + alongDown * reach];
      });
      return `M${ends[0]}L${ends[1]}`;
    });
  });
  return svg("path", { class: kind, d: pieces.join("") });
}

/** @type {(size: number) => number} the room for labels at the top and the left */
export const marginOf = (size) => Math.max(40, 4.5 * size);
/** The room at the other two sides, for outlines. */
export const RIM = 8;

/** @type {(size: number, pairs: number[][] | undefined) => Set<number>} */
export const squareSet = (size, pairs) => new Set(pairs?.map(([row, column]) => row * size + column));

/**
 * `marks` made smaller, so that a weight fits below them.
 * @type {(marks: SVGElement[], weight: string) => SVGElement[]}
 */
export function aboveWeight(marks, weight) {
  return [svg("g", { transform: "translate(17 0) scale(.66)" }, ...marks), writing(weight, 30, 78)];
}
