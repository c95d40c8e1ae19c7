// Drives the playground in headless Chromium, and holds its results against the command line's.
// Usage: node playground.js PAGE SCRATCH, with `reinas` on the PATH. Screenshots are left in SCRATCH/pages.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DESKTOP, PHONE, browser, visit } from "./browser.js";

const file = resolve(process.argv[2]);
const folder = resolve(process.argv[3], "pages");
const address = pathToFileURL(file).href;
mkdirSync(folder, { recursive: true });
assert.ok(statSync(file).size < 2e6);

const says = (page, selector, pattern) => page.locator(selector).filter({ hasText: pattern }).first().waitFor();
const square = (page, row, column) => page.locator(`[aria-label^="row ${row}, column ${column}:"]`);
const shoot = (page, name) => page.screenshot({ path: resolve(folder, `playground-${name}.png`) });

/** The last line of JSON from the command that the page offers within `selector`. */
async function runCommand(page, selector) {
  const command = await page.locator(`${selector} .command pre`).first().textContent();
  const script = `reinas() { command reinas "$@" --json; }\n${command}`;
  const { stdout, stderr } = spawnSync("bash", ["-c", script], { cwd: folder, encoding: "utf8" });
  assert.ok(stdout, `${command}: ${stderr}`);
  return JSON.parse(stdout.trim().split("\n").at(-1));
}

/** Watches the chosen method, whose counters must be those of its command line. */
async function watchAndCompare(page, label) {
  await page.click("#watch");
  await page.waitForSelector("#results, #stage .warning");
  assert.equal(await page.locator("#results").count(), 1, `${label}: ${await page.innerText("#stage")}`);
  const names = await page.locator("#results th").allTextContents();
  const values = await page.locator("#results td").allTextContents();
  const { stats } = await runCommand(page, "#stage");
  const counters = Object.entries(stats).filter(([name, count]) => name !== "peak_bytes" && count > 0);
  assert.ok(counters.length > 0, label);
  for (const [name, count] of counters) assert.equal(values[names.indexOf(name)], String(count), `${label}: ${name}`);
}

