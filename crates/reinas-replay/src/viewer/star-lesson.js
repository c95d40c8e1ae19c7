// A board with regions solved as people do: each frame is the board before a step, with that step's proof and effect.

import { plural, svg } from "./dom.js";
import { SIDE, contour, disc, rowAndColumn, squareSet, tile } from "./board.js";
import { drawScene, ruledOutMark, starMark } from "./scene.js";

/**
 * @typedef {object} StarStep
 * @property {string} technique
 * @property {string} level
 * @property {string} sentence
 * @property {number[][]} places
 * @property {number[][]} strikes
 * @property {number[][]} cells
 * @property {number[][][]} groups
 * @property {number[] | null} supposed
 * @property {number[][]} supposed_stars
 * @property {number[][]} supposed_strikes
 */
/** @typedef {{scene: import("./scene.js").Scene, stars_per_unit: number, steps: StarStep[], hardest: string | null, ending: string}} StarLesson */

const placedStar = () => [disc("lowest", 42), starMark("queen")];
const struckOut = () => [disc("struck", 28), ruledOutMark("new")];
const supposedStar = () => [starMark("supposed"), svg("text", { x: SIDE / 2, y: 54, "font-size": 30 }, "?")];

/** @type {(lesson: StarLesson, count: number) => SVGElement} */
function drawStarStep({ scene, steps }, count) {
  const { size } = scene;
  const step = steps.at(count);
  const [stars, crosses] = /** @type {const} */ (["places", "strikes"]).map((field) => squareSet(size, steps.slice(0, count).flatMap((taken) => taken[field])));
  const [places, strikes, looked, supposed, followingStars, followingCrosses] = [
    step?.places,
    step?.strikes,
    step?.cells,
    step?.supposed ? [step.supposed] : [],
    step?.supposed_stars,
    step?.supposed_strikes,
  ].map((pairs) => squareSet(size, pairs));

  /** @type {import("./scene.js").Overlay} */
  function marksIn(square, own) {
    if (supposed.has(square)) return [disc(places.has(square) ? "lowest" : "struck", 42), ...supposedStar()];
    if (places.has(square)) return placedStar();
    if (strikes.has(square)) return struckOut();
    if (stars.has(square)) return [starMark("queen")];
    if (crosses.has(square)) return [ruledOutMark()];
    if (followingStars.has(square)) return [starMark("supposed")];
    return followingCrosses.has(square) ? [disc("would-go", 10)] : own;
  }

  // Fading the rest of the board makes the squares to look at stand out, in any colours.
  /** @type {import("./scene.js").Overlay} */
  const marksOf = (square, own) => (looked.size && !looked.has(square) ? [tile("faded"), ...marksIn(square, own)] : marksIn(square, own));
  const groups = step?.groups.map((group) => contour(size, squareSet(size, group), 14, "group")) ?? [];
  const named = [...stars].map((square) => rowAndColumn(size, square)).map(([row, column]) => `r${row + 1}c${column + 1}`);
  return drawScene(scene, `The board. Stars placed so far: ${named.join(", ") || "none"}`, marksOf, [contour(size, looked, 5, "looked-at"), ...groups]);
}

/** @type {(lesson: StarLesson) => import("./lesson.js").LessonView} */
export function starLessonView(lesson) {
  const { steps } = lesson;
  const one = new Set([0]);
  const hasWhatIf = steps.some((step) => step.supposed);
  return {
    draw: (frame) => drawStarStep(lesson, frame),
    gradeOf: (frame) => steps[frame].level,
    isHardest: (frame) => steps[frame]?.level === lesson.hardest,
    key: [
      [[contour(1, one, 8, "looked-at")], "the squares to look at"],
      steps.some((step) => step.groups.length) && [[contour(1, one, 14, "group")], "a group that the step counts"],
      [placedStar(), "a star that it places"],
      [struckOut(), "a square that it crosses out"],
      hasWhatIf && [supposedStar(), "the star that it supposes"],
      hasWhatIf && [[starMark("supposed")], "a star that would follow"],
      hasWhatIf && [[disc("would-go", 14)], "a square that would be ruled out"],
    ],
    notation: `Each row, column and region takes ${plural(lesson.stars_per_unit, "star")}, and no two stars touch. r2c7 is row 2, column 7.`,
  };
}
