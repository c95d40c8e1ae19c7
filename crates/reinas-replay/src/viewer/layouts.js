// All that differs between the layouts of a trace. Each has a view of its own and a row here.
import { drawQueens, queensLegend } from "./queens-view.js";
import { drawDigits, digitsLegend } from "./digits-view.js";
import { drawPieces, piecesLegend, squareInWords } from "./pieces-view.js";

/**
 * @typedef {object} Layout
 * @property {(story: import("./story.js").Story, frame: import("./story.js").Frame) => SVGElement} draw
 * @property {(story: import("./story.js").Story) => HTMLElement} legend
 * @property {(header: import("./story.js").Header, step: import("./story.js").Step) => string | number | undefined} choiceOf labels a state of the tree
 * @property {string} choice what that label is
 * @property {string} choiceSample one such label, for the legend
 * @property {string} measure what a local search lowers
 * @property {boolean} [isLogarithmic] whether that is charted on a logarithmic scale
 * @property {boolean} [hasBlockTable] whether a step's table holds the costs of a block
 */

/** @type {Record<import("./story.js").Header["layout"], Layout>} */
const TRACE_LAYOUTS = {
  queens: {
    draw: drawQueens,
    legend: queensLegend,
    choiceOf: (_, { state }) => state.at(-1),
    choice: "its queen's row",
    choiceSample: "3",
    measure: "attacking pairs",
  },
  digits: {
    draw: drawDigits,
    legend: digitsLegend,
    choiceOf: (_, { state, cells }) => state[cells?.[0] ?? -1],
    choice: "its digit",
    choiceSample: "3",
    measure: "fitness",
    // A Sudoku starts in the hundreds, and is decided among the last ten.
    isLogarithmic: true,
    hasBlockTable: true,
  },
  pieces: {
    draw: drawPieces,
    legend: piecesLegend,
    choiceOf: ({ size }, { cells }) => cells && squareInWords(size, cells[0]),
    choice: "its newest square",
    choiceSample: "r2c3",
    measure: "conflicts",
  },
};

/** @type {(header: import("./story.js").Header) => Layout} */
export const layoutOf = (header) => TRACE_LAYOUTS[header.layout];
