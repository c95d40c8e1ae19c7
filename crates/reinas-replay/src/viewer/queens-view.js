// The board of one frame, marked with what the method thinks with.
import { range, svg } from "./dom.js";
import { legend } from "./legend.js";
import { aboveWeight, arrow, attackLines, attacks, blockedSquare, centreOfSquare, crown, disc, givenQueen, outline, rowAndColumn, squareSet, tile, writing } from "./board.js";
import { drawScene } from "./scene.js";
import { parentStep, stepBefore } from "./story.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").Frame} Frame */
/** @typedef {import("./story.js").Step} Step */

const newQueen = () => [disc("fresh", 46), crown("queen")];
const attackedSquare = () => [tile("shade"), disc("dot", 7)];
const struckSquare = () => [tile("struck"), svg("path", { class: "slash", d: "M32 68 68 32" })];
const inferredSquare = () => svg("path", { class: "inferred", d: "M50 22 78 50 50 78 22 50z" });

/** @type {(steps: number) => SVGElement[]} */
const tabuSquare = (steps) => [tile("tabu", 6), writing(`tabu ${steps}`, 22, 80)];

/** @type {(size: number, step: Step) => number[]} their squares, in the order of placing */
const queensOf = (size, { state, cells }) => state.map((row, index) => row * size + (cells?.[index] ?? index));

/** @type {(story: Story, frame: Frame) => SVGElement} */
export function drawQueens(story, frame) {
  const { size, scene } = story.header;
  const queens = queensOf(size, frame.step);
  const view = story.isWalk ? walkView(story, frame, queens) : treeView(story, frame, queens);

  /** @type {import("./scene.js").Overlay} */
  function marksOf(square, own) {
    const { marks, caption: weight } = scene.cells[square];
    if (marks) return own;
    if (!queens.includes(square)) return view.emptySquare(square, weight);
    const queen = square === view.fresh ? newQueen() : [crown("queen")];
    return weight ? aboveWeight(queen, weight) : queen;
  }
  const places = queens.map((square) => `row ${Math.floor(square / size)} of column ${square % size}`);
  return drawScene(scene, `The board. Queens: ${places.join(", ") || "none"}`, marksOf, view.above);
}

/**
 * @typedef {object} View
 * @property {number | undefined} fresh the square of the queen that has just come
 * @property {(square: number, weight: string | undefined) => SVGElement[]} emptySquare
 * @property {SVGElement[]} above
 */

/** @type {(story: Story, frame: Frame, queens: number[]) => View} */
function treeView(story, frame, queens) {
  const { size } = story.header;
  const { domains, branch, moment, bound_squares: summed } = frame.step;
  const before = parentStep(story, frame)?.domains;
  const given = [...squareSet(size, story.header.queens)];

  /** @type {View["emptySquare"]} */
  function emptySquare(square, weight) {
    const [row, column] = rowAndColumn(size, square);
    const isAttacked = [...queens, ...given].some((queen) => attacks(size, queen, square));
    if (weight) {
      const ring = !frame.isEnding && summed?.includes(square) ? [disc("summed", 45)] : [];
      return [...(isAttacked && !frame.isEnding ? [tile("shade")] : []), ...ring, writing(weight, 30)];
    }
    if (frame.isEnding) return [];
    const isStruck = domains !== undefined && !domains[column].includes(row);
    const isOpen = queens.every((queen) => queen % size !== column);
    const isNews = isStruck && isOpen && before?.[column].includes(row);
    if (isStruck && !isAttacked) return [tile(isNews ? "struck" : "shade"), inferredSquare()];
    if (isNews) return struckSquare();
    return isAttacked ? attackedSquare() : [];
  }

  const column = range(size).map((row) => row * size + queens.length);
  const next = branch?.cells ?? (queens.length < size ? column : undefined);
  const hasDied = moment === "dead-end" || (moment === "prune" && branch !== undefined);
  const isOutlined = !frame.isEnding && (hasDied || moment === "enter" || moment === "deepen");
  return {
    fresh: frame.isEnding || moment === "solution" ? undefined : queens.at(-1),
    emptySquare,
    above: next && isOutlined ? [outline(size, next, hasDied ? "died" : "branch")] : [],
  };
}

