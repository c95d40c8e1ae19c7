// A trace, made ready for replay: its frames, and the nodes of its tree. docs/formats.md has the fields.

/**
 * @typedef {object} Header
 * @property {"queens" | "digits" | "pieces"} layout what the numbers of a state stand for
 * @property {import("./scene.js").Scene} scene the problem as it is given
 * @property {string} method
 * @property {string} [label] the method with the options that were given
 * @property {string} [description]
 * @property {string} [settings]
 * @property {string | null} [source]
 * @property {string[]} [pseudocode]
 * @property {number} size
 * @property {boolean} truncated
 * @property {number[][]} [queens]
 * @property {number[][]} [blocked]
 * @property {(string | null)[][] | null} [weights]
 * @property {number} [decimals]
 * @property {boolean} [maximize]
 * @property {number[]} [regions]
 * @property {number[]} [givens] the state of the puzzle as it is given
 * @property {{noun: string, mark: import("./scene.js").Mark, total: number}} [piece]
 * @property {"queue" | "stack" | "heap"} [open_list]
 * @property {Caption & {status: string, step?: number, cost?: number}} [ending]
 */

/** @typedef {{sentence: string, line?: number, stats: Record<string, number>}} Caption */

/**
 * @typedef {object} Facts
 * @property {string} kind
 * @property {string} moment
 * @property {number[]} state
 * @property {number} [cost]
 * @property {number} [best]
 * @property {number[]} [table]
 * @property {number[]} [cells]
 * @property {number[]} [digits]
 * @property {number} [node]
 * @property {number} [parent]
 * @property {boolean} [folded]
 * @property {number} [rejected]
 * @property {number[][]} [domains]
 * @property {{name: string, cells: number[], options: number}} [branch]
 * @property {number} [depth_limit]
 * @property {number[]} [bound_squares]
 * @property {number} [target]
 * @property {number} [temperature]
 * @property {number} [chance]
 * @property {number[][]} [tabu]
 * @property {number[][]} [population]
 * @property {number[]} [costs]
 * @property {number[][]} [parents]
 * @property {number[]} [chain]
 */

/** @typedef {Facts & Caption} Step */
/** @typedef {[Header, ...Step[]]} Trace */

/**
 * @typedef {object} TreeNode
 * @property {TreeNode | undefined} parent
 * @property {TreeNode[]} children
 * @property {number} depth
 * @property {number[]} steps those that are about it, in order
 * @property {number} visit its place among the expansions, from 1; 0 if it has none
 */

/**
 * @typedef {object} Frame
 * @property {number} index the last step that has been taken
 * @property {Step} step the one that is drawn
 * @property {Caption} caption
 * @property {boolean} isEnding
 */

/**
 * @typedef {object} Story
 * @property {Header} header
 * @property {Step[]} steps those that are not folded
 * @property {Frame[]} frames
 * @property {TreeNode[]} nodes
 * @property {boolean} isWalk whether it is a local search
 * @property {Set<string>} moments all that occur
 */

/** @type {(trace: Trace) => Story} */
export function storyOf([header, ...all]) {
  const steps = all.filter((step) => !step.folded);
  /** @type {Frame[]} */
  const frames = steps.map((step, index) => ({ index, step, caption: step, isEnding: false }));
  const ending = header.ending ?? (steps.length ? undefined : { sentence: "The search took no step.", stats: {} });
  if (ending) {
    /** @type {Step} */
    const blank = { ...ending, kind: "", moment: "", state: header.givens ?? [] };
    const step = all[header.ending?.step ?? all.length - 1] ?? blank;
    frames.push({ index: steps.length - 1, step, caption: ending, isEnding: true });
  }
  const moments = new Set(steps.map((step) => step.moment));
  return { header, steps, frames, nodes: nodesOf(steps), isWalk: moments.has("start"), moments };
}

/** @type {(steps: Step[]) => TreeNode[]} */
function nodesOf(steps) {
  /** @type {TreeNode[]} */
  const nodes = [];
  for (const [index, step] of steps.entries()) {
    if (step.node === undefined) break;
    if (step.node === nodes.length) {
      const parent = step.parent === undefined ? undefined : nodes[step.parent];
      nodes.push({ parent, children: [], depth: parent ? parent.depth + 1 : 0, steps: [], visit: 0 });
      parent?.children.push(nodes[step.node]);
    }
    nodes[step.node].steps.push(index);
    if (step.kind === "expand") nodes[step.node].visit = step.stats.expanded;
  }
  return nodes;
}

/**
 * The step of the parent state, if `frame` has just made a child: what it has struck is news.
 * @type {(story: Story, frame: Frame) => Step | undefined}
 */
export function parentStep({ steps, nodes }, { step, isEnding }) {
  if (isEnding || step.parent === undefined || step.kind === "expand") return undefined;
  return steps[nodes[step.parent].steps[0]];
}

/** @type {(story: Story, frame: Frame) => Step | undefined} the state that a local search has just left */
export function stepBefore({ steps, isWalk }, { index, step, isEnding }) {
  return isWalk && !isEnding && step.kind !== "start" ? steps[index - 1] : undefined;
}

/** @type {(header: Header, cost: number | undefined) => string} with its decimal point, and exactly unless it has too many digits */
export function formatCost({ decimals = 0 }, cost) {
  if (cost === undefined) return "none";
  if (!Number.isSafeInteger(cost)) return `≈${(cost / 10 ** decimals).toPrecision(15)}`;
  const digits = String(Math.abs(cost)).padStart(decimals + 1, "0");
  const whole = digits.slice(0, digits.length - decimals);
  const fraction = digits.slice(digits.length - decimals).replace(/0+$/, "");
  return (cost < 0 ? "-" : "") + whole + (fraction && `.${fraction}`);
}

/** @type {(story: Story, frame: number) => boolean} */
export function isSolution({ frames, isWalk }, frame) {
  const { step, isEnding } = frames[frame];
  return !isEnding && (isWalk ? step.cost === 0 : step.kind === "solution");
}

/** @type {(story: Story, frame: number) => boolean} for a local search, the last state of an attempt that failed */
export function isDeadEnd({ header, frames }, frame) {
  const { step, isEnding } = frames[frame];
  if (isEnding) return header.ending?.status === "stuck";
  const next = frames.at(frame + 1);
  return ["dead-end", "prune"].includes(step.moment) || (next?.step.moment === "restart" && !next.isEnding);
}
