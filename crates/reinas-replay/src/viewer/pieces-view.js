// The board of one frame, for pieces on squares: struck squares for a tree search, conflicts and rated squares for a local one.
import { range, svg } from "./dom.js";
import { legend } from "./legend.js";
import { arrow, centreOfSquare, contour, disc, rowAndColumn, tile, writing } from "./board.js";
import { drawMark, drawScene } from "./scene.js";
import { parentStep, stepBefore } from "./story.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").Frame} Frame */

/**
 * @typedef {object} PiecesView
 * @property {number | undefined} fresh the square of the piece that has just come
 * @property {number[]} inConflict the squares of the pieces that break a rule
 * @property {(square: number) => SVGElement[]} emptySquare
 * @property {SVGElement[]} above
 */

/** @type {(header: import("./story.js").Header) => SVGElement[]} */
const pieceMark = ({ piece }) => (piece ? drawMark(piece.mark) : []);
// The squares have colours of their own, so no mark tints them.
const conflictMark = () => [tile("conflict", 9)];
const struckEarlier = () => [tile("veil"), disc("dot", 7)];
const struckNow = () => [tile("veil"), svg("path", { class: "slash bold", d: "M30 70 70 30" })];

/** @type {(size: number, square: number) => string} */
export function squareInWords(size, square) {
  const [row, column] = rowAndColumn(size, square);
  return `r${row + 1}c${column + 1}`;
}

/**
 * The line around some squares, which may have any shape.
 * @type {(size: number, squares: number[], kind: string) => SVGElement}
 */
function casedOutline(size, squares, kind) {
  // The casing keeps the line apart from the thick borders that it runs along.
  return svg("g", { class: "cased" }, ...["casing", kind].map((layer) => contour(size, new Set(squares), 0, layer)));
}

/** @type {(story: Story, frame: Frame) => SVGElement} */
export function drawPieces(story, frame) {
  const { size, scene, piece } = story.header;
  const { state } = frame.step;
  const view = story.isWalk ? piecesOfWalk(story, frame) : piecesOfTree(story, frame);

  /** @type {import("./scene.js").Overlay} */
  function marksOf(square, own) {
    const { marks, shade } = scene.cells[square];
    if (marks || shade === "hole") return own;
    if (!state.includes(square)) return view.emptySquare(square);
    const under = view.inConflict.includes(square) ? conflictMark() : [];
    if (square === view.fresh) under.push(disc("fresh", 38));
    return [...under, ...pieceMark(story.header)];
  }
  const places = state.map((square) => squareInWords(size, square)).join(", ");
  return drawScene(scene, `The board. Squares with a ${piece?.noun}: ${places || "none"}`, marksOf, view.above);
}

/** @type {(story: Story, frame: Frame) => PiecesView} */
function piecesOfTree(story, frame) {
  const { size } = story.header;
  const { domains, branch, moment, cells } = frame.step;
  if (frame.isEnding) return { fresh: undefined, inConflict: [], emptySquare: () => [], above: [] };
  const before = parentStep(story, frame)?.domains;
  const hasDied = moment === "dead-end" || moment === "prune";

  /** @type {PiecesView["emptySquare"]} */
  function emptySquare(square) {
    const [row, column] = rowAndColumn(size, square);
    // A row has the squares of all its pieces, so it may keep some that the piece that died has lost.
    const isLost = hasDied && branch?.cells.includes(square);
    if (!domains || (domains[row].includes(column) && !isLost)) return [];
    return before?.[row].includes(column) ? struckNow() : struckEarlier();
  }
  const isOutlined = branch && (hasDied || moment === "enter");
  return {
    fresh: moment === "solution" ? undefined : cells?.[0],
    inConflict: [],
    emptySquare,
    above: isOutlined ? [casedOutline(size, branch.cells, hasDied ? "died" : "branch")] : [],
  };
}

/** @type {(story: Story, frame: Frame) => PiecesView} */
function piecesOfWalk(story, frame) {
  const { size } = story.header;
  const { state, cells = [], table = [], target } = frame.step;
  const before = stepBefore(story, frame);
  const origin = before?.state.find((square) => !state.includes(square));
  const costs = new Map(range(before ? table.length / 2 : 0).map((entry) => [table[2 * entry], table[2 * entry + 1]]));

  /** @type {PiecesView["emptySquare"]} */
  function emptySquare(square) {
    const cost = costs.get(square);
    const marks = square === origin ? [disc("ghost", 34)] : [];
    return cost === undefined ? marks : [...marks, writing(cost, 40)];
  }
  const above = [];
  if (origin !== undefined && target !== undefined) {
    // The arrow runs below the numbers of its row.
    const [from, to] = [origin, target].map((square) => centreOfSquare(size, square)).map(([x, y]) => [x, y + 36]);
    above.push(arrow(from, to, 26, 16, "arrow"));
  }
  return { fresh: before && target, inConflict: cells, emptySquare, above };
}

/** @type {(story: Story) => HTMLElement} */
export function piecesLegend({ header, steps, moments, isWalk }) {
  const { piece, scene, givens = [] } = header;
  const noun = piece?.noun;
  const givenMarks = scene.cells[givens[0]]?.marks;
  const closedMarks = scene.cells.find((cell, square) => cell.marks && !givens.includes(square))?.marks;
  const hasDomains = steps[0]?.domains !== undefined;
  // A search that rates only the square that it moves to has no number to show.
  const hasRatings = steps.some(({ table = [] }) => table.length > 2);
  return legend([
    [pieceMark(header), `${noun}`],
    givenMarks && [givenMarks.flatMap(drawMark), `given ${noun}`],
    closedMarks && [closedMarks.flatMap(drawMark), "ruled out by the puzzle"],
    scene.cells.some((cell) => cell.shade === "hole") && [[tile("hole")], "hole"],
    [[disc("fresh", 46), ...pieceMark(header)], isWalk ? "just worked on" : `newest ${noun}`],
    hasDomains && [struckNow(), "just struck"],
    hasDomains && [struckEarlier(), "struck"],
    !isWalk && [[tile("branch", 8)], "filled next"],
    (moments.has("dead-end") || moments.has("prune")) && [[tile("died", 8)], "died: no square left"],
    isWalk && [conflictMark(), "in a conflict"],
    isWalk && [[disc("ghost", 40)], "where it came from"],
    hasRatings && [[tile("cell"), writing(7, 70)], `the conflicts if that ${noun} stood here`],
  ]);
}
