// Opens the report and a replay of each family in headless Chromium, at phone and desktop widths.
// Usage: node pages.js SCRATCH, with `reinas` on the PATH. Screenshots are left in SCRATCH/pages.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const folder = resolve(process.argv[2], "pages");
const example = (name) => resolve("data/examples", name);
function reinas(...args) {
  const { status, stderr } = spawnSync("reinas", [...args, "--seed", "1"], { cwd: folder });
  assert.ok(status === 0 || status === 3, `reinas ${args.join(" ")}: ${stderr}`);
}

mkdirSync(resolve(folder, "puzzles"), { recursive: true });
for (const name of ["<script>.txt", "=1+1.txt"]) copyFileSync(example("puzzle.txt"), resolve(folder, "puzzles", name));
reinas("experiments", "--quick", "--only", "sudoku-local", "--puzzles", "puzzles", "--out", "own");

// Each replay's arguments, and what it must show part-way.
const replays = {
  backtracking: [["solve", "--board", example("nauck.txt"), "--method", "backtracking"], "The path"],
  bfs: [["solve", "9", "--method", "bfs", "--all"], "Open list"],
  capped: [["solve", "10", "--method", "dfs", "--all"], "only its first 20000 steps"],
  "best-first": [["optimize", example("weights-8.csv"), "--method", "best-first"], "best cost"],
  dlx: [["solve", "8", "--method", "dlx"], "The path"],
  genetic: [["solve", "8", "--method", "genetic"], "attacking pairs"],
  mrv: [["sudoku", "solve", example("puzzle.txt"), "--method", "mrv"], "expanded"],
  kick: [["solve", "8", "--method", "kick"], "Cost matrix"],
  dp: [["sudoku", "solve", "puzzles/<script>.txt", "--method", "dp"], "<script>.txt by dp"],
  "weighted-dp": [["sudoku", "solve", "puzzles/=1+1.txt", "--method", "weighted-dp"], "cost table"],
};
for (const [name, [args]] of Object.entries(replays)) reinas(...args, "--trace", `${name}.html`);

reinas("sudoku", "explain", "puzzles/<script>.txt", "--trace", "lesson.html");
reinas("generate", "sudoku", "--minimal", "--count", "9", "--print", "booklet.html");

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
let passed = 0;

async function visit(name, file, check) {
  for (const width of [375, 1280]) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(`loads ${request.url()}`));
    await page.goto(pathToFileURL(file).href);
    await check(page);
    assert.deepEqual(problems, [], name);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= window.innerWidth), `${name} overflows at ${width}`);
    await page.screenshot({ path: resolve(folder, `${name}-${width}.png`) });
    await page.close();
    passed += 1;
  }
}

try {
  await visit("report", resolve("data/results/report.html"), async (page) => {
    assert.equal(await page.locator("section:has(figure svg)").count(), 15);
    assert.equal(await page.locator("figure:not(:has(figcaption))").count(), 0);
  });
  await visit("own-report", resolve(folder, "own/report.html"), async (page) => {
    assert.equal(await page.locator("script").count(), 0);
    assert.match(await page.innerText("body"), /<script>\.txt/);
  });
  await visit("lesson", resolve(folder, "lesson.html"), async (page) => {
    assert.match(await page.innerText("h1"), /<script>\.txt/);
    await page.keyboard.press("ArrowRight");
    assert.match(await page.innerText("#technique"), /^Step 2 of/);
    await page.keyboard.press("End");
    assert.equal(await page.locator("#drawing .given, #drawing .written").count(), 81);
  });
  await visit("booklet", resolve(folder, "booklet.html"), async (page) => {
    for (const format of ["A4", "Letter"]) {
      const pdf = (await page.pdf({ format })).toString("latin1");
      assert.equal(pdf.match(/\/Type \/Page\b/g).length, await page.locator("section").count(), format);
    }
  });
  for (const [name, [, expected]] of Object.entries(replays)) {
    await visit(name, resolve(folder, `${name}.html`), async (page) => {
      const step = async () => Number((await page.innerText("#event")).split(" ")[1]);
      for (const key of ["End", "Home", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
      assert.equal(await step(), 2);
      await page.keyboard.press("Space");
      await page.waitForFunction(() => document.getElementById("scrub").value > 1);
      await page.click("#play");
      assert.equal(await page.innerText("#play"), "Play");
      const middle = Math.floor((await page.getAttribute("#scrub", "max")) / 2);
      await page.fill("#scrub", String(middle));
      assert.equal(await step(), middle + 1);
      assert.ok((await page.innerText("body")).includes(expected), `${name} lacks "${expected}"`);
    });
  }
} finally {
  await browser.close();
}
console.log(`pages: ${passed} passed, 0 failed`);
