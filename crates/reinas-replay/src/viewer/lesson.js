// A puzzle solved as people do, step by step. Each kind of puzzle brings a view that draws its steps.

import { html } from "./dom.js";
import { legend } from "./legend.js";
import { makePlayer } from "./player.js";
import { chainLists } from "./chains.js";
import { digitLessonView } from "./digit-lesson.js";
import { starLessonView } from "./star-lesson.js";

/** @typedef {(import("./digit-lesson.js").DigitLesson | import("./star-lesson.js").StarLesson) & {definitions?: Record<string, string>}} Lesson */
/**
 * @typedef {object} LessonView
 * @property {(frame: number) => SVGElement} draw the puzzle before that step, with the step's proof and effect
 * @property {(frame: number) => string} gradeOf how hard that step is
 * @property {(frame: number) => import("./chains.js").ChainLine[]} [linesOf] that step's chains, written out
 * @property {(frame: number) => boolean} isHardest
 * @property {(import("./legend.js").LegendEntry | false)[]} key
 * @property {string} notation how the sentences name cells
 */

/**
 * Fills `parent` with a lesson.
 * @param {HTMLElement} parent
 * @param {Lesson} lesson
 * @param {HTMLElement | Document} keyboard where the keys are heard
 * @param {(frame: number, isPlaying: boolean) => void} [onFrame]
 * @returns {import("./player.js").Player}
 */
export function mountLesson(parent, lesson, keyboard, onFrame) {
  const { steps, ending, definitions } = lesson;
  const view = "scene" in lesson ? starLessonView(lesson) : digitLessonView(lesson);
  const technique = html("h2", { id: "technique" });
  const sentence = html("p", { class: "sentence" });
  const lines = html("div", { class: "chain-lines" });
  const definition = html("p", { class: "hint", id: "definition" });
  const picture = html("div", { class: "picture" });

  /** @type {(frame: number, isPlaying: boolean) => void} */
  function show(frame, isPlaying) {
    const step = steps.at(frame);
    technique.textContent = step ? `Step ${frame + 1} of ${steps.length}: ${step.technique} (${view.gradeOf(frame)})` : "The end";
    sentence.textContent = step ? step.sentence : ending;
    lines.replaceChildren(...chainLists(view.linesOf?.(frame) ?? []));
    definition.textContent = step && definitions ? `${step.technique}: ${definitions[step.technique]}` : "";
    picture.replaceChildren(view.draw(frame));
    onFrame?.(frame, isPlaying);
  }

  const player = makePlayer(steps.length + 1, show, [{ label: "Hardest step", key: "h", isTarget: view.isHardest }], keyboard);
  const words = html(
    "div",
    {},
    html("div", { class: "caption", role: "status" }, technique, sentence),
    lines,
    definition,
    legend(view.key),
    html("p", { class: "hint" }, `${view.notation} The arrow keys step; Home and End jump.`),
  );
  parent.replaceChildren(player.element, html("div", { class: "lane" }, html("div", { class: "views lesson" }, picture, words)));
  player.go(0);
  return player;
}
