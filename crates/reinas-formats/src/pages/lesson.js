// Draws a lesson: each frame is the grid before a step, with that step's proof and effect on it.

/** @typedef {[cell: number, digit: number]} Candidate */
/** @typedef {{from: Candidate, to: Candidate, strong: boolean}} Link */
/**
 * @typedef {object} Step
 * @property {string} technique
 * @property {string} rating
 * @property {string} sentence
 * @property {Candidate[]} places
 * @property {Candidate[]} strikes
 * @property {number[]} cells
 * @property {Candidate[]} candidates
 * @property {Link[]} links
 */

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {{boxRows: number, boxColumns: number, givens: number[], marks: number[][], steps: Step[], ending: string}} */
const { boxRows, boxColumns, givens, marks, steps, ending } = JSON.parse(byId("lesson").textContent ?? "");
const size = boxRows * boxColumns;
const scrub = /** @type {HTMLInputElement} */ (byId("scrub"));

// Lengths are in the drawing's own units.
const CELL = 60;
const MARGIN = 22;
const marksAcross = Math.ceil(Math.sqrt(size));
const markSide = (CELL - 4) / marksAcross;

/** @param {number} cell @returns {number[]} its row, column and box */
function unitsOf(cell) {
  const row = Math.floor(cell / size);
  const column = cell % size;
  return [row, column, Math.floor(row / boxRows) * boxRows + Math.floor(column / boxColumns)];
}

/** @param {number} cell @returns {{x: number, y: number}} */
const cornerOf = (cell) => ({ x: (cell % size) * CELL, y: Math.floor(cell / size) * CELL });

/** @param {Candidate} candidate @returns {{x: number, y: number}} */
function centreOf([cell, digit]) {
  const { x, y } = cornerOf(cell);
  const across = (digit - 1) % marksAcross;
  const down = Math.floor((digit - 1) / marksAcross);
  return { x: x + 2 + (across + 0.5) * markSide, y: y + 2 + (down + 0.5) * markSide };
}

/** @param {number} count @returns {{digits: number[], open: Set<number>[]}} the grid after so many steps */
function gridAfter(count) {
  const digits = [...givens];
  const open = marks.map((own) => new Set(own));
  for (const step of steps.slice(0, count)) {
    for (const [cell, digit] of step.strikes) open[cell].delete(digit);
    for (const [cell, digit] of step.places) {
      const units = unitsOf(cell);
      digits[cell] = digit;
      open[cell].clear();
      for (const [other, own] of open.entries()) {
        if (unitsOf(other).some((unit, kind) => unit === units[kind])) own.delete(digit);
      }
    }
  }
  return { digits, open };
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {number} [text] @returns {void} */
function draw(tag, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = String(text ?? "");
  byId("drawing").append(element);
}

/** @param {number[]} looked the cells to shade @returns {void} */
function drawCells(looked) {
  for (const cell of givens.keys()) {
    draw("rect", { ...cornerOf(cell), width: CELL, height: CELL, class: looked.includes(cell) ? "cell looked" : "cell" });
  }
  const width = boxColumns * CELL;
  const height = boxRows * CELL;
  for (let index = 0; index < size; index += 1) {
    const middle = (index + 0.5) * CELL;
    draw("rect", { x: (index % boxRows) * width, y: Math.floor(index / boxRows) * height, width, height, class: "box" });
    draw("text", { x: middle, y: -MARGIN / 2, class: "label" }, index + 1);
    draw("text", { x: -MARGIN / 2, y: middle, class: "label" }, index + 1);
  }
}

/** @param {Step} step @returns {void} */
function drawProof(step) {
  const radius = markSide / 2;
  /** @param {Candidate} candidate @param {string} kind @returns {void} */
  function square(candidate, kind) {
    const { x, y } = centreOf(candidate);
    draw("rect", { x: x - radius, y: y - radius, width: markSide, height: markSide, class: kind });
  }
  for (const { x, y } of step.candidates.map(centreOf)) draw("circle", { cx: x, cy: y, r: radius, class: "proves" });
  for (const candidate of step.places) square(candidate, "placed");
  for (const candidate of step.strikes) {
    const { x, y } = centreOf(candidate);
    square(candidate, "struck");
    draw("line", { x1: x - radius, y1: y + radius, x2: x + radius, y2: y - radius, class: "slash" });
  }
  for (const link of step.links) {
    const from = centreOf(link.from);
    const to = centreOf(link.to);
    // An arrow stops short of both digits, so that they can be read.
    const share = Math.min(radius / Math.hypot(to.x - from.x, to.y - from.y), 0.3);
    const dx = share * (to.x - from.x);
    const dy = share * (to.y - from.y);
    draw("line", { x1: from.x + dx, y1: from.y + dy, x2: to.x - dx, y2: to.y - dy, class: link.strong ? "link" : "link weak" });
  }
}

/** @param {number} count the steps that have been taken @returns {void} */
function drawDigits(count) {
  const { digits, open } = gridAfter(count);
  for (const [cell, digit] of digits.entries()) {
    const { x, y } = cornerOf(cell);
    const kind = givens[cell] ? "given" : "written";
    if (digit) draw("text", { x: x + CELL / 2, y: y + CELL / 2, "font-size": 0.6 * CELL, class: kind }, digit);
    for (const mark of open[cell]) {
      draw("text", { ...centreOf([cell, mark]), "font-size": (mark > 9 ? 0.65 : 0.78) * markSide }, mark);
    }
  }
}

/** @param {number} wanted @returns {void} */
function show(wanted) {
  const index = Math.max(0, Math.min(wanted, steps.length));
  const step = steps.at(index);
  scrub.value = String(index);
  byId("technique").textContent = step ? `Step ${index + 1} of ${steps.length}: ${step.technique} (${step.rating})` : "The end";
  byId("sentence").textContent = step ? step.sentence : ending;
  byId("drawing").replaceChildren();
  drawCells(step ? step.cells : []);
  if (step) drawProof(step);
  drawDigits(index);
}

const ratings = steps.map((step) => Number(step.rating));
const side = size * CELL + MARGIN + 2;
byId("grid").setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${side} ${side}`);
scrub.max = String(steps.length);
scrub.addEventListener("input", () => show(scrub.valueAsNumber));
byId("back").addEventListener("click", () => show(scrub.valueAsNumber - 1));
byId("forward").addEventListener("click", () => show(scrub.valueAsNumber + 1));
byId("hardest").addEventListener("click", () => show(ratings.indexOf(Math.max(...ratings))));
document.addEventListener("keydown", (event) => {
  const now = scrub.valueAsNumber;
  const next = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: steps.length }[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  show(next);
});
show(0);
