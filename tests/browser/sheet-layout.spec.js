// The full sheets and the quiz on a phone and on a laptop.

import { LANGUAGES, expect, settled, test } from "../support/app.js";
import { PHONE, drawn } from "../support/guide.js";
import { STAGES, cell, next } from "../support/lesson.js";

const KEYBOARD_OPEN = { width: 360, height: 420 };
const LAPTOP = { width: 1366, height: 768 };

const cutTables = (page) =>
  page.locator("[data-table]").evaluateAll((tables) => {
    const isCut = (part) => part.scrollWidth > part.clientWidth + 1;
    return tables.filter((table) => [...table.querySelectorAll(".table-frame, th, td")].some(isCut)).map((table) => `${location.hash}: ${table.dataset.table}`);
  });

/** The words in the rows' names that stand on more than one line. */
const brokenWords = (page) =>
  page.locator("[data-table] tbody th").evaluateAll((names) =>
    names.flatMap((name) => {
      const [texts, broken] = [document.createTreeWalker(name, NodeFilter.SHOW_TEXT), []];
      while (texts.nextNode()) {
        for (const word of texts.currentNode.data.matchAll(/\p{L}+/gu)) {
          const range = new Range();
          range.setStart(texts.currentNode, word.index);
          range.setEnd(texts.currentNode, word.index + word[0].length);
          if (new Set([...range.getClientRects()].map((line) => line.top)).size > 1) broken.push(`${location.hash}: ${word[0]}`);
        }
      }
      return broken;
    }),
  );

for (const language of LANGUAGES) {
  test(`no table, and no word in the name of a row, is cut at 360 px in ${language}`, async ({ app, page }) => {
    await page.setViewportSize(PHONE);
    const lecture = [...STAGES.lecture, "hardy-cross?pass=2", "tank-volume?part=table", "tank-volume?part=day"].map((stage) => `lecture/${stage}`);
    const kinds = ["population", "peak-flow", "nodal-flows", "distribution", "diameter", "head-loss", "delta", "pass", "next-pass", "tank-height", "tank-table"];
    const problems = ["censuses/forecast", "demand/peak-flow", "branches/branches", "reservoirs/reservoirs", "pump/pump"];
    const [cut, tables] = [[], new Set()];
    for (const route of [...lecture, ...problems, ...kinds.map((kind) => `quiz?kind=${kind}&level=2&seed=7&v=1`)]) {
      await app.open(route, { language });
      await settled(page);
      cut.push(...(await cutTables(page)), ...(await brokenWords(page)));
      for (const key of await page.locator("[data-table]").evaluateAll((all) => all.map((table) => table.dataset.table))) tables.add(key);
    }
    expect(cut).toEqual([]);
    expect(tables.size).toBeGreaterThanOrEqual(18);
  });

  test(`a laptop shows Hardy Cross's first loop without scrolling in ${language}`, async ({ app, page }) => {
    await page.setViewportSize(LAPTOP);
    await app.open("lecture/hardy-cross", { language });
    const [table, pager] = [await page.locator('[data-table="loop-1/1"]').boundingBox(), await page.locator(".pager").boundingBox()];
    expect(table.y + table.height).toBeLessThanOrEqual(pager.y);
  });
}

test("a table folds and unfolds as the phone is turned", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open("lecture/hardy-cross");
  const [before, after] = [cell(page, "opening-flow@1/1/1"), cell(page, "corrected-flow@1/1/1")];
  await after.scrollIntoViewIfNeeded();
  for (const flow of [before, after]) await expect(flow).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 640, height: 360 });
  await expect.poll(async () => (await after.boundingBox()).y - (await before.boundingBox()).y).toBe(0);
});

test("with the keyboard open, a blank is in view with the numbers that it comes from", async ({ app, page }) => {
  await page.setViewportSize(KEYBOARD_OPEN);
  const atHand = page.locator(".at-hand");
  const enter = async (key, text) => {
    await page.locator(`input[name="${key}"]`).fill(text);
    await drawn(page);
    for (const part of [page.locator("input:focus"), atHand]) await expect(part).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".pager")).toBeHidden();
  };
  await app.open("lecture/hardy-cross");
  await page.locator(".practise").first().click();
  await enter("loss@1/1/4", "-4.06");
  await expect(atHand.locator("b")).toHaveText(["−100.00", "700", "5.80"]);
  await enter("loss-sum@1/1", "-12.7");
  await enter("correction@1/1", "15");
  await expect(atHand.locator("b")).toHaveText(["-12.7", "2", "?"]);
  await page.locator(".check").click();
  await expect(page.locator(".check")).toBeFocused();

  await app.open("quiz?kind=tank-total&level=1&seed=7&v=1");
  await enter("fire-volume", "100");
  await expect(atHand.locator(".unit")).toHaveText(["L/s", "h"]);
});

test("a phone has the tank's volume in parts, and Next goes through them", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open("tank/tank-volume");
  for (const part of ["Use", "Table", "Drawing", "Day", "Total"]) {
    await expect(page.locator(".parts [aria-current]")).toHaveText(part);
    await settled(page);
    expect(await page.evaluate(() => document.documentElement.scrollHeight / innerHeight)).toBeLessThan(3.5);
    await next(page);
  }
  await expect(page).toHaveURL(/tank-design/);
  await app.open("tank/tank-volume?draw=2");
  await expect(page.locator(".parts [aria-current]")).toHaveText("Drawing");
});

test("the figure beside a long stage follows the section being read", async ({ app, page }) => {
  await page.setViewportSize(LAPTOP);
  for (const [stage, key, figure] of [
    ["hardy-cross", "correction@1/3", "network"],
    ["hardy-cross", "pass-correction@5/1", "convergence"],
    ["hardy-cross", "final-flow@final/5", "balanced"],
    ["tank-volume", "cumulative-percent@12-13", "hourly"],
    ["tank-volume", "gap-alpha", "cumulative"],
    ["tank-volume", "emergency-volume", "stack"],
    ["tank-design", "friction-loss", "pumping"],
  ]) {
    await app.open(`lecture/${stage}`);
    await settled(page);
    await cell(page, key).evaluate((number) => number.scrollIntoView({ block: "center" }));
    await expect(page.locator(`.beside [data-figure="${figure}"]`), key).toBeInViewport({ ratio: 0.6 });
  }
});
