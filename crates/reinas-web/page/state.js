// All that the visitor has chosen, and the link that holds it.

import { KINDS } from "./kinds.js";

export const LARGEST_BOARD = 32;
const STAGES = /** @type {const} */ (["", "watch", "hint", "explain"]);

/** @typedef {{method: string, options: Map<string, string>}} Entrant */

/**
 * @typedef {object} State
 * @property {import("./kinds.js").Kind} kind
 * @property {number} size
 * @property {number[][]} queens
 * @property {number[][]} blocked
 * @property {string} text
 * @property {string} format
 * @property {string} range
 * @property {string} column
 * @property {string} decimal
 * @property {string} box
 * @property {string} stars
 * @property {number} index which of the text's problems is meant
 * @property {boolean} maximize
 * @property {boolean} reveal whether a solution is drawn
 * @property {Entrant[]} entrants one to watch, or two to race
 * @property {string} seed
 * @property {boolean} all
 * @property {string} seconds
 * @property {typeof STAGES[number]} stage what is being replayed
 * @property {number} frame
 */

/** @type {(kind: State["kind"]) => State} */
export function freshState(kind) {
  const problem = { size: 8, queens: [], blocked: [], text: "", format: "", range: "", column: "", decimal: "", box: "", stars: "", index: 0, maximize: false };
  return { kind, ...problem, reveal: false, entrants: [], seed: "1", all: false, seconds: "5", stage: "", frame: 0 };
}

/** @type {(state: State) => object} what every question says */
export function stated({ kind, size, queens, blocked, text, format, range, column, decimal, box, stars, index, maximize, seconds }) {
  return { problem: { kind, size, queens, blocked, text, format, range, column, decimal, box, stars, index, maximize }, seconds };
}

const WORDS = /** @type {const} */ (["format", "range", "column", "decimal", "box", "stars", "seed", "seconds", "text"]);
const NUMBERS = /** @type {const} */ (["size", "index", "frame"]);
const SWITCHES = /** @type {const} */ (["maximize", "reveal", "all"]);
const SQUARES = /** @type {const} */ (["queens", "blocked"]);
/** The names of the two entrants in a link, as in `a=tabu&a.tenure=5`. */
const SEATS = ["a", "b"];

/** @type {(state: State) => string} the part of the link after the #, with only what is not the default */
export function toFragment(state) {
  const fresh = freshState(state.kind);
  const fields = new URLSearchParams({ kind: state.kind });
  for (const [seat, { method, options }] of state.entrants.entries()) {
    fields.set(SEATS[seat], method);
    for (const [name, value] of options) fields.set(`${SEATS[seat]}.${name}`, value);
  }
  for (const name of SQUARES) {
    if (state[name].length) fields.set(name, state[name].map((square) => square.join(".")).join("_"));
  }
  for (const name of /** @type {const} */ (["stage", ...NUMBERS, ...SWITCHES, ...WORDS])) {
    if (state[name] !== fresh[name]) fields.set(name, String(state[name]));
  }
  return fields.toString();
}

/** @type {(name: string, value: string) => never} */
function refuse(name, value) {
  throw new Error(`its ${name} cannot be ${JSON.stringify(value.slice(0, 40))}`);
}

/** @type {(fragment: string) => State} It throws if the link has been spoilt. */
export function fromFragment(fragment) {
  const fields = new URLSearchParams(fragment);
  /** @type {<T extends string>(name: string, choices: readonly T[]) => T} */
  const oneOf = (name, choices) => choices.find((choice) => choice === (fields.get(name) ?? choices[0])) ?? refuse(name, fields.get(name) ?? "");
  /** @type {(name: string, text: string, limit: number) => number} */
  const below = (name, text, limit) => (/^\d+$/.test(text) && Number(text) < limit ? Number(text) : refuse(name, text));

  const state = freshState(oneOf("kind", KINDS));
  state.stage = oneOf("stage", STAGES);
  for (const name of WORDS) state[name] = fields.get(name) ?? state[name];
  for (const name of NUMBERS) state[name] = below(name, fields.get(name) ?? String(state[name]), 2 ** 31);
  for (const name of SWITCHES) state[name] = oneOf(name, ["false", "true"]) === "true";
  if (state.size < 1 || state.size > LARGEST_BOARD) refuse("size", String(state.size));
  for (const name of SQUARES) {
    state[name] = (fields.get(name)?.split("_") ?? []).map((square) => {
      const lines = square.split(".");
      return lines.length === 2 ? lines.map((line) => below(name, line, state.size)) : refuse(name, square);
    });
  }
  for (const seat of SEATS) {
    const method = fields.get(seat);
    const own = [...fields].filter(([name]) => name.startsWith(`${seat}.`));
    if (method !== null) state.entrants.push({ method, options: new Map(own.map(([name, value]) => [name.slice(2), value])) });
  }
  return state;
}
