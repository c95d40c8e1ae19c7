// The choice of a method or two, with their options. All of it comes from the solvers' tables.
import { button, html } from "../../reinas-replay/src/viewer/dom.js";
import { byId, checkbox, controlRow, field, menu, textInput } from "./parts.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("./state.js").Entrant} Entrant */
/** @typedef {{name: string, help: string, takes: string, choices: string[] | null, default: string | null}} Option */
/** @typedef {{name: string, description: string, isLocal: boolean, canList: boolean, options: Option[]}} Method */

/** @type {(entrant: Entrant, seat: number, option: Option, onChange: () => void) => HTMLElement} */
function optionField({ options }, seat, option, onChange) {
  /** @type {(value: string) => void} */
  function set(value) {
    if (value.trim()) options.set(option.name, value);
    else options.delete(option.name);
    onChange();
  }
  const given = options.get(option.name) ?? "";
  const usual = option.default ?? "none";
  const attributes = { id: `option-${seat}-${option.name}`, title: `${option.help}: ${option.takes}. Default: ${usual}.` };
  const others = option.choices?.filter((choice) => choice !== usual).map((choice) => [choice]);
  const control = others ? menu([["", usual], ...others], given, set, attributes) : textInput(given, set, { ...attributes, placeholder: usual });
  return field(option.name, control);
}

/**
 * It throws if `state` names a method that the table lacks.
 * @type {(state: State, table: Method[], onChange: () => void, onWatch: () => void) => void}
 */
export function mountMethods(state, table, onChange, onWatch) {
  /** @type {(entrant: Entrant) => Method} */
  function rowOf({ method }) {
    const row = table.find(({ name }) => name === method);
    if (!row) throw new Error(`there is no method ${JSON.stringify(method.slice(0, 40))} to watch`);
    return row;
  }

  /** @type {(focus: string) => void} after a change that needs other controls */
  function rebuild(focus) {
    build();
    byId(focus).focus();
    onChange();
  }

  /** @type {(entrant: Entrant, seat: number) => HTMLElement} */
  function entrantControls(entrant, seat) {
    const row = rowOf(entrant);
    const id = `method-${seat}`;
    /** @type {(method: string) => void} */
    function choose(method) {
      state.entrants[seat] = { method, options: new Map() };
      rebuild(id);
    }
    const choice = field(seat ? "Against" : "Method", menu(table.map(({ name }) => [name]), entrant.method, choose, { id }), "long");
    const meanings = row.options.map(({ name, help, takes, default: usual }) => html("li", {}, `${name}: ${help}; ${takes}. Default: ${usual ?? "none"}.`));
    return html(
      "div",
      { class: "entrant" },
      controlRow(choice, ...row.options.map((option) => optionField(entrant, seat, option, onChange))),
      meanings.length
        ? html("details", {}, html("summary", {}, `${row.name}: ${row.description}`), html("ul", { class: "hint" }, ...meanings))
        : html("p", { class: "hint" }, `${row.name}: ${row.description}`),
    );
  }

  function toggleRace() {
    const next = table[(table.indexOf(rowOf(state.entrants[0])) + 1) % table.length];
    if (state.entrants.length > 1) state.entrants.pop();
    else state.entrants.push({ method: next.name, options: new Map() });
    rebuild("race");
  }

  /** @type {<K extends keyof State>(name: K) => (value: State[K]) => void} */
  const setter = (name) => (value) => {
    state[name] = value;
    onChange();
  };

  function build() {
    const rows = state.entrants.map(rowOf);
    const isRace = rows.length > 1;
    byId("methods").replaceChildren(
      html("h2", {}, "Watch a method search"),
      ...state.entrants.map(entrantControls),
      controlRow(
        html("button", { id: "watch", class: "primary" }, isRace ? "Race" : "Watch"),
        button(isRace ? "One method" : "Add a rival", toggleRace, { id: "race" }),
        rows.some((row) => row.isLocal) && field("Seed", textInput(state.seed, setter("seed"), { id: "seed", inputmode: "numeric", class: "short" })),
        field("Seconds at most", textInput(state.seconds, setter("seconds"), { id: "seconds", inputmode: "decimal", class: "short" })),
        rows.some((row) => row.canList) && checkbox("All solutions", state.all, setter("all"), "all"),
      ),
    );
  }

  if (state.entrants.length === 0) state.entrants.push({ method: table[0].name, options: new Map() });
  byId("methods").onsubmit = (event) => {
    event.preventDefault();
    onWatch();
  };
  build();
}
