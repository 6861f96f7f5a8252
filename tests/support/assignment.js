// A teacher and their students, each on a device of their own.

import { readFileSync } from "node:fs";
import { openApp, started } from "../../scripts/site/browsers.js";
import { expect, watchFaults } from "./app.js";

export const blank = (page, key) => page.locator(`.answers input[name="${key}"]`).first();

/** Clicks, and gives the file that is then saved. */
export async function saved(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(selector).click()]);
  const buffer = readFileSync(await download.path());
  return { name: download.suggestedFilename(), mimeType: "application/octet-stream", buffer };
}

/** From the teacher's Assignments tab, to the page that hands it out. */
export async function makeAssignment(page, { title, statement = "", students, ticks }) {
  await page.locator(".plan [name=title]").fill(title);
  await page.locator(".plan [name=statement]").fill(statement);
  await page.locator(".plan [name=students]").fill(String(students));
  await page.locator(".plan summary").click();
  for (const name of ticks) await page.locator(`.plan [name="${name}"]`).check();
  await page.locator(".plan .make").click();
  await expect(page.locator(".assignments .copy")).toBeVisible({ timeout: 90_000 });
}

/** A phone with no connection and nothing stored. With no route, it opens the file as it is. */
export async function otherDevice(browser, faults, address, { route, language = "en" } = {}) {
  const context = await browser.newContext({ offline: address.startsWith("file:"), viewport: { width: 360, height: 640 }, locale: language, hasTouch: true });
  const [own, page] = [await watchFaults(context), await context.newPage()];
  if (route === undefined) await page.goto(address).then(() => started(page));
  else await openApp(page, address, route, { language });
  return { page, close: () => context.close().then(() => faults.push(...own)) };
}

export async function signIn(page, name, number) {
  await page.locator("[name=name]").fill(name);
  await page.locator("[name=number]").fill(String(number));
  await expect(page.locator(".problem")).toBeVisible();
}

const round = (value, decimals) => Number(value.toFixed(decimals));
const numberIn = (text) => Number(text.replace("−", "-").replaceAll(",", ""));

/**
 * Works the passes of a problem that gives K, from what the page shows, with all loops corrected at once.
 * `slips` has, for some keys, what the student makes of the right number. They work on from that.
 */
export async function workPasses(page, slips = {}, direction = 1) {
  const rowsOf = (table) => table.evaluate((it) => [...it.querySelectorAll("tbody tr:not(.sum)")].map((row) => [...row.cells].map((cell) => cell.textContent)));
  const first = await rowsOf(page.locator('[data-table="first-flows"]'));
  const ends = Object.fromEntries(first.map(([pipe, way]) => [pipe, way.match(/[A-Z]/g)]));
  const flows = Object.fromEntries(first.map(([pipe, , flow]) => [pipe, numberIn(flow)]));
  const write = async (key, value, decimals) => {
    const text = String(slips[key]?.(round(value, decimals), written) ?? round(value, decimals));
    await blank(page, `hardy-cross/${key}`).fill(text);
    return (written[key] = Number(text));
  };
  const written = {};
  /** Round the loop from its first pipe's start, which tells each pipe's sign. */
  const signsOf = (pipes) => {
    const signs = { [pipes[0]]: direction };
    for (let at = ends[pipes[0]][1], pipe; (pipe = pipes.find((it) => !(it in signs) && ends[it].includes(at))); ) {
      signs[pipe] = ends[pipe][0] === at ? direction : -direction;
      at = ends[pipe].find((node) => node !== at);
    }
    return signs;
  };
  for (let pass = 1; await page.locator(`[data-table="loop-${pass}/1"]`).count(); pass++) {
    const loops = [];
    for (const table of await page.locator(`[data-table^="loop-${pass}/"]`).all()) {
      const [at, rows] = [(await table.getAttribute("data-table")).slice(5), await rowsOf(table)];
      const loop = { at, signs: signsOf(rows.map(([pipe]) => pipe)), losses: 0, ratios: 0 };
      for (const [pipe, k] of rows) {
        const flow = await write(`opening-flow@${at}/${pipe}`, loop.signs[pipe] * flows[pipe], 2);
        const loss = await write(`loss@${at}/${pipe}`, numberIn(k) * flow * Math.abs(flow), 2);
        loop.losses += loss;
        loop.ratios += await write(`loss-ratio@${at}/${pipe}`, loss / flow, 2);
      }
      const [losses, ratios] = [await write(`loss-sum@${at}`, loop.losses, 2), await write(`ratio-sum@${at}`, loop.ratios, 2)];
      loops.push({ ...loop, delta: await write(`correction@${at}`, -losses / (2 * ratios), 2) });
    }
    for (const { at, signs, delta } of loops) {
      for (const [pipe, sign] of Object.entries(signs)) {
        const other = loops.find((it) => it.at !== at && pipe in it.signs);
        const shared = other ? await write(`neighbour-correction@${at}/${pipe}`, sign * other.signs[pipe] * other.delta, 2) : 0;
        flows[pipe] = sign * (await write(`corrected-flow@${at}/${pipe}`, written[`opening-flow@${at}/${pipe}`] + delta + shared, 2));
      }
    }
  }
}
