// A legend is drawn by the same functions as the picture, so the two cannot disagree.
import { html, svg } from "./dom.js";

/** @typedef {[sample: SVGElement[], meaning: string]} LegendEntry */

/** @type {(entries: (LegendEntry | false | undefined)[], viewBox?: string) => HTMLElement} */
export function legend(entries, viewBox = "0 0 100 100") {
  const list = html("ul", { class: "legend", "aria-label": "Legend" });
  for (const entry of entries) {
    if (entry) list.append(html("li", {}, svg("svg", { viewBox, "aria-hidden": true }, ...entry[0]), entry[1]));
  }
  return list;
}
