// Public exercises on censuses, demand, branches, reservoirs and pumps, entered as they are stated.

import { expect, settled, test } from "../support/app.js";
import { violations } from "../support/guide.js";
import { choose, expectValues, fill, fillRows, openForm, solve, valueOf } from "../support/problems.js";

const CENSUSES = [[1930, 25], [1940, 28], [1950, 34], [1960, 42], [1970, 47]];
const EXAMPLES = { censuses: "forecast", demand: "peak-flow", branches: "branches", reservoirs: "reservoirs", pump: "pump" };

test.use({ viewport: { width: 360, height: 740 } });

test("five censuses give five forecasts, and the chosen one feeds the demand", async ({ app, page }) => {
  await openForm(app, page, "censuses");
  await choose(page, "The populations are in", "thousands");
  await fill(page, { "design-year": 2013 });
  await fillRows(page, ["year", "people"], CENSUSES);
  await solve(page);
  await expectValues(page, {
    "by-arithmetic": "70,650",
    "by-increments": "78,247",
    "mean-rate": "16.38",
    "by-rates": "90,243",
    "by-ends": "92,644",
    "by-logistic": "51,934",
    saturation: "52,120",
  });
  await choose(page, "The curve's three censuses", "1930, 1950 and 1970");
  await expect(page.locator(".notice")).toContainText("No logistic curve passes through 1930, 1950 and 1970");
  await choose(page, "The design takes", "Arithmetic");
  // Unlike a reader, the test could scroll to the button and press it within the frame that redraws its neighbours.
  await settled(page);
  await page.getByRole("button", { name: "Go on to the town's demand" }).click();
  await expectValues(page, { "design-population": "70,650", "average-day": "10,597.50" });
});

