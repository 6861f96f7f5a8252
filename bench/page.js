// Times start-up, an edit up to its repaint, and long work, on a phone-sized page with the CPU
// slowed four times. Given the dist/ of another release, it times the two in turns and compares them.
// Usage, after scripts/build: node bench/page.js [OTHER_DIST]

import { chromium } from "@playwright/test";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumOptions, openApp } from "../scripts/site/browsers.js";
import { inProject } from "../scripts/site/project.js";
import { serve } from "../scripts/site/server.js";
import { gridNetwork } from "../tests/support/random-network.js";

const SLOWDOWN = 4;
const STARTS = 21;
const WARM_UPS = 5;
const EDIT_ROUNDS = 60;
/** As when a number is typed. The page then has time to draw what it had put off. */
const EDITS_IN_A_ROUND = 4;
const STAGES = ["diameters", "hardy-cross", "pressures"];
/** They make 84 loops. Hardy Cross tables stop at 100. */
const LONG_SHEET_PIPES = 180;

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ site: string, file: string }} Release The addresses of its site and its sabil.html. */

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const newPage = () => browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });

/** @template T @param {Page} page @param {() => Promise<T>} measure */
async function slowly(page, measure) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const result = await measure();
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  return result;
}

/** @param {Page} page */
const caughtUp = (page) => page.waitForFunction(() => !document.querySelector("[aria-busy]"));

/** From asking for the page to the first stage's heading, with nothing cached. @param {Page} page @param {string} address */
async function timeStart(page, address) {
  await page.goto(`${address}#/lecture/population?lang=ar`, { waitUntil: "commit" });
  const shown = await page.waitForFunction(() => document.querySelector(".lesson h1") && performance.now());
  return Number(await shown.jsonValue());
}

/** The same, until the lesson is painted. @param {Page} page @param {string} address */
async function timeFirstPaint(page, address) {
  await timeStart(page, address);
  return page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(() => painted(performance.now())))));
}

/**
 * Runs in the page: changes the first diameter, and waits until the frame with the change is painted.
 * @param {number} count
 */
async function editDiameter(count) {
  const input = /** @type {HTMLInputElement} */ (document.querySelector('[data-cell^="diameter@"] input'));
  input.scrollIntoView({ block: "center" });
  input.focus();
  const frame = () => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
  const times = [];
  for (let edit = 0; edit < count; edit++) {
    await frame();
    const start = performance.now();
    input.value = String(input.value.startsWith("4") ? Number(input.value) + 1 : 400);
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await frame();
    times.push(performance.now() - start);
  }
  return times;
}

/**
 * The pages stay open and take turns, so that a busy machine slows them alike.
 * @param {string} stage
 * @returns {Promise<number[][]>} The medians of the lecture and of Ouargla, by release.
 */
async function timeEdits(stage) {
  const runs = [];
  for (const project of ["lecture", "ouargla"]) {
    for (const { site } of releases) {
      const page = await newPage();
      await openApp(page, site, `${project}/${stage}`, { language: "ar" });
      await caughtUp(page);
      await page.evaluate(editDiameter, WARM_UPS);
      await caughtUp(page);
      runs.push({ page, times: /** @type {number[]} */ ([]) });
    }
  }
  for (let round = 0; round < EDIT_ROUNDS; round++) {
    for (const { page, times } of runs) {
      times.push(...(await slowly(page, () => page.evaluate(editDiameter, EDITS_IN_A_ROUND))));
      await caughtUp(page);
    }
  }
  await Promise.all(runs.map(({ page }) => page.close()));
  const medians = runs.map(({ times }) => median(times));
  return [medians.slice(0, releases.length), medians.slice(releases.length)];
}

/**
 * Runs in the page: goes to any route, and gives the longest gap between two frames until an element is there.
 * @param {{ route?: string, until: string }} visit
 */
