// The day's stage, as a student and a teacher use it.

import { expect, settled, test } from "../support/app.js";
import { chooseFile, enter, press } from "../support/editor.js";
import { cell, field } from "../support/lesson.js";
import { townOverADay } from "../support/random-day.js";

const notice = (page, words) => page.locator(".notice", { hasText: words });
const slider = (page) => page.getByRole("slider").first();

test("the lecture's day plays, and names its worst hour", async ({ app, page }) => {
  await app.open("lecture/day");
  await expect(notice(page, "No tank runs dry")).toBeVisible();
  await notice(page, "The worst time").getByRole("button").click();
  await expect(slider(page)).toHaveValue("19");
  await expect(page.locator("[data-figure=network]")).toContainText(/31\.7.*18:59/s);

  await slider(page).fill("22");
  await page.getByRole("button", { name: "Play" }).first().click();
  await expect(slider(page)).toHaveValue("24");
  await expect(page.getByRole("button", { name: "Pause" })).toHaveCount(0);

  await slider(page).fill("0");
  // 3788.56 + 770.90 − 111.01, from the tank's own table.
  await expect(cell(page, "next-content")).toHaveText("4448.44");
  await cell(page, "next-content").click();
  await expect(page.locator(".explanation")).toContainText("3788.56");
});

test("a tank of V₁ lasts, and a smaller one spills and runs dry", async ({ app, page }) => {
  await app.open("lecture/day");
  await press(page, "Try a tank of V₁ alone");
  await expect(field(page, "tried-volume")).toHaveValue("5371.6");
  await expect(notice(page, "No tank runs dry")).toBeVisible();
  await enter(field(page, "tried-volume"), "5000");
  await expect(notice(page, "The tank runs dry")).toBeVisible();
  await expect(notice(page, "spills")).toContainText("371.60");
  await expect(notice(page, "is not delivered")).toContainText("371.60");
});

test("a fire spends V₂ and a power cut V₃, on a phone, and they are kept", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("lecture/day");
  await page.getByRole("switch", { name: "Start a fire" }).check();
  await expect(notice(page, "The fire spends")).toContainText(/360\.00.*360\.00/);
  await page.getByRole("switch", { name: "Cut the pump’s power" }).check();
  await enter(field(page, "spell-hours@power-cut"), "0.5");
  await expect(notice(page, "The town spends")).toContainText("385.45");
  await enter(field(page, "spell-start@power-cut"), "13:30");
  await page.reload();
  await expect(field(page, "spell-start@power-cut")).toHaveValue("13.5");
  await enter(field(page, "spell-start@power-cut"), "-1");
  await expect(page.getByRole("alert")).toContainText("negative");
  await app.reload();
  await expect(notice(page, "The town spends")).toContainText("385.45");
});

test("on a phone, a button that shows a time brings the drawing into view, and each day has a table that fits", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("lecture/day");
  await page.getByRole("switch", { name: "Cut the pump’s power" }).check();
  await enter(field(page, "spell-start@power-cut"), "20");
  await notice(page, "The worst time").getByRole("button").click();
  await expect(page.locator("[data-figure=network] .picture")).toBeInViewport({ ratio: 0.9 });

  await page.getByRole("link", { name: "Table", exact: true }).click();
  await expect(page.locator("[data-table^=day-hours]")).toHaveCount(2);
  await settled(page);
  for (const frame of await page.locator("[data-table^=day-hours] .table-frame").all()) {
    expect(await frame.evaluate((it) => it.scrollWidth - it.clientWidth)).toBeLessThanOrEqual(1);
  }
});

test("a large EPANET file runs its day in a worker, and any node can be charted", async ({ app, page }) => {
  await app.open("editor");
  await chooseFile(page, "town.inp", townOverADay(800, 0.1));
  await page.locator(".opening .button.primary").click();
  const worker = page.waitForEvent("worker");
  await page.locator(".pager .primary").click();
  await page.getByRole("link", { name: "A day in the town" }).click();
  await worker;
  await expect(page.locator("[data-figure=day-tank]")).toContainText("Tower");
  await enter(page.getByRole("textbox", { name: "Node", exact: true }), "J400");
  await page.locator("[data-figure=day-node]").scrollIntoViewIfNeeded();
  await expect(page.locator("[data-figure=day-node]")).toContainText("J400");
  await enter(page.getByRole("textbox", { name: "Node", exact: true }), "nowhere");
  await expect(notice(page, "Nothing here is named")).toBeVisible();

  await page.getByText("Length of the run, and low pressure").click();
  await enter(field(page, "run-hours"), "8000");
  await expect(notice(page, "Ask for a shorter run")).toBeVisible();
  await expect(field(page, "run-hours")).toBeVisible();
});

test("the projector plays the day", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("lecture/day?present=cell");
  await page.keyboard.press("t");
  await page.locator(".labs").getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.locator(".labs .notice")).toContainText("The run is over");
  await slider(page.locator(".labs")).press("i");
  await expect(page.locator(".inputs").getByRole("switch", { name: "Start a fire" })).toBeVisible();
  await expect(page.locator(".inputs").getByRole("slider")).toHaveCount(1);
});
