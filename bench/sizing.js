// Times automatic sizing in Chromium, from the press of its button to its result.
// Usage, after scripts/build: node bench/sizing.js [PROJECT.json…]

import { chromium } from "@playwright/test";
import { basename } from "node:path";
import { chromiumOptions, openApp } from "../scripts/site/browsers.js";
import { inProject } from "../scripts/site/project.js";
import { serve } from "../scripts/site/server.js";
import { rounded } from "./race.js";

/** The others' times are given as ratios to the first. */
const FILES = [inProject("tests/fixtures/two-loop.json"), inProject("static/examples/ouargla.json"), ...process.argv.slice(2)];

const site = await serve();
const browser = await chromium.launch(chromiumOptions({ full: true }));
const results = [];
try {
  for (const file of FILES) {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await openApp(page, site.url, "editor", { language: "en" });
    await page.locator("input[type=file]").setInputFiles(file);
    await page.locator(".pager .primary").click();
    await page.getByRole("link", { name: "Diameters" }).click();
    await page.getByRole("button", { name: "Find sizes" }).click();
    const start = performance.now();
    await page.getByRole("button", { name: "Hide the result" }).waitFor({ timeout: 120_000 });
    const seconds = (performance.now() - start) / 1000;
    results.push({ name: basename(file), seconds, cost: await page.locator('[data-cell="sized-cost"]').textContent() });
    await page.close();
  }
} finally {
  await browser.close();
  await site.close();
}
const first = results[0].seconds;
console.table(Object.fromEntries(results.map(({ name, seconds, cost }) => [name, { cost, seconds: rounded(seconds), ratio: rounded(seconds / first) }])));
