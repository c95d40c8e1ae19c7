// Controls that several parts of the page use.
import { button, html } from "../../reinas-replay/src/viewer/dom.js";

/** How long a button says that it has copied, in milliseconds. */
const COPIED_FOR = 1500;

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(...children: import("../../reinas-replay/src/viewer/dom.js").Child[]) => HTMLElement} */
export const controlRow = (...children) => html("div", { class: "row" }, ...children);

/** @type {(label: string, control: HTMLElement, kind?: string) => HTMLElement} */
export const field = (label, control, kind = "") => html("label", { class: `field ${kind}` }, label, control);

/** @typedef {import("../../reinas-replay/src/viewer/dom.js").Attributes} Attributes */

/** @type {(value: string | number, onInput: (value: string) => void, attributes?: Attributes) => HTMLInputElement} */
export function textInput(value, onInput, attributes = {}) {
  const input = html("input", { value, autocomplete: "off", spellcheck: "false", ...attributes });
  input.addEventListener("input", () => onInput(input.value));
  return input;
}

/** @type {(choices: string[][], chosen: string, onChange: (value: string) => void, attributes?: Attributes) => HTMLSelectElement} */
export function menu(choices, chosen, onChange, attributes = {}) {
  const options = choices.map(([value, label]) => html("option", { value, selected: value === chosen }, label ?? value));
  const select = html("select", attributes, ...options);
  select.addEventListener("change", () => onChange(select.value));
  return select;
}

/** @type {(label: string, checked: boolean, onChange: (checked: boolean) => void, id: string) => HTMLElement} */
export function checkbox(label, checked, onChange, id) {
  const input = html("input", { type: "checkbox", checked, id });
  input.addEventListener("change", () => onChange(input.checked));
  return html("label", { class: "check" }, input, label);
}

/** @type {(trigger: HTMLElement, text: string) => Promise<void>} */
export async function copyText(trigger, text) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page on plain HTTP has no clipboard.
    window.prompt("Copy this:", text);
    return;
  }
  const label = (trigger.dataset.label ??= trigger.textContent ?? "");
  trigger.textContent = "Copied";
  setTimeout(() => (trigger.textContent = label), COPIED_FOR);
}

/** @type {(command: string) => HTMLElement} */
export function commandLine(command) {
  const copy = button("Copy", () => copyText(copy, command), { "aria-label": "Copy the command line" });
  return html("div", { class: "command" }, html("pre", { tabindex: 0 }, command), copy);
}
