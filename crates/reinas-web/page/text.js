// Weights or a puzzle, pasted, typed or dropped, and the picture of what was read.
import { button, html } from "../../reinas-replay/src/viewer/dom.js";
import { aboveWeight, blockedSquare, crown, disc, rowAndColumn, writing } from "../../reinas-replay/src/viewer/board.js";
import { drawScene, emptyChessboard, sceneInWords } from "../../reinas-replay/src/viewer/scene.js";
import { wordsOf } from "./kinds.js";
import { Solver } from "./solver.js";
import { byId, checkbox, controlRow, field, menu, textInput } from "./parts.js";

/** @typedef {import("./state.js").State} State */
/** @typedef {import("./answer.js").Answer} Answer */

/** More is slow to edit, and too long for a link. */
const MOST_BYTES = 1_000_000;
/** As for a replay. */
const LARGEST_DRAWN = 64;

const exampleSolver = new Solver();

/** @type {(kind: State["kind"], seed: number) => Promise<string>} */
export async function exampleText(kind, seed) {
  /** @type {{text: string}} */
  const { text } = await exampleSolver.ask({ ask: "example", seed, problem: { kind, size: wordsOf(kind).exampleSize } });
  return text;
}

/** @type {(file: File) => Promise<string>} in any encoding that the command line reads */
async function textOf(file) {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is over 1 MB; the command line reads such files.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  if (first === 0x50 && second === 0x4b && bytes[2] === 3) {
    throw new Error(`${file.name} is a workbook or an archive. Copy its cells and paste them here, or use the command line.`);
  }
  if (first === 0x93 && second === 0x4e) throw new Error(`${file.name} is a NumPy array. Paste what \`reinas show\` prints of it.`);
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** @type {(answer: Answer) => Element | string} */
function drawWeights({ size, weights, rows }) {
  if (size === undefined || !weights) return "";
  if (size > LARGEST_DRAWN) return html("p", { class: "hint" }, `A board of ${size} is too large to draw.`);
  /** @type {(square: number) => SVGElement[]} */
  function marksOf(square) {
    const [row, column] = rowAndColumn(size ?? 0, square);
    const weight = weights?.[square];
    if (!weight) return blockedSquare();
    return rows?.[column] === row ? [disc("summed", 48), ...aboveWeight([crown("queen")], weight)] : [writing(weight, 30)];
  }
  return drawScene(emptyChessboard(size), `The weights, with queens in the rows ${rows?.join(" ") ?? "still to be found"}`, marksOf, []);
}

/** @type {(answer: Answer, reveal: boolean) => Element | string} */
function drawPuzzle({ scene, solved }, reveal) {
  const shown = (reveal && solved) || scene;
  return shown ? drawScene(shown, sceneInWords(shown), (_, own) => own, []) : "";
}

/**
 * Makes the controls. `draw` shows what was read, and `load` takes a file.
 * @type {(state: State, formats: {name: string, description: string}[], onChange: () => void) => {draw: (answer: Answer) => void, load: (file: File) => Promise<void>}}
 */
export function mountText(state, formats, onChange) {
  const words = wordsOf(state.kind);
  const { option } = words;
  const isPuzzle = words.grade !== undefined;
  const area = html("textarea", { id: "text", rows: isPuzzle ? 9 : 6, spellcheck: "false" });
  const notes = html("p", { class: "hint", id: "notes" });
  const chooser = html("input", { type: "file", id: "file", hidden: true });
  const number = textInput(state.index + 1, (typed) => set("index", Math.max(Math.floor(Number(typed)) - 1, 0) || 0), { type: "number", min: 1, class: "short" });
  const picker = field("Problem number", number);

  /** @type {<K extends keyof State>(name: K, value: State[K]) => void} */
  function set(name, value) {
    state[name] = value;
    onChange();
  }

  /** @type {(text: string) => void} */
  function setText(text) {
    if (area.value !== text) area.value = text;
    state.index = 0;
    number.value = "1";
    set("text", area.value);
  }

  /** @type {(file: File) => Promise<void>} */
  async function load(file) {
    try {
      setText(await textOf(file));
    } catch (error) {
      notes.textContent = `✗ ${error instanceof Error ? error.message : error}`;
    }
  }

  /** @type {(answer: Answer) => void} */
  function draw(answer) {
    notes.textContent = answer.notes?.join("; ") ?? "";
    if (answer.problems !== undefined) {
      picker.hidden = answer.problems === 1;
      number.max = String(answer.problems);
    }
    byId("picture").replaceChildren(isPuzzle ? drawPuzzle(answer, state.reveal) : drawWeights(answer));
  }

  area.value = state.text;
  picker.hidden = state.index === 0;
  area.addEventListener("input", () => setText(area.value));
  chooser.addEventListener("change", () => chooser.files?.[0] && load(chooser.files[0]));
  const another = async () => setText(await exampleText(state.kind, Math.floor(Math.random() * 2 ** 32)));
  const asIs = ["", "as the text tells"];
  const readings = [asIs, ...formats.map(({ name, description }) => [name, `${name}: ${description}`])];
  byId("statement").replaceChildren(
    html("label", { for: "text", class: "hint" }, words.paste),
    area,
    notes,
    controlRow(
      button("Open a file", () => chooser.click()),
      chooser,
      button(words.another ?? "", another, { id: "another" }),
      !isPuzzle && checkbox("Greatest sum", state.maximize, (maximize) => set("maximize", maximize), "maximize"),
      picker,
    ),
    html(
      "details",
      { open: Boolean(state.format || state.range || state.column || state.box || state.stars || state.decimal) },
      html("summary", {}, "If the text is not read as you meant"),
      controlRow(
        field("--format", menu(readings, state.format, (format) => set("format", format), { id: "format" }), "long"),
        field("--range", textInput(state.range, (range) => set("range", range.trim()), { id: "range", placeholder: "B2:J10" })),
        field("--column", textInput(state.column, (column) => set("column", column.trim()), { id: "column", placeholder: "its heading" })),
        option
          ? field(`--${option.name}`, textInput(state[option.name], (typed) => set(option.name, typed.trim()), { id: option.name, placeholder: option.example }))
          : field("--decimal", menu([asIs, ["point"], ["comma"]], state.decimal, (mark) => set("decimal", mark)), "long"),
      ),
    ),
  );
  return { draw, load };
}
