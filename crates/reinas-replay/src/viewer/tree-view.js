// The search tree as far as it has grown.
//
// A tree soon outgrows any screen, so it is drawn around the present state: the path to it with
// every sibling on the way, and then the other subtrees, the latest first, while there is room. A
// subtree that does not fit shows how many states it hides.
import { html, svg } from "./dom.js";
import { legend } from "./legend.js";
import { layoutOf } from "./layouts.js";
import { formatCost } from "./story.js";

/** @typedef {import("./story.js").Story} Story */
/** @typedef {import("./story.js").TreeNode} TreeNode */

// In pixels, at a type size of 15.
const LEAF_WIDTH = 31;
const LEAF_WIDTH_WITH_BOUND = 42;
const LEVEL_HEIGHT = 36;
const NODE_RADIUS = 10;
const CHARACTER_WIDTH = 6;
/** The levels of N=8 just fit. */
const MOST_LEVELS = 9;
/** A small tree is drawn up to this much larger. */
const MOST_ZOOM = 1.7;

/** @type {(header: import("./story.js").Header) => number} how much further than one digit a state's label reaches from its centre */
const labelOverhang = (header) => ((layoutOf(header).choiceSample.length - 1) * CHARACTER_WIDTH) / 2;

/** @type {Record<string, [path: string, meaning: string]>} */
const SHAPES = {
  open: ["M-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0", "made, not yet visited"],
  visited: ["M-10 0a10 10 0 1 0 20 0a10 10 0 1 0-20 0", "visited, with its number"],
  "dead-end": ["M-10-10H10V10H-10zM-10 13H10", "dead end"],
  "cut-off": ["M0-14 14 9H-14z", "cut off by the depth limit"],
  prune: ["M0-10 10 0 0 10-10 0z", "pruned"],
  solution: ["M0-15 5-7 14-5 8 3 9 13 0 9-9 13-8 3-14-5-5-7z", "solution"],
};

/** @type {Record<string, string>} */
const FATES = { child: "open", "dead-end": "dead-end", "cut-off": "cut-off", prune: "prune", solution: "solution", "new-best": "solution" };

/** @type {(fate: string) => SVGElement} */
const nodeShape = (fate) => svg("path", { class: `node ${fate}`, d: SHAPES[fate][0] });

/** @type {(story: Story) => HTMLElement} */
export function treeLegend({ moments, header }) {
  const fates = new Set([...moments].map((moment) => FATES[moment] ?? "visited"));
  const { choice, choiceSample } = layoutOf(header);
  const beside = header.weights ? "its bound or cost" : choice;
  /** @type {import("./legend.js").LegendEntry[]} */
  const entries = Object.keys(SHAPES)
    .filter((fate) => fates.has(fate))
    .map((fate) => [[nodeShape(fate)], SHAPES[fate][1]]);
  entries.push([[svg("text", { class: "label", "font-size": Math.min(20, 56 / choiceSample.length) }, choiceSample)], `beside a state: ${beside}`]);
  entries.push([[svg("text", { class: "label", "font-size": 20 }, "+9")], "states not drawn"]);
  return legend(entries, "-16 -16 32 32");
}

/**
 * The nodes whose children are drawn, and how many states lie below each node.
 * @type {(top: TreeNode, path: Set<TreeNode>, childrenOf: (node: TreeNode) => TreeNode[], room: number) => [Set<TreeNode>, Map<TreeNode, number>]}
 */
function unfold(top, path, childrenOf, room) {
  /** @type {Map<TreeNode, number>} */
  const below = new Map();
  /** @type {Map<TreeNode, number>} */
  const latest = new Map();
  /** @type {(node: TreeNode) => void} */
  function measure(node) {
    let count = 0;
    let last = node.steps[0];
    for (const child of childrenOf(node)) {
      measure(child);
      count += 1 + (below.get(child) ?? 0);
      last = Math.max(last, latest.get(child) ?? 0);
    }
    below.set(node, count);
    latest.set(node, path.has(node) ? Number.MAX_SAFE_INTEGER : last);
  }
  measure(top);

  const unfolded = new Set();
  const waiting = [top];
  let leaves = 1;
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const children = childrenOf(node);
    const fits = path.has(node) || leaves + children.length - 1 <= room;
    if (children.length === 0 || !fits || node.depth - top.depth === MOST_LEVELS - 1) continue;
    leaves += children.length - 1;
    unfolded.add(node);
    waiting.push(...children);
    waiting.sort((a, b) => (latest.get(a) ?? 0) - (latest.get(b) ?? 0));
  }
  return [unfolded, below];
}

