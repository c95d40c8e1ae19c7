// A Sudoku solved as people do: each frame is the grid before a step, with that step's proof and effect.
import { svg } from "./dom.js";
import { SIDE, arrow, tile } from "./board.js";
import { chainArrows, chainKey, claimedCandidate } from "./chains.js";
import { candidate, candidateSample, candidateSpot, digitMark, gridInWords, sharesUnit } from "./grid.js";
import { drawScene, emptySudoku } from "./scene.js";

/** @typedef {{row: number, column: number, digit: number}} Candidate */
/**
 * @typedef {object} LessonStep
 * @property {string} technique
 * @property {number} rating
 * @property {string} sentence
 * @property {Candidate[]} places
 * @property {Candidate[]} strikes
 * @property {number[][]} cells
 * @property {Candidate[]} candidates
 * @property {{from: Candidate, to: Candidate, strong: boolean}[]} links
 * @property {import("./chains.js").ChainLine[]} [lines]
 */
/** @typedef {{box: number[], givens: number[], marks: number[][], steps: LessonStep[], ending: string, are_alternatives?: boolean}} DigitLesson */

/** @type {(lesson: DigitLesson, count: number) => {digits: number[], open: Set<number>[]}} the grid after so many steps */
function gridAfter({ box, givens, marks, steps }, count) {
  const size = box[0] * box[1];
  const digits = [...givens];
  const open = marks.map((own) => new Set(own));
  for (const step of steps.slice(0, count)) {
    for (const { row, column, digit } of step.strikes) open[row * size + column].delete(digit);
    for (const { row, column, digit } of step.places) {
      const cell = row * size + column;
      digits[cell] = digit;
      open[cell].clear();
      for (const [other, own] of open.entries()) {
        if (own.has(digit) && sharesUnit(box, cell, other)) own.delete(digit);
      }
    }
  }
  return { digits, open };
}

/** @type {(lesson: DigitLesson, count: number) => SVGElement} */
function drawDigitStep(lesson, count) {
  const { box, givens } = lesson;
  const size = box[0] * box[1];
  const step = lesson.steps.at(count);
  // The steps of one technique all start from the position as given.
  const { digits, open } = gridAfter(lesson, lesson.are_alternatives ? 0 : count);
  const lines = step?.lines ?? [];

  /** @type {(cell: number, digit: number) => (other: Candidate) => boolean} */
  const isAt = (cell, digit) => (other) => other.row * size + other.column === cell && other.digit === digit;

  /** @type {(cell: number, digit: number) => import("./grid.js").Role} */
  function roleOf(cell, digit) {
    if (step?.places.some(isAt(cell, digit))) return "placed";
    if (step?.strikes.some(isAt(cell, digit))) return "struck";
    return step?.candidates.some(isAt(cell, digit)) ? "proves" : "plain";
  }

  /** @type {(cell: number) => SVGElement[]} */
  function marksOf(cell) {
    const marks = step?.cells.some(([row, column]) => row * size + column === cell) ? [tile("looked", 3)] : [];
    if (digits[cell]) marks.push(digitMark(digits[cell], givens[cell] > 0));
    const unclaimed = [...open[cell]].filter((digit) => !lines.some(isAt(cell, digit)));
    return [...marks, ...unclaimed.flatMap((digit) => candidate(size, digit, roleOf(cell, digit)))];
  }

  /** @type {(candidate: Candidate) => number[]} */
  function centreOf({ row, column, digit }) {
    const { x, y } = candidateSpot(size, digit);
    return [column * SIDE + x, row * SIDE + y];
  }
  const gap = candidateSpot(size, 1).side / 2;
  const links = lines.length
    ? chainArrows(lines, centreOf, gap)
    : step?.links.map(({ from, to, strong }) => arrow(centreOf(from), centreOf(to), gap, 9, strong ? "link case-0" : "link case-0 weak"));
  const claimed = lines.flatMap((line) => {
    const cell = line.row * size + line.column;
    const claims = lines.filter(isAt(cell, line.digit));
    if (claims[0] !== line) return [];
    const layers = claimedCandidate(size, line.digit, roleOf(cell, line.digit), claims);
    return [layers.map((layer) => svg("g", { transform: `translate(${line.column * SIDE} ${line.row * SIDE})` }, layer))];
  });
  // The arrows run between the layers, so that no disc hides a head and no arrow a digit.
  const above = [...claimed.map(([disc]) => disc), ...(links ?? []), ...claimed.map(([, digit]) => digit)];
  return drawScene(emptySudoku(box), gridInWords(digits), marksOf, above);
}

/** @type {(lesson: DigitLesson) => import("./lesson.js").LessonView} */
export function digitLessonView(lesson) {
  const { steps } = lesson;
  const hasLinks = steps.some((step) => step.links.length);
  const hasLines = steps.some((step) => step.lines?.length);
  /** @type {(kind: string) => SVGElement[]} */
  const linkSample = (kind) => [svg("g", { transform: "scale(2.5)" }, arrow([0, 20], [40, 20], 0, 9, `${kind} case-0`))];
  const hardest = Math.max(...steps.map((step) => step.rating));
  return {
    draw: (frame) => drawDigitStep(lesson, frame),
    gradeOf: (frame) => steps[frame].rating.toFixed(1),
    linesOf: (frame) => steps.at(frame)?.lines ?? [],
    isHardest: (frame) => steps[frame]?.rating === hardest,
    key: [
      [[tile("looked", 3)], "a cell to look at"],
      [candidateSample("proves"), "a candidate that proves the step"],
      [candidateSample("placed"), "the digit that it writes"],
      [candidateSample("struck"), "a candidate that it strikes out"],
      ...(hasLines ? chainKey() : []),
      hasLinks && [linkSample("link"), "if this is false (with any others that point there), that is true"],
      hasLinks && [linkSample("link weak"), "if this is true, that is false"],
    ],
    notation: "r2c7 is row 2, column 7; boxes count in reading order.",
  };
}
