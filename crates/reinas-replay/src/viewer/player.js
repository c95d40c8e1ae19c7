// The controls that move through frames: play, step, scrub, speed and jumps.
import { button, html, range } from "./dom.js";

/** Frames a second. */
const SPEEDS = [0.5, 1, 2, 5, 15, 60, 500];
const FIRST_SPEED = 1;
/** A screen draws no more frames than this in a second; faster speeds skip some. */
const MOST_DRAWN = 60;

/**
 * @typedef {object} Jump
 * @property {string} label
 * @property {string} key
 * @property {(frame: number) => boolean} isTarget
 */

/**
 * @typedef {object} Player
 * @property {HTMLElement} element
 * @property {() => number} frame
 * @property {(frame: number) => void} go pauses, and shows that frame
 * @property {() => void} close lets go of its timer and its keys
 */

/**
 * @param {number} length the number of frames
 * @param {(frame: number, isPlaying: boolean) => void} show
 * @param {Jump[]} jumps
 * @param {HTMLElement | Document} keyboard where it listens for keys
 * @returns {Player}
 */
export function makePlayer(length, show, jumps, keyboard) {
  const scrub = html("input", { id: "scrub", type: "range", min: 0, max: length - 1, value: 0, "aria-label": "Step" });
  const speeds = SPEEDS.map((speed) => html("option", { value: speed, selected: speed === FIRST_SPEED }, `${speed} a second`));
  const speed = html("select", { id: "speed", "aria-label": "Steps a second" }, ...speeds);
  const toggle = button("Play", () => setPlaying(timer === 0), { id: "play", class: "primary" });
  let timer = 0;
  const frame = () => scrub.valueAsNumber;

  const jumpers = jumps.map(({ label, key, isTarget }) => {
    const targets = range(length).filter(isTarget);
    // Past the last target, it comes round to the first.
    const jump = () => go(targets.find((target) => target > frame()) ?? targets[0] ?? frame());
    return { key, jump, element: button(label, jump, { disabled: targets.length === 0, "aria-keyshortcuts": key }) };
  });

  /** @type {(wanted: number) => void} */
  function draw(wanted) {
    scrub.value = String(wanted);
    show(frame(), timer !== 0);
  }

  /** @type {(isPlaying: boolean) => void} */
  function setPlaying(isPlaying) {
    clearInterval(timer);
    toggle.textContent = isPlaying ? "Pause" : "Play";
    const perSecond = Number(speed.value);
    const stride = Math.ceil(perSecond / MOST_DRAWN);
    const advance = () => (frame() + stride >= length - 1 ? go(length - 1) : draw(frame() + stride));
    timer = isPlaying ? setInterval(advance, (1000 * stride) / perSecond) : 0;
    draw(isPlaying && frame() === length - 1 ? 0 : frame());
  }

  /** @type {(wanted: number) => void} */
  function go(wanted) {
    scrub.value = String(Math.max(0, Math.min(wanted, length - 1)));
    setPlaying(false);
  }

  /** @type {Map<string, () => void>} */
  const actions = new Map([
    [" ", () => setPlaying(timer === 0)],
    ["ArrowLeft", () => go(frame() - 1)],
    ["ArrowRight", () => go(frame() + 1)],
    ["Home", () => go(0)],
    ["End", () => go(length - 1)],
  ]);
  for (const { key, jump } of jumpers) actions.set(key, jump);

  /** @type {(event: Event) => void} */
  function onKey(event) {
    if (!(event instanceof KeyboardEvent) || event.altKey || event.ctrlKey || event.metaKey) return;
    const isButtonPress = event.key === " " && event.target instanceof HTMLButtonElement;
    const action = actions.get(event.key);
    if (!action || isButtonPress || event.target instanceof HTMLSelectElement) return;
    event.preventDefault();
    action();
  }
  const redraw = () => draw(frame());

  keyboard.addEventListener("keydown", onKey);
  window.addEventListener("resize", redraw);
  scrub.addEventListener("input", () => go(frame()));
  speed.addEventListener("change", () => setPlaying(timer !== 0));
  const back = button("←", () => go(frame() - 1), { id: "back", "aria-label": "Step back" });
  const forward = button("→", () => go(frame() + 1), { id: "forward", "aria-label": "Step forward" });
  return {
    element: html("div", { class: "player" }, back, toggle, forward, scrub, speed, ...jumpers.map(({ element }) => element)),
    frame,
    go,
    close() {
      clearInterval(timer);
      keyboard.removeEventListener("keydown", onKey);
      window.removeEventListener("resize", redraw);
    },
  };
}
