// What the benchmarks against epanet-js share: a Chromium page that holds both programs.

import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { chromiumOptions, openApp } from "../scripts/site/browsers.js";
import { inProject } from "../scripts/site/project.js";
import { serve } from "../scripts/site/server.js";

/** @typedef {{ name: string, text: string }} Network */

/** @returns {Network[]} Those that the command line names. */
export const givenNetworks = () => process.argv.slice(2).map((path) => ({ name: basename(path), text: readFileSync(path, "utf8") }));

/** @param {number} value */
export const rounded = (value) => Number(value.toFixed(2));

/**
 * Wasm memory never shrinks, so each network gets a new page. It has `sabil`, and `toolkit` from tests/support/epanet.js.
 * @template T
 * @param {Network[]} networks
 * @param {(page: import("@playwright/test").Page, text: string) => Promise<T>} measure
 * @param {() => void} [prepare] Runs in the page before anything else.
 * @returns {Promise<(T & { name: string })[]>}
 */
export async function inFreshPages(networks, measure, prepare = () => {}) {
  const [toolkit] = buildSync({
    entryPoints: [inProject("tests/support/epanet.js")],
    bundle: true,
    globalName: "toolkit",
    write: false,
    logLevel: "error",
  }).outputFiles;
  const site = await serve();
  const browser = await chromium.launch(chromiumOptions({ full: true }));
  const results = [];
  try {
    for (const { name, text } of networks) {
      const page = await browser.newPage({ bypassCSP: true, serviceWorkers: "block" });
      await page.addInitScript(prepare);
      await openApp(page, site.url, "", { language: "en" });
      await page.addScriptTag({ content: toolkit.text });
      results.push({ name, ...(await measure(page, text)) });
      await page.close();
    }
  } finally {
    await browser.close();
    await site.close();
  }
  return results;
}