async function longestPause({ route, until }) {
  let [longest, last] = [0, performance.now()];
  if (route) location.hash = `#/${route}`;
  for (let isShown = false; !isShown; ) {
    isShown = Boolean(document.querySelector(until));
    await new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));
    [longest, last] = [Math.max(longest, performance.now() - last), performance.now()];
  }
  return longest;
}

/** The drawing and the far tables follow once the typing pauses. @param {Page} page @param {string} address */
async function pauseAfterEdit(page, address) {
  await openApp(page, address, "ouargla/hardy-cross", { language: "ar" });
  await caughtUp(page);
  await page.evaluate(editDiameter, EDITS_IN_A_ROUND);
  return page.evaluate(longestPause, { until: "main:not(:has([aria-busy]))" });
}

/** @param {Page} page @param {string} address */
async function pauseInSizing(page, address) {
  await openApp(page, address, "ouargla/diameters", { language: "ar" });
  return page.evaluate(longestPause, { route: "ouargla/diameters?sizing=1", until: '[data-cell="sized-cost"]' });
}

/** @param {Page} page @param {string} address */
async function pauseInLongSheet(page, address) {
  await openApp(page, address, "editor", { language: "ar" });
  const buffer = Buffer.from(gridNetwork(LONG_SHEET_PIPES));
  await page.locator("input[type=file]").setInputFiles({ name: "grid.inp", mimeType: "text/plain", buffer });
  await page.locator(".opening .primary").click();
  await page.locator(".paper svg").waitFor();
  return page.evaluate(longestPause, { route: "my-1/hardy-cross", until: '[data-cell="correction@1/1"]' });
}

/**
 * The releases take turns, so that a busy machine slows them alike.
 * @param {number} rounds
 * @param {(page: Page, release: Release) => Promise<number>} measure
 * @returns {Promise<number[]>} Each release's median.
 */
async function compare(rounds, measure) {
  const times = releases.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < rounds; round++) {
    for (const [index, release] of releases.entries()) {
      const page = await newPage();
      times[index].push(await slowly(page, () => measure(page, release)));
      await page.close();
    }
  }
  return times.map(median);
}

/** @param {string} what @param {number[]} values @param {string} [unit] */
function report(what, [own, other], unit = " ms") {
  const shown = (/** @type {number} */ value) => value.toFixed(unit ? 0 : 2) + unit;
  const beside = other === undefined ? "" : `, other release ${shown(other)}${unit && `, ratio ${(own / other).toFixed(2)}`}`;
  console.log(`${what}: ${shown(own)}${beside}`);
}

const folders = [inProject("dist"), ...process.argv.slice(2, 3).map((folder) => resolve(folder))];
const sites = await Promise.all(folders.map((folder) => serve({ folder })));
const releases = folders.map((folder, index) => ({ site: sites[index].url, file: pathToFileURL(join(folder, "sabil.html")).href }));
const browser = await chromium.launch(chromiumOptions({ full: true }));

report("start-up, site", await compare(STARTS, (page, { site }) => timeStart(page, site)));
report("start-up, site, until painted", await compare(STARTS, (page, { site }) => timeFirstPaint(page, site)));
report("start-up, sabil.html", await compare(STARTS, (page, { file }) => timeStart(page, file)));
for (const stage of STAGES) {
  const [lecture, ouargla] = await timeEdits(stage);
  report(`edit, ${stage}, lecture`, lecture);
  report(`edit, ${stage}, Ouargla`, ouargla);
  report(`edit, ${stage}, Ouargla over lecture`, ouargla.map((ms, index) => ms / lecture[index]), "");
}
report("longest pause, catching up after a Hardy Cross edit in Ouargla", await compare(1, (page, { site }) => pauseAfterEdit(page, site)));
report("longest pause, sizing Ouargla", await compare(1, (page, { site }) => pauseInSizing(page, site)));
report("longest pause, opening a long Hardy Cross sheet", await compare(3, (page, { site }) => pauseInLongSheet(page, site)));

await browser.close();
await Promise.all(sites.map((site) => site.close()));
