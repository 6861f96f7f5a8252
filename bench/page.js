// Times start-up, and an edit up to its repaint, on a phone-sized page with the CPU slowed four times.
// Usage, after scripts/build: node bench/page.js

import { chromium } from "@playwright/test";
import { pathToFileURL } from "node:url";
import { chromiumOptions, openApp } from "../scripts/site/browsers.js";
import { inProject } from "../scripts/site/project.js";
import { serve } from "../scripts/site/server.js";

const SLOWDOWN = 4;
const STARTS = 5;
const WARM_UPS = 5;
const EDITS = 21;
const STAGES = ["diameters", "hardy-cross", "pressures"];

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** @param {import("@playwright/test").Browser} browser */
async function slowPage(browser) {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return page;
}

/**
 * From asking for the page to the first stage's heading, with nothing cached.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 */
async function timeStart(browser, address) {
  const page = await slowPage(browser);
  await page.goto(`${address}#/lecture/population?lang=ar`, { waitUntil: "commit" });
  const shown = await page.waitForFunction(() => document.querySelector(".lesson h1") && performance.now());
  const ms = Number(await shown.jsonValue());
  await page.close();
  return ms;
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
    input.value = String(400 + edit);
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await frame();
    times.push(performance.now() - start);
  }
  return times;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 * @param {string} route
 */
async function timeEdit(browser, address, route) {
  const page = await slowPage(browser);
  await openApp(page, address, route, { language: "ar" });
  const times = await page.evaluate(editDiameter, WARM_UPS + EDITS);
  await page.close();
  return median(times.slice(WARM_UPS));
}

const site = await serve();
const browser = await chromium.launch(chromiumOptions());
for (const [name, address] of [["site", site.url], ["sabil.html", pathToFileURL(inProject("dist/sabil.html")).href]]) {
  const times = [];
  for (let run = 0; run < STARTS; run++) times.push(await timeStart(browser, address));
  console.log(`start-up, ${name}: ${median(times).toFixed(0)} ms`);
}
for (const stage of STAGES) {
  const lecture = await timeEdit(browser, site.url, `lecture/${stage}`);
  const ouargla = await timeEdit(browser, site.url, `ouargla/${stage}`);
  console.log(`edit, ${stage}: lecture ${lecture.toFixed(0)} ms, Ouargla ${ouargla.toFixed(0)} ms, ratio ${(ouargla / lecture).toFixed(2)}`);
}
await browser.close();
await site.close();
