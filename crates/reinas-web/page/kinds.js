// What the page says of each kind of problem. A puzzle that people solve by hand needs nothing else here.

/**
 * @typedef {object} KindWords
 * @property {string} title that of its tab
 * @property {string} [paste] the label of its text; a kind that has none is clicked together
 * @property {string} [another] the label of the button that draws an example
 * @property {number} [exampleSize]
 * @property {{name: "box" | "stars", example: string}} [option] the option of its own reader
 * @property {{name: string, scale: string}} [grade] how a puzzle is rated; only a puzzle has it
 */

/** @satisfies {Record<string, KindWords>} */
const KIND_TABLE = {
  queens: { title: "Queens" },
  weights: {
    title: "Weighted queens",
    paste: "Paste, type or drop a square table of weights; x forbids a square",
    another: "Random weights",
    // It is small enough for best-first search to be followed by eye.
    exampleSize: 6,
  },
  sudoku: {
    title: "Sudoku",
    paste: "Paste, type or drop a Sudoku: one line, a grid, CSV, JSON…",
    another: "Random puzzle",
    exampleSize: 9,
    option: { name: /** @type {const} */ ("box"), example: "such as 2x3" },
    grade: { name: "Rating", scale: "On Sudoku Explainer's scale, by its hardest step." },
  },
  stars: {
    title: "Stars",
    paste: "Each row, column and region takes as many stars, and no two touch. Paste, type or drop the regions: letters, colours, a puzz.link address…",
    another: "Random puzzle",
    exampleSize: 8,
    option: { name: /** @type {const} */ ("stars"), example: "such as 2" },
    grade: { name: "Level", scale: "From easy to expert, by its hardest step." },
  },
};

/** @typedef {keyof typeof KIND_TABLE} Kind */

export const KINDS = /** @type {Kind[]} */ (Object.keys(KIND_TABLE));

/** @type {(kind: Kind) => KindWords} */
export const wordsOf = (kind) => KIND_TABLE[kind];
