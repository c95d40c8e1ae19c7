// Opens the report, the lessons, the booklets and a replay of every classical method in headless Chromium.
// Usage: node pages.js SCRATCH, with `reinas` on the PATH. Screenshots are left in SCRATCH/pages.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DESKTOP, PHONE, browser, visit } from "./browser.js";

const folder = resolve(process.argv[2], "pages");
const example = (name) => resolve("data/examples", name);
function reinas(...args) {
  const { status, stderr } = spawnSync("reinas", [...args, "--seed", "1"], { cwd: folder });
  assert.ok([0, 1, 3].includes(status), `reinas ${args.join(" ")}: ${stderr}`);
}

mkdirSync(resolve(folder, "puzzles"), { recursive: true });
for (const name of ["<script>.txt", "=1+1.txt"]) copyFileSync(example("puzzle.txt"), resolve(folder, "puzzles", name));
reinas("experiments", "--quick", "--only", "sudoku-local", "--puzzles", "puzzles", "--out", "own");
reinas("sudoku", "explain", "puzzles/<script>.txt", "--trace", "lesson.html");
reinas("generate", "sudoku", "--minimal", "--count", "9", "--print", "booklet.html");
reinas("stars", "explain", example("star-battle.txt"), "--trace", "star-lesson.html");
reinas("generate", "stars", "8", "--count", "5", "--print", "star-booklet.html");

const queens = (method, size = 8, ...more) => ["solve", String(size), "--method", method, ...more];
const weighted = (method) => ["optimize", example("weights-8.csv"), "--method", method];
const sudoku = (method, ...more) => ["sudoku", "solve", "puzzles/<script>.txt", "--method", method, ...more];
const stars = (method, file = "regions.txt") => ["stars", "solve", example(file), "--method", method];

// Each replay's arguments, and what it must show part-way.
const replays = {
  backtracking: [["solve", "--board", example("nauck.txt"), "--method", "backtracking"], "given queen"],
  "forward-checking": [queens("forward-checking"), "just struck"],
  mrv: [queens("mrv"), "just struck"],
  mac: [queens("mac"), "though not attacked"],
  dlx: [queens("dlx"), "The search tree"],
  bfs: [queens("bfs", 5, "--all"), "a queue of"],
  dfs: [queens("dfs", 6), "a stack of"],
  iddfs: [queens("iddfs", 4), "cut off by the depth limit"],
  capped: [queens("dfs", 10, "--all"), "only its first 20000 steps"],
  "best-first": [weighted("best-first"), "counted in the bound"],
  "brute-force": [weighted("brute-force"), "best cost"],
  "random-sampling": [queens("random-sampling"), "The cost so far"],
  "hill-climbing": [queens("hill-climbing", 8, "--sideways", "2"), "cost matrix"],
  kick: [queens("kick"), "cost matrix"],
  annealing: [queens("annealing"), "chance was"],
  "min-conflicts": [queens("min-conflicts"), "cost matrix"],
  "first-choice": [queens("first-choice"), "cost matrix"],
  "stochastic-climbing": [queens("stochastic-climbing"), "cost matrix"],
  "local-beam": [queens("local-beam", 10), "parent"],
  tabu: [queens("tabu", 10), "The tabu list"],
  genetic: [queens("genetic"), "second parent"],
  mimic: [queens("mimic"), "The population"],
  "sudoku-backtracking": [sudoku("backtracking"), "candidates"],
  "sudoku-forward-checking": [sudoku("forward-checking"), "candidates"],
  "sudoku-mrv": [sudoku("mrv"), "candidates"],
  "sudoku-mac": [sudoku("mac"), "candidates"],
  "sudoku-dlx": [sudoku("dlx"), "candidates"],
  "sudoku-swap": [sudoku("swap"), "cost table"],
  "sudoku-dp": [sudoku("dp"), "<script>.txt by dp"],
  "sudoku-weighted-dp": [sudoku("weighted-dp"), "cost table"],
  "sudoku-annealing": [sudoku("annealing", "--max-steps", "20000"), "chance was"],
  "stars-backtracking": [stars("backtracking"), "The search tree"],
  "stars-forward-checking": [stars("forward-checking"), "just struck"],
  "stars-mrv": [stars("mrv"), "just struck"],
  "stars-mac": [stars("mac", "star-battle.txt"), "just struck"],
  "stars-dlx": [stars("dlx"), "The search tree"],
  "stars-min-conflicts": [stars("min-conflicts"), "conflicts"],
  "stars-annealing": [stars("annealing"), "chance was"],
};
reinas(...queens("kick", 3), "--trace", "no-step.html");

