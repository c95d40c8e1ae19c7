// The chains of a Sudoku step, as marks on the grid and as a list. Each case has a colour of its own in both.
import { html, svg } from "./dom.js";
import { arrow } from "./board.js";
import { candidate, candidateSpot } from "./grid.js";

/**
 * A supposition, or what follows from earlier lines.
 * @typedef {import("./digit-lesson.js").Candidate & {case: number, is_true: boolean, premises: number[], text: string}} ChainLine
 */
/** @typedef {Pick<ChainLine, "case" | "is_true" | "premises">} Claim what a line says of its candidate */

/** The styles have this many colours for cases, which then repeat. */
const CASE_COLOURS = 6;

/** @type {(index: number) => string} */
const caseClass = (index) => `case-${index % CASE_COLOURS}`;

/** @type {(x: number, y: number, radius: number, index: number, count: number) => string} one of `count` equal slices of a disc */
function slicePath(x, y, radius, index, count) {
  /** @type {(slices: number) => string} */
  function rim(slices) {
    const angle = (2 * Math.PI * slices) / count;
    return `${x - radius * Math.sin(angle)} ${y - radius * Math.cos(angle)}`;
  }
  // One arc cannot make a whole circle, so each slice has two.
  const arcs = [0.5, 1].map((part) => `A${radius} ${radius} 0 0 0 ${rim(index + part)}`).join("");
  return count === 1 ? `M${rim(0)}${arcs}z` : `M${x} ${y}L${rim(index)}${arcs}z`;
}

/**
 * A candidate on a disc with a slice for each claim, which is filled if the claim is that it is true, and hollow if not.
 * The disc comes first, and then the digit.
 * @type {(size: number, digit: number, role: import("./grid.js").Role, claims: Claim[]) => SVGElement[]}
 */
export function claimedCandidate(size, digit, role, claims) {
  const { x, y, side } = candidateSpot(size, digit);
  const slices = claims.map((claim, index) =>
    svg("path", {
      class: `claim ${caseClass(claim.case)} ${claim.is_true ? "holds" : "fails"}`,
      d: slicePath(x, y, 0.47 * side, index, claims.length),
    }),
  );
  const isSupposed = claims.some((claim) => claim.premises.length === 0);
  const ring = isSupposed && svg("circle", { class: "supposition", cx: x, cy: y, r: 0.62 * side });
  const [text] = candidate(size, digit, "plain");
  text.setAttribute("class", claims.every((claim) => claim.is_true) ? "on-filled" : "on-hollow");
  // The square of the step's effect is enlarged, or the disc would hide it.
  const isEffect = role === "placed" || role === "struck";
  const effect = isEffect ? candidate(size, digit, role) : [];
  const enlarged = `translate(${x} ${y}) scale(1.3) translate(${-x} ${-y})`;
  const square = isEffect && svg("g", { class: "effect", transform: enlarged }, effect[0]);
  const slash = role === "struck" && svg("g", { transform: enlarged }, effect[2]);
  return [svg("g", { "stroke-width": side / 13 }, square, ring, ...slices, slash), text];
}

/**
 * An arrow to each line from each of its premises.
 * @type {(lines: ChainLine[], centreOf: (line: ChainLine) => number[], gap: number) => SVGElement[]}
 */
export function chainArrows(lines, centreOf, gap) {
  const SPACING = 5;
  const ways = lines.flatMap((line) =>
    line.premises.map((premise) => {
      const ends = [centreOf(lines[premise]), centreOf(line)];
      return { line, ends, track: ends.map(String).sort().join(" ") };
    }),
  );
  return ways.map((way) => {
    // Arrows between the same two candidates run side by side.
    const sharing = ways.filter((other) => other.track === way.track);
    const [[x1, y1], [x2, y2]] = sharing[0].ends;
    const aside = ((sharing.indexOf(way) - (sharing.length - 1) / 2) * SPACING) / Math.hypot(x2 - x1, y2 - y1);
    const [from, to] = way.ends.map(([x, y]) => [x + aside * (y2 - y1), y - aside * (x2 - x1)]);
    return arrow(from, to, gap, 9, `link ${caseClass(way.line.case)}${way.line.is_true ? "" : " weak"}`);
  });
}

/** @type {() => import("./legend.js").LegendEntry[]} */
export function chainKey() {
  /** @type {(index: number, isTrue: boolean) => Claim} */
  const follows = (index, isTrue) => ({ case: index, is_true: isTrue, premises: [0] });
  /** @type {(...claims: Claim[]) => SVGElement[]} */
  const sample = (...claims) => claimedCandidate(1, 1, "plain", claims);
  const supposed = sample({ case: 0, is_true: true, premises: [] });
  return [
    [[svg("g", { transform: "translate(10 10) scale(0.8)" }, ...supposed)], "what a case supposes"],
    [sample(follows(0, true)), "true in the case of that colour"],
    [sample(follows(0, false)), "false in the case of that colour"],
    [sample(follows(0, true), follows(1, false)), "named by several lines: a slice for each"],
  ];
}

/** @type {(lines: ChainLine[]) => HTMLElement[]} a list for each case */
export function chainLists(lines) {
  const cases = [...new Set(lines.map((line) => line.case))];
  return cases.map((index) => {
    const items = lines.filter((line) => line.case === index).map((line) => html("li", { class: line.is_true && "holds" }, line.text));
    const heading = cases.length > 1 && html("h3", {}, `Case ${index + 1}`);
    return html("div", { class: `chain-case ${caseClass(index)}` }, heading, html("ul", {}, ...items));
  });
}