/**
 * The tree after the steps up to `frame`, for a space `width` wide; `typeScale` is the type size over 15.
 * @type {(story: Story, frame: import("./story.js").Frame, width: number, typeScale: number) => HTMLElement}
 */
export function drawTree({ header, steps, nodes }, frame, width, typeScale) {
  const now = frame.index;
  const here = nodes[frame.step.node ?? 0];
  const deepest = nodes.reduce((most, node) => Math.max(most, node.depth), 0);
  const levels = Math.min(deepest + 1, MOST_LEVELS);
  const leafWidth = header.weights ? LEAF_WIDTH_WITH_BOUND : LEAF_WIDTH + labelOverhang(header);
  const lastRound = nodes.slice(nodes.map((node) => node.depth).lastIndexOf(0));
  const finalWidth = (lastRound.filter((node) => node.children.length === 0).length + 2) * leafWidth * typeScale;
  const scale = typeScale * Math.max(1, Math.min(MOST_ZOOM, MOST_LEVELS / levels, width / finalWidth));
  /** @type {(node: TreeNode) => TreeNode[]} */
  const childrenOf = (node) => node.children.filter((child) => child.steps[0] <= now);

  // A deep tree keeps a level free below the present state, for its children.
  const levelsAbove = deepest < MOST_LEVELS ? deepest : MOST_LEVELS - 2;
  const path = new Set([here]);
  let top = here;
  while (top.parent && path.size <= levelsAbove) {
    top = top.parent;
    path.add(top);
  }
  const [unfolded, below] = unfold(top, path, childrenOf, Math.floor(width / scale / leafWidth) - 1);

  const edges = svg("g");
  const marks = svg("g");
  let leaves = 0;
  let focus = 0;
  /** @type {(node: TreeNode) => number[]} */
  function draw(node) {
    const children = unfolded.has(node) ? childrenOf(node) : [];
    const points = children.map(draw);
    const x = children.length ? (points[0][0] + points[points.length - 1][0]) / 2 : (leaves++ + 1) * leafWidth;
    const y = (node.depth - top.depth + 0.6) * LEVEL_HEIGHT;
    for (const [index, child] of children.entries()) {
      edges.append(svg("path", { class: path.has(child) ? "edge path" : "edge", d: `M${x} ${y}L${points[index]}` }));
    }
    const step = steps[node.steps.filter((index) => index <= now).at(-1) ?? 0];
    const mark = drawNode(header, node, step, children.length ? 0 : (below.get(node) ?? 0));
    if (node === here) {
      focus = x;
      mark.prepend(svg("circle", { class: "here", r: NODE_RADIUS + 6 }));
    }
    marks.append(svg("g", { transform: `translate(${x} ${y})` }, mark));
    return [x, y];
  }
  draw(top);

  const drawn = (leaves + 1) * leafWidth;
  const full = Math.max(drawn, width / scale);
  const left = (drawn - full) / 2;
  const height = (levels + 0.4) * LEVEL_HEIGHT;
  const note = top.parent && svg("text", { class: "label start", x: left, y: 8, "font-size": 11 }, `from depth ${top.depth}`);
  const size = { width: Math.floor(full * scale), height: height * scale, viewBox: `${left} 0 ${full} ${height}` };
  const label = `The search tree: ${(below.get(top) ?? 0) + 1} states, the present one at depth ${here.depth}`;
  const scroller = html("div", { class: "scroll" }, svg("svg", { ...size, role: "img", "aria-label": label }, edges, marks, note));
  // It can scroll only once it is on the page.
  if (drawn * scale > width) queueMicrotask(() => (scroller.scrollLeft = focus * scale - width / 2));
  return scroller;
}

/** @type {(header: import("./story.js").Header, node: TreeNode, step: import("./story.js").Step, hidden: number) => SVGElement} */
function drawNode(header, node, step, hidden) {
  const fate = FATES[step.moment] ?? "visited";
  const mark = svg("g", {}, nodeShape(fate));
  if (node.visit && fate !== "open") {
    const digits = String(node.visit).length;
    mark.append(svg("text", { "font-size": Math.min(11, 29 / digits), y: fate === "cut-off" ? 2 : 0 }, node.visit));
  }
  const choice = layoutOf(header).choiceOf(header, step);
  const beside = header.weights ? step.cost !== undefined && formatCost(header, step.cost) : choice;
  const x = header.weights ? 0 : -NODE_RADIUS - 3 - labelOverhang(header);
  const y = header.weights ? -NODE_RADIUS - 6 : -NODE_RADIUS - 1;
  mark.append(svg("text", { class: "label", x, y, "font-size": 9.5 }, beside));
  if (hidden) mark.append(svg("text", { class: "label", y: NODE_RADIUS + 8, "font-size": 9.5 }, `+${hidden}`));
  return mark;
}