test("a file of years and populations opens as a forecast", async ({ app, page }) => {
  await app.open("editor");
  const text = `Year;Population (thousands)\n${CENSUSES.map((row) => row.join(";")).join("\n")}\n2013;?`;
  await page.locator(".start .tile input[type=file]").setInputFiles({ name: "town.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await expect(page.locator(".opening")).toContainText("from 25,000 people in 1930 to 47,000 in 1970");
  await page.locator(".opening .primary").click();
  await expectValues(page, { "by-arithmetic": "70,650" });
});

test("a growing village's demand needs no network", async ({ app, page }) => {
  await openForm(app, page, "demand");
  await fill(page, { people: "5,600", use: 30, growth: 2, years: 30 });
  await solve(page);
  await expectValues(page, { "design-population": "10,144" });
  await page.locator(".pager [rel=next]").click();
  await expectValues(page, { "average-day": "304.31" });
});

test("a city's fire flow by the Underwriters is added to either day", async ({ app, page }) => {
  await openForm(app, page, "demand");
  await fill(page, { people: "100,000", use: 320 });
  await choose(page, "Fire flow by", "The Underwriters: 1020, in gpm");
  await solve(page);
  await expectValues(page, { "average-day": "32,000.00", "fire-in-gallons": "9180", "design-flow": "1245.83" });
  await choose(page, "The fire is added to", "Average day");
  await expectValues(page, { "flow-with-fire": "949.54", "design-flow": "1000.00" });
});

test("a branched network has its people along the pipes", async ({ app, page }) => {
  await openForm(app, page, "branches");
  await fill(page, { "source-head": 50, use: 150, "peak-factor": 3 });
  const rows = [["R-1", 500, 20, 0], ["1-2", 500, 21, 520], ["2-3", 200, 18, 200], ["3-4", 100, 17, 850], ["3-5", 400, 16, 430]];
  await fillRows(page, ["pipe", "length", "level", "people"], rows);
  await solve(page);
  const flows = ["10.42", "9.20", "7.24", "2.43", "1.23"];
  await expectValues(page, Object.fromEntries(rows.map(([pipe], row) => [`branch-flow@${pipe}`, flows[row]])));
  await expect(page.locator("main")).toContainText("along the critical path, to node 5");
});

test("three reservoirs balance by trial heads", async ({ app, page }) => {
  await openForm(app, page, "reservoirs");
  await fillRows(page, ["level", "length", "bore", "coefficient"], [[120, 1000, "8 in", 0.02], [100, 2000, "10 in", 0.018], [80, 1200, "6 in", 0.015]]);
  await solve(page);
  await expectValues(page, { "junction-head": "101.99", "reservoir-flow@1": "61.45", "reservoir-flow@2": "−26.59", "reservoir-flow@3": "−34.86" });
  await expect(page.locator("main")).toContainText("Water runs from A to B, C");
  await valueOf(page, "trial-head@trial-2").locator("input").fill("105");
  await expectValues(page, { "junction-imbalance@trial-2": "−23.25", "trial-head@trial-3": "102.88" });
});

test("a pump's points meet a rough main, by a parabola or by EPANET's curve", async ({ app, page }) => {
  await openForm(app, page, "pump");
  await fillRows(page, ["flow", "head"], [[0, 50], [30, 40], [60, 20]]);
  await choose(page, "Head loss by", "Darcy-Weisbach, Colebrook");
  await fill(page, { "from-level": 5, "to-level": 30, "length-1": 800, "bore-1": 200, "coefficient-1": 0.5 });
  await solve(page);
  await expectValues(page, { "operating-flow": "40.98" });
  await choose(page, "Curve through the points", "EPANET's power curve");
  await expectValues(page, { "operating-flow": "40.76" });
  await valueOf(page, "delivery-level").locator("input").fill("60");
  await expect(page.getByRole("alert")).toContainText("The curves do not meet, so no water flows");
  await choose(page, "Pumps in series", "2");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a pump's equation in feet and gallons", async ({ app, page }) => {
  await openForm(app, page, "pump");
  await page.getByRole("button", { name: "gpm · ft · in" }).click();
  await choose(page, "The curve is given by", "An equation");
  await fill(page, { a: 180, c: "6.10·10⁻⁴", "to-level": 50, "length-1": 600, "bore-1": 4, "coefficient-1": 0.02 });
  await solve(page);
  await expectValues(page, { "operating-flow": "365.3", "operating-head": "98.62" });
});

test("a form that is not complete leads to what is missing, and keeps what is typed", async ({ app, page }) => {
  await openForm(app, page, "reservoirs");
  await fill(page, { "level-1": 120 });
  await solve(page);
  await expect(page.getByRole("alert")).toContainText("Length, row 1: a number is needed here");
  await expect(page.locator("[name=length-1]")).toBeFocused();
  await app.reload();
  await expect(page.locator("[name=level-1]")).toHaveValue("120");
});

for (const [kind, stage] of Object.entries(EXAMPLES)) {
  test(`the ${kind} form and example are accessible and fit a phone in Arabic`, async ({ app, page }) => {
    const expectSound = async () => {
      await settled(page);
      expect(await violations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
      const widths = await page.locator("main math").evaluateAll((all) => all.map((math) => math.getBoundingClientRect().width));
      expect(Math.max(0, ...widths)).toBeLessThan(320);
    };
    await openForm(app, page, kind, { language: "ar" });
    await expectSound();
    await page.locator("a.example").click();
    await page.locator(`.rail a[href$="/${stage}"]`).last().click();
    await expect(page.locator("main figure").first()).toBeVisible();
    await expectSound();
  });
}

for (const [route, answer] of [["pump/pump", "40.81"], ["reservoirs/reservoirs", "101.99"], ["branches/branches", "9.20"], ["demand/peak-flow", "339.63"], ["censuses/forecast", "78,247"]]) {
  test(`the projector's first slide of ${route} keeps its answer back`, async ({ app, page }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    await app.open(`${route}?present=cell`);
    await expect(page.locator(".projector")).toBeVisible();
    await expect(page.locator(".projector")).not.toContainText(answer);
  });
}

test("a blank worksheet does not print what its first part asks for", async ({ app, page }) => {
  await app.open("teacher?project=demand&sheet=blank");
  await expect(page.locator(".report")).toContainText("Maximum day");
  await expect(page.locator(".report")).not.toContainText("72,454");
});

test("a laptop shows the whole design table, however many columns it has", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open("branches");
  const isCut = () => page.locator("[data-table=branches] .table-frame").evaluate((frame) => frame.scrollWidth > frame.clientWidth + 1);
  await expect.poll(isCut).toBe(false);
  await choose(page, "Head loss by", "Darcy-Weisbach, Colebrook");
  await expect(valueOf(page, "friction-factor@3-5")).toBeVisible();
  await expect.poll(isCut).toBe(false);
});