const checks = {
  async "queens are placed and blocked, by mouse and keyboard"(page) {
    await says(page, "#verdict", "92 ways");
    await square(page, 3, 3).click();
    await says(page, "#verdict", "8 ways");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await says(page, "#verdict", "cannot be completed");
    await page.keyboard.press("q");
    await square(page, 4, 1).focus();
    await page.keyboard.press("x");
    await says(page, "#verdict", "6 ways");
    await page.waitForSelector("#answer .command", { state: "attached" });
    assert.equal((await runCommand(page, "#answer")).count, 6);
    await shoot(page, `queens-${page.viewportSize().width}`);
  },

  async "a count is right, and a long one can be stopped"(page) {
    await page.selectOption("#size", "14");
    await says(page, "#verdict", "365,596 ways");
    await page.selectOption("#size", "30");
    await says(page, "#verdict", "can be solved");
    await page.click("#stop-answer");
    await says(page, "#detail", "You stopped");
    await page.fill("#seconds", "1000");
    await page.check("#all");
    await page.click("#watch");
    await page.click("#stop");
    await says(page, "#stage", "You stopped");
    await page.selectOption("#size", "6");
    await says(page, "#verdict", "4 ways");
  },

  async "every method gives the command line's counters"(page) {
    await page.fill("#seconds", "60");
    for (const kind of ["queens", "weights", "sudoku", "stars"]) {
      await page.click(`#kind-${kind}`);
      await page.waitForSelector(`#kind-${kind}[aria-pressed=true]`);
      if (kind === "queens") await square(page, 0, 0).click({ modifiers: ["Shift"] });
      const methods = await page.locator("#method-0 option").allTextContents();
      assert.ok(methods.length >= 2);
      for (const method of methods) {
        await page.selectOption("#method-0", method);
        if (await page.locator("#seed").count()) {
          await page.fill("#seed", "18446744073709551615");
          await page.fill("#option-0-max-steps", "3000");
        }
        await watchAndCompare(page, `${kind} by ${method}`);
      }
    }
  },

  async "pasted and dropped weights get their optimum"(page) {
    await page.click("#kind-weights");
    await page.fill("#text", "Costs\n;a;b;c;d\nr1;3,8;4,8;3,9;4\nr2;1;2,4;2,2;1\nr3;3,4;1,2;4,3;3,8\nr4;0,7;1,2;0,1;4");
    await says(page, "#verdict", "least sum is 9.3");
    await page.check("#maximize");
    await says(page, "#verdict", "greatest sum is 9.9");
    assert.equal((await runCommand(page, "#answer")).cost, 9.9);
    await page.uncheck("#maximize");
    const text = readFileSync("data/examples/weights-8.csv", "utf8");
    await page.evaluate((bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], "weights.csv"));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, [...Buffer.from(`\ufeff${text}`, "utf16le")]);
    await says(page, "#verdict", "least sum is 2234");
    await shoot(page, `weights-${page.viewportSize().width}`);
  },

  async "a range picks the weights that the text does not tell"(page) {
    await page.click("#kind-weights");
    await page.fill("#text", "38,48,39,40,1\n10,24,22,10,2\n34,12,43,38,9\n7,12,1,40,3\n5,5,5,5,5\n6,1,8,8,8");
    await says(page, "body", "--range");
    await page.click("#statement summary");
    await page.fill("#range", "A1:D4");
    await says(page, "#verdict", "least sum is 93");
    await says(page, "#notes", "cells A1:D4");
    await shoot(page, `range-${page.viewportSize().width}`);
  },

  async "a Sudoku gets its rating and a hint"(page) {
    await page.click("#kind-sudoku");
    await page.fill("#text", "11.. .... .... ....".replaceAll(" ", ""));
    await says(page, "#detail", "two 1s in row 1");
    await page.setInputFiles("#file", "data/examples/puzzle.txt");
    await says(page, "#verdict", "Rating");
    assert.ok((await page.innerText("#verdict")).includes((await runCommand(page, "#answer")).technique));
    await shoot(page, `sudoku-${page.viewportSize().width}`);
    await page.click("#hint");
    await says(page, "#technique", "Step 1");
    assert.equal(await page.innerText(".sentence"), (await runCommand(page, "#stage")).steps[0].sentence);
  },

  async "a board with regions gets its level, a hint and every step"(page) {
    await page.click("#kind-stars");
    await says(page, "#verdict", "One solution. Level");
    await page.fill("#text", "AAAA\nBBBB\nCCCC\nDDDD");
    await says(page, "#verdict", "several solutions");
    await page.setInputFiles("#file", "data/examples/regions.txt");
    await says(page, "#verdict", "Level");
    assert.ok((await page.innerText("#verdict")).includes((await runCommand(page, "#answer")).technique));
    await page.check("#reveal");
    assert.equal(await page.locator("#picture .queen").count(), 8);
    await shoot(page, `stars-${page.viewportSize().width}`);
    await page.click("#hint");
    await says(page, "#technique", "Step 1 of 1");
    assert.equal(await page.innerText(".sentence"), (await runCommand(page, "#stage")).steps[0].sentence);
    await page.click("#explain");
    await page.waitForFunction(() => Number(document.querySelector("#scrub")?.max) > 1);
    await page.keyboard.press("End");
    await says(page, ".sentence", "solved");
    assert.equal(await page.locator("#stage .picture .queen").count(), 8);
  },

  async "a link repeats a race at its step"(page) {
    await square(page, 0, 2).click();
    await page.selectOption("#method-0", "tabu");
    await page.fill("#option-0-tenure", "3");
    await page.click("#race");
    await page.selectOption("#method-1", "annealing");
    await page.click("#watch");
    await page.fill("#scrub", "30");
    await page.waitForURL(/frame=30/);
    const seen = await page.innerText("main");
    await shoot(page, `race-${page.viewportSize().width}`);
    await visit(page.url(), { viewport: page.viewportSize() }, async (other) => {
      await other.waitForSelector("#results");
      await says(other, "#verdict", "way");
      assert.equal(await other.innerText("main"), seen);
    });
  },

  async "text stays text, and a spoilt link says so"(page) {
    const attack = "<img src=x onerror=alert(1)></textarea></script>";
    const follow = (fields) => page.goto(`${address}#${new URLSearchParams(fields)}`);
    await follow({ kind: "weights", text: `1,${attack}\n3,4` });
    await says(page, "#verdict", "<img");
    await follow({ a: attack });
    await says(page, "#trouble", "<img");
    await follow({ a: "tabu", "a.tenure": attack, stage: "watch" });
    await says(page, "#stage", "<img");
    await follow({ size: "99999" });
    await says(page, "#trouble", "size");
    assert.equal(await page.locator("img").count(), 0);
  },
};
// These have nothing more to show on a phone.
const DESKTOP_ONLY = /every method|a long one/;

const server = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(readFileSync(file)));
let passed = 0;
try {
  for (const [name, check] of Object.entries(checks)) {
    const looks = [{ viewport: DESKTOP }, { viewport: PHONE, colorScheme: "dark", hasTouch: true }];
    for (const look of DESKTOP_ONLY.test(name) ? looks.slice(0, 1) : looks) {
      await visit(address, look, check).catch((error) => {
        throw new Error(name, { cause: error });
      });
      passed += 1;
    }
  }
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  await visit(`http://127.0.0.1:${server.address().port}/`, { viewport: DESKTOP }, (page) => says(page, "#verdict", "92 ways"));
} finally {
  server.close();
  await browser.close();
}
console.log(`playground: ${passed + 1} passed, 0 failed`);
