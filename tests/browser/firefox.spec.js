// A smoke test in the system's Firefox. Playwright drives only its own build, so Puppeteer does it.

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "../../scripts/site/browsers.js";
import { serve } from "../../scripts/site/server.js";
import { SINGLE_FILE } from "../support/app.js";

const NETWORK = "[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 10 5\n[PIPES]\n1 R A 100 150 120\n[OPTIONS]\nUnits LPS\n";

let browser, page, errors;

test.beforeEach(async () => {
  browser = await puppeteer.launch({ browser: "firefox", executablePath: firefoxPath(), timeout: 90_000 });
  page = await browser.newPage();
  errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
});

test.afterEach(() => browser?.close());

async function expectRunning() {
  await expect.poll(() => page.evaluate(() => document.querySelector("main h1")?.textContent)).toMatch(/\S/);
  expect(await page.evaluate((inp) => window.sabil.solveInp(inp).links["1"].flow, NETWORK)).toBeCloseTo(5, 6);
  const loadFonts = async () => (await Promise.all([...document.fonts].map((font) => font.load()))).length;
  expect(await page.evaluate(loadFonts)).toBeGreaterThan(0);
  expect(errors).toEqual([]);
}

test("Firefox runs the site, and again with its server gone", async () => {
  const site = await serve();
  await page.goto(`${site.url}#/lecture/hardy-cross?lang=ar`);
  await expectRunning();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  await site.close();
  await page.goto(`${site.url}index.html`);
  await expectRunning();
});

test("Firefox runs sabil.html from a file, with its worker", async () => {
  await page.goto(`${SINGLE_FILE}#/lecture/hardy-cross?lang=en`);
  await expectRunning();
  // Only the worker can find the sizes.
  await page.evaluate(() => (location.hash = "#/lecture/diameters?sizing=1"));
  await page.waitForSelector('[data-cell="sized-cost"]');
});
