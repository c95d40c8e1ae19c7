// A Sudoku solved as people do: each frame is the grid before a step, with that step's proof and effect.
import { html, svg } from "./dom.js";
import { legend } from "./legend.js";
import { SIDE, arrow, tile } from "./board.js";
import { candidate, candidateSample, candidateSpot, digitMark, gridInWords, sharesUnit } from "./grid.js";
import { drawScene, emptySudoku } from "./scene.js";
import { makePlayer } from "./player.js";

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
 */
/** @typedef {{box: number[], givens: number[], marks: number[][], steps: LessonStep[], ending: string}} Lesson */

/** @type {(lesson: Lesson, count: number) => {digits: number[], open: Set<number>[]}} the grid after so many steps */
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

/** @type {(lesson: Lesson, count: number) => SVGElement} */
function drawLesson(lesson, count) {
  const { box, givens } = lesson;
  const size = box[0] * box[1];
  const step = lesson.steps.at(count);
  const { digits, open } = gridAfter(lesson, count);

  /** @type {(cell: number, digit: number) => import("./grid.js").Role} */
  function roleOf(cell, digit) {
    /** @type {(other: Candidate) => boolean} */
    const isThis = (other) => other.row * size + other.column === cell && other.digit === digit;
    if (step?.places.some(isThis)) return "placed";
    if (step?.strikes.some(isThis)) return "struck";
    return step?.candidates.some(isThis) ? "proves" : "plain";
  }

  /** @type {(cell: number) => SVGElement[]} */
  function marksOf(cell) {
    const marks = step?.cells.some(([row, column]) => row * size + column === cell) ? [tile("looked", 3)] : [];
    if (digits[cell]) marks.push(digitMark(digits[cell], givens[cell] > 0));
    return [...marks, ...[...open[cell]].flatMap((digit) => candidate(size, digit, roleOf(cell, digit)))];
  }

  /** @type {(candidate: Candidate) => number[]} */
  function centreOf({ row, column, digit }) {
    const { x, y } = candidateSpot(size, digit);
    return [column * SIDE + x, row * SIDE + y];
  }
  const gap = candidateSpot(size, 1).side / 2;
  const links = step?.links.map(({ from, to, strong }) => arrow(centreOf(from), centreOf(to), gap, 9, strong ? "link" : "link weak"));
  return drawScene(emptySudoku(box), gridInWords(digits), marksOf, links ?? []);
}

/**
 * Fills `parent` with a lesson.
 * @param {HTMLElement} parent
 * @param {Lesson} lesson
 * @param {HTMLElement | Document} keyboard where the keys are heard
 * @param {(frame: number, isPlaying: boolean) => void} [onFrame]
 * @returns {import("./player.js").Player}
 */
export function mountLesson(parent, lesson, keyboard, onFrame) {
  const { steps, ending } = lesson;
  const technique = html("h2", { id: "technique" });
  const sentence = html("p", { class: "sentence" });
  const picture = html("div", { class: "picture" });
  const hasLinks = steps.some((step) => step.links.length);
  /** @type {(kind: string) => SVGElement[]} */
  const linkSample = (kind) => [svg("g", { transform: "scale(2.5)" }, arrow([0, 20], [40, 20], 0, 9, kind))];
  const key = legend([
    [[tile("looked", 3)], "a cell to look at"],
    [candidateSample("proves"), "a candidate that proves the step"],
    [candidateSample("placed"), "the digit that it writes"],
    [candidateSample("struck"), "a candidate that it strikes out"],
    hasLinks && [linkSample("link"), "if this is false, that is true"],
    hasLinks && [linkSample("link weak"), "if this is true, that is false"],
  ]);

  /** @type {(frame: number, isPlaying: boolean) => void} */
  function show(frame, isPlaying) {
    const step = steps.at(frame);
    technique.textContent = step ? `Step ${frame + 1} of ${steps.length}: ${step.technique} (${step.rating.toFixed(1)})` : "The end";
    sentence.textContent = step ? step.sentence : ending;
    picture.replaceChildren(drawLesson(lesson, frame));
    onFrame?.(frame, isPlaying);
  }
  const hardest = Math.max(...steps.map((step) => step.rating));
  const jumps = [{ label: "Hardest step", key: "h", isTarget: (/** @type {number} */ frame) => steps[frame]?.rating === hardest }];
  const player = makePlayer(steps.length + 1, show, jumps, keyboard);
  const words = html(
    "div",
    {},
    html("div", { class: "caption", role: "status" }, technique, sentence),
    key,
    html("p", { class: "hint" }, "r2c7 is row 2, column 7; boxes count in reading order. The arrow keys step; Home and End jump."),
  );
  parent.replaceChildren(player.element, html("div", { class: "lane" }, html("div", { class: "views lesson" }, picture, words)));
  player.go(0);
  return player;
}