/** @type {(story: Story, frame: Frame, queens: number[]) => View} */
function walkView(story, frame, queens) {
  const { size, queens: given = [], blocked } = story.header;
  const { target, tabu = [], cost } = frame.step;
  const table = hasMatrix(story) && cost !== 0 ? frame.step.table : undefined;
  const before = stepBefore(story, frame);
  const origin = before && target !== undefined ? queensOf(size, before)[target % size] : undefined;
  const stepsLeft = new Map(tabu.map(([square, steps]) => [square, steps]));

  const closed = squareSet(size, blocked);
  /** @type {(square: number) => boolean} */
  const isMove = (square) => !queens.includes(square) && !closed.has(square) && given.every(([, column]) => column !== square % size);
  const allowed = range(size * size).filter((square) => isMove(square) && !stepsLeft.has(square));
  const lowest = table && Math.min(...allowed.map((square) => table[square]));

  /** @type {View["emptySquare"]} */
  function emptySquare(square) {
    const marks = [];
    const steps = stepsLeft.get(square);
    if (steps) marks.push(...tabuSquare(steps));
    else if (table && isMove(square) && table[square] === lowest) marks.push(tile("lowest", 16));
    if (square === origin && !steps) marks.push(crown("ghost"));
    if (table && isMove(square)) marks.push(writing(table[square], 36, steps ? 42 : 52));
    return marks;
  }

  const above = attackLines(size, queens);
  if (origin !== undefined && target !== undefined && origin !== target) {
    // The arrow runs beside the numbers of its column.
    const [from, to] = [origin, target].map((square) => centreOfSquare(size, square)).map(([x, y]) => [x + 38, y]);
    above.push(arrow(from, to, 22, 16, "arrow"));
  }
  return { fresh: before && target, emptySquare, above };
}

/** @type {(story: Story) => boolean} a population is not led by the moves from its best state */
const hasMatrix = ({ steps, moments }) => steps[0]?.table !== undefined && !moments.has("populate");

/** @type {(story: Story) => HTMLElement} */
export function queensLegend(story) {
  const { header, steps, moments, isWalk } = story;
  const hasDomains = steps[0]?.domains !== undefined;
  const hasMoves = steps.some((step) => step.target !== undefined);
  const isBlocked = Boolean(header.blocked?.length) || Boolean(header.weights?.flat().includes(null));
  const canDie = moments.has("dead-end") || (hasDomains && moments.has("prune"));
  return legend([
    [[crown("queen")], moments.has("populate") ? "queen of the best state" : "queen"],
    Boolean(header.queens?.length) && [givenQueen(), "given queen"],
    isBlocked && [blockedSquare(), "blocked"],
    (!isWalk || hasMoves) && [newQueen(), isWalk ? "just moved" : "newest queen"],
    !isWalk && [[tile("light"), ...(header.weights ? [tile("shade")] : attackedSquare())], "attacked"],
    hasDomains && [struckSquare(), "just struck from its domain"],
    hasDomains && header.method === "mac" && [[inferredSquare()], "struck, though not attacked"],
    !isWalk && [[tile("branch", 8)], "filled next"],
    canDie && [[tile("died", 8)], "died: no square left"],
    steps.some((step) => step.bound_squares) && [[disc("summed", 45)], "counted in the bound"],
    hasMoves && [[crown("ghost")], "where she came from"],
    isWalk && [[svg("path", { class: "attack", d: "M10 90 90 10" })], "attack"],
    isWalk && hasMatrix(story) && [[tile("light"), writing(7, 70)], "cost matrix: attacking pairs after moving that column's queen here"],
    isWalk && hasMatrix(story) && [[tile("lowest", 10)], "the best moves from here"],
    steps.some((step) => step.tabu) && [[tile("tabu", 6)], "tabu, for so many steps"],
  ]);
}
