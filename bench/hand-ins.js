// Compares the marking of 300 hand-ins with that of 30, on a slowed CPU. Usage: node bench/hand-ins.js

import { chromium } from "@playwright/test";
import { chromiumOptions, openApp } from "../scripts/site/browsers.js";
import { serve } from "../scripts/site/server.js";
import { FIXTURE, HAND_INS, rewritten, textFile } from "../tests/support/hand-ins.js";

const SLOWDOWN = 4;
const COUNTS = [30, 300];

/** Runs in the page, until the report is there. @returns {Promise<{ total: number, pause: number }>} */
async function watch() {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector(".collecting progress")) await frame();
  const start = performance.now();
  let [last, pause] = [start, 0];
  for (let isDone = false; !isDone; last = performance.now()) {
    isDone = Boolean(document.querySelector(".roll"));
    await frame();
    pause = Math.max(pause, performance.now() - last);
  }
  return { total: last - start, pause };
}

const [site, browser] = await Promise.all([serve(), chromium.launch(chromiumOptions())]);
const results = [];
for (const count of COUNTS) {
  const page = await browser.newPage();
  await openApp(page, site.url, "teacher?tab=assignments", { language: "en" });
  await page.locator("[name=assignment]").setInputFiles(FIXTURE);
  await page.locator(".assignments .tabs a").last().click();
  await page.locator(".collecting:not([aria-busy])").waitFor();
  // One student's entries under every number, so that nearly all have many wrong cells to look into.
  const handIn = (/** @type {number} */ index) => rewritten(HAND_INS, (it) => ({ ...it, student: 1 + (index % 12), name: `Student ${index}` }));
  const files = Array.from({ length: count }, (_, index) => textFile(`${index}.txt`, handIn(index)));
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  const [result] = await Promise.all([page.evaluate(watch), page.locator("input[name=hand-ins]").setInputFiles(files)]);
  console.log(`${count} hand-ins: ${result.total.toFixed(0)} ms in all, longest pause ${result.pause.toFixed(0)} ms`);
  results.push(result);
  await page.close();
}
const [few, many] = results;
console.log(`ratios: ${(many.total / few.total).toFixed(1)} in all, ${(many.pause / few.pause).toFixed(2)} for the longest pause`);
await Promise.all([browser.close(), site.close()]);
