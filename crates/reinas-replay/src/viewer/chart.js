// A curve that grows with the replay.
import { svg } from "./dom.js";

// In pixels, at a type size of 15.
const CHART_HEIGHT = 118;
const CHART_MARGIN = { top: 10, right: 10, bottom: 18 };
/** More points than pixels would only slow the replay. */
const MOST_POINTS = 1000;
/** The axis starts this long, and doubles as the curve outgrows it. */
const FIRST_SPAN = 32;

/**
 * @typedef {object} Chart
 * @property {string} label
 * @property {number} now the last step to draw
 * @property {number} total the steps that there are
 * @property {((index: number) => number | undefined)[]} curves the second is dashed
 * @property {(value: number) => string} format
 * @property {boolean} [fromZero]
 * @property {boolean} [isLogarithmic] for values of 0 or more
 * @property {(index: number) => boolean} [isRestart]
 */

/** @type {(chart: Chart, width: number, scale: number) => SVGElement} */
export function drawChart({ label, now, total, curves, format, fromZero, isLogarithmic, isRestart }, width, scale) {
  const stride = Math.ceil((now + 1) / MOST_POINTS);
  /** @type {number[]} */
  const indices = [];
  for (let index = now % stride; index <= now; index += stride) indices.push(index);
  const points = curves.map((curve) =>
    indices.flatMap((index) => {
      const value = curve(index);
      return value === undefined ? [] : [[index, value]];
    }),
  );
  const values = points.flat().map(([, value]) => value);
  const low = fromZero || values.length === 0 ? 0 : Math.min(...values);
  const high = Math.max(low, ...values);

  let span = FIRST_SPAN;
  while (span < now) span *= 2;
  span = Math.max(Math.min(span, total - 1), 1);
  const left = 8 + 7 * Math.max(format(low).length, format(high).length);
  const right = width / scale - CHART_MARGIN.right;
  const bottom = CHART_HEIGHT - CHART_MARGIN.bottom;
  /** @type {(index: number) => number} */
  const x = (index) => left + ((right - left) * index) / span;
  /** @type {(value: number) => number} */
  const rise = (value) => (isLogarithmic ? Math.log1p(value - low) : value - low);
  /** @type {(value: number) => number} */
  const y = (value) => bottom - ((bottom - CHART_MARGIN.top) * rise(value)) / (rise(high) || 1);
  /** @type {(text: string | number, x: number, y: number, side: string) => SVGElement} */
  const tick = (text, x, y, side) => svg("text", { class: `label ${side}`, x, y, "font-size": 11 }, text);

  const restarts = indices.filter((index) => isRestart?.(index)).map((index) => `M${x(index)} ${CHART_MARGIN.top}V${bottom}`);
  const last = points[0].at(-1);
  return svg(
    "svg",
    { viewBox: `0 0 ${width / scale} ${CHART_HEIGHT}`, role: "img", "aria-label": label },
    svg("path", { class: "edge", d: `M${left} ${CHART_MARGIN.top}V${bottom}H${right}` }),
    tick(format(low), left - 5, bottom, "end"),
    high > low && tick(format(high), left - 5, CHART_MARGIN.top, "end"),
    tick(1, left, bottom + 11, "start"),
    tick(`step ${span + 1}`, right, bottom + 11, "end"),
    svg("path", { class: "restart", d: restarts.join("") }),
    ...points.map((own, place) =>
      svg("polyline", { class: place ? "curve second" : "curve", points: own.map(([index, value]) => `${x(index)},${y(value)}`).join(" ") }),
    ),
    last && svg("circle", { class: "now", cx: x(last[0]), cy: y(last[1]), r: 4 }),
  );
}

/** @type {(kind: string) => SVGElement[]} a piece of line, for a legend in pixels */
export const lineSample = (kind) => [svg("path", { class: kind, d: kind === "restart" ? "M0-12V12" : "M-14 0H14" })];