// Between them, these have every panel.
const ON_A_PHONE = /^(capped|best-first|annealing|tabu|genetic|sudoku-mac|sudoku-dp|stars-mrv)$/;
let passed = 0;
async function check(name, file, test) {
  for (const viewport of name in replays && !ON_A_PHONE.test(name) ? [DESKTOP] : [PHONE, DESKTOP]) {
    await visit(pathToFileURL(file).href, { viewport }, async (page) => {
      await test(page);
      await page.screenshot({ path: resolve(folder, `${name}-${viewport.width}.png`), fullPage: name in replays });
    });
    passed += 1;
  }
}

async function checkReplay(page, expected) {
  const step = async () => Number((await page.innerText("#event")).split(" ")[1]);
  const frames = Number(await page.getAttribute("#scrub", "max")) + 1;
  for (const key of ["End", "Home", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  assert.equal(await step(), 2);
  await page.selectOption("#speed", "15");
  await page.click("#play");
  await page.waitForFunction(() => document.getElementById("scrub").value > 1);
  for (const [key, label, sentence] of [["s", "Next solution", /solution| 0\b|best cost/], ["d", "Next dead end", /./]]) {
    if (await page.getByText(label, { exact: true }).isDisabled()) continue;
    await page.keyboard.press(key);
    assert.equal(await page.innerText("#play"), "Play");
    assert.match(await page.innerText(".sentence"), sentence);
  }
  const middle = Math.floor(frames / 2);
  await page.fill("#scrub", String(middle));
  assert.equal(await step(), middle + 1);
  assert.match(await page.innerText(".sentence"), /^[A-Z].*\.$/);
  assert.equal(await page.locator(".code [aria-current]").count(), 1);
  assert.ok((await page.locator(".legend li").count()) >= 4);
  const text = await page.innerText("body");
  assert.ok(text.includes(expected), `it lacks "${expected}"`);
  assert.doesNotMatch(text, /undefined|NaN/);
}

try {
  await check("report", resolve("data/results/report.html"), async (page) => {
    assert.equal(await page.locator("section:has(figure svg)").count(), 16);
    assert.equal(await page.locator("figure:not(:has(figcaption))").count(), 0);
  });
  await check("own-report", resolve(folder, "own/report.html"), async (page) => {
    assert.equal(await page.locator("script").count(), 0);
    assert.match(await page.innerText("body"), /<script>\.txt/);
  });
  await check("lesson", resolve(folder, "lesson.html"), async (page) => {
    assert.match(await page.innerText("h1"), /<script>\.txt/);
    await page.keyboard.press("End");
    assert.equal(await page.locator(".picture .given, .picture .written").count(), 81);
    for (const key of ["Home", "ArrowRight"]) await page.keyboard.press(key);
    assert.match(await page.innerText("#technique"), /^Step 2 of/);
    await page.keyboard.press("h");
  });
  await check("star-lesson", resolve(folder, "star-lesson.html"), async (page) => {
    await page.keyboard.press("End");
    assert.equal(await page.locator(".picture .queen").count(), 20);
    await page.keyboard.press("h");
    const technique = (await page.innerText("#definition")).split(":")[0];
    assert.ok(technique && (await page.innerText("#technique")).includes(technique));
  });
  for (const name of ["booklet", "star-booklet"]) {
    await check(name, resolve(folder, `${name}.html`), async (page) => {
      for (const format of ["A4", "Letter"]) {
        const pdf = (await page.pdf({ format })).toString("latin1");
        assert.equal(pdf.match(/\/Type \/Page\b/g).length, await page.locator("section").count(), format);
      }
    });
  }
  await check("no-step", resolve(folder, "no-step.html"), async (page) => {
    assert.match(await page.innerText(".sentence"), /no solution/);
  });
  for (const [name, [args, expected]] of Object.entries(replays)) {
    reinas(...args, "--trace", `${name}.html`);
    await check(name, resolve(folder, `${name}.html`), (page) => checkReplay(page, expected)).catch((error) => {
      throw new Error(`the replay ${name}`, { cause: error });
    });
  }
} finally {
  await browser.close();
}
console.log(`pages: ${passed} passed, 0 failed`);
