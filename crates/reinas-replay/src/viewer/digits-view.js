// The grid of one frame: candidates for a tree search, clashes and the block for a local one.
import { range } from "./dom.js";
import { legend } from "./legend.js";
import { disc, outline, tile } from "./board.js";
import { candidate, candidateSample, clashMark, clashingCells, digitMark, gridInWords } from "./grid.js";
import { drawScene } from "./scene.js";
import { parentStep, stepBefore } from "./story.js";

/** @type {(story: import("./story.js").Story, frame: import("./story.js").Frame) => SVGElement} */
export function drawDigits(story, frame) {
  const { size, scene, regions = [], givens = [] } = story.header;
  const { state, cells, domains, branch, moment } = frame.step;
  const clashes = clashingCells(regions, state);
  const parent = parentStep(story, frame);
  const before = stepBefore(story, frame);

  /** @type {(cell: number) => boolean} */
  function isFresh(cell) {
    if (story.isWalk) return before !== undefined && before.state[cell] !== state[cell];
    return !frame.isEnding && moment !== "solution" && cells?.[0] === cell;
  }

  /** @type {import("./scene.js").Overlay} */
  function marksOf(cell, own) {
    if (state[cell] === 0) {
      const left = domains?.[cell] ?? [];
      const had = parent?.domains?.[cell] ?? left;
      return had.flatMap((digit) => candidate(size, digit, left.includes(digit) ? "plain" : "struck"));
    }
    const marks = clashes.has(cell) ? clashMark() : [];
    if (isFresh(cell)) marks.push(disc("fresh", 40));
    return [...marks, ...(givens[cell] ? own : [digitMark(state[cell], false)])];
  }

  const above = [];
  if (story.isWalk && !frame.isEnding) {
    const inBlock = cells?.[0] ?? range(size * size).find(isFresh);
    const block = inBlock === undefined ? undefined : regions[inBlock];
    const members = range(size * size).filter((cell) => block !== undefined && regions[cell] === block);
    if (members.length) above.push(outline(size, members, "branch"));
  } else if (branch && moment !== "child" && !frame.isEnding) {
    above.push(outline(size, branch.cells, moment === "enter" ? "branch" : "died"));
  }
  return drawScene(scene, gridInWords(state), marksOf, above);
}

/** @type {(story: import("./story.js").Story) => HTMLElement} */
export function digitsLegend({ isWalk, moments }) {
  return legend([
    [[digitMark(5, true)], "given, in bold"],
    [[disc("fresh", 44), digitMark(5, false)], isWalk ? "just changed" : "newest digit"],
    isWalk && [clashMark(), "clashes in its row or column"],
    !isWalk && [[tile("cell"), ...[1, 5, 6].flatMap((digit) => candidate(9, digit, "plain"))], "candidates"],
    !isWalk && [candidateSample("struck"), "just struck"],
    [[tile("branch", 8)], isWalk ? "the block that was worked on" : "filled next"],
    (moments.has("dead-end") || moments.has("prune")) && [[tile("died", 8)], "died: no option left"],
  ]);
}
