// The nomograph and the calculators, as a student uses them.

import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../support/app.js";

const handle = (page, name) => page.getByRole("slider", { name });
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const result = (page, key) => page.locator(`.blocks [data-cell="${key}"]`).first();

async function middle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where a scale's printed number stands. */
const graduation = (page, scale, text) =>
  middle(page.locator(".graduations").nth(scale).getByText(text, { exact: true }));

async function drag(page, name, y) {
  const from = await middle(handle(page, name));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 30, y, { steps: 5 });
  await page.mouse.up();
}

test("the ruler follows the pointer, stays straight, and outlasts a reload", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 900 });
  await app.open("tools");
  await drag(page, "Flow", (await graduation(page, 0, "200")).y);
  await drag(page, "Diameter", (await graduation(page, 1, "500")).y);
  await expect(field(page, "Flow")).toHaveValue("200");
  await expect(field(page, "Diameter")).toHaveValue("500");
  await expect(field(page, "Hydraulic slope")).toHaveValue("3.18");
  await expect(field(page, "Velocity")).toHaveValue("1.02");

  const [first, second, ...others] = await Promise.all((await page.getByRole("slider").all()).map(middle));
  for (const { x, y } of others) {
    expect(Math.abs(first.y + ((second.y - first.y) * (x - first.x)) / (second.x - first.x) - y)).toBeLessThan(0.5);
  }

  await drag(page, "Velocity", (await graduation(page, 3, "2")).y);
  await app.reload();
  await expect(field(page, "Diameter")).toHaveValue("500");
  await expect(field(page, "Velocity")).toHaveValue("2");
  await expect(field(page, "Flow")).toHaveValue("393");
});

test("the ruler follows the keyboard and typed values", async ({ app, page }) => {
  await app.open("tools");
  await handle(page, "Diameter").press("ArrowUp");
  await expect(handle(page, "Diameter")).toHaveAttribute("aria-valuetext", "205 mm");
  await page.keyboard.press("PageDown");
  await expect(field(page, "Diameter")).toHaveValue("155");
  await expect(field(page, "Flow")).toHaveValue("33.3");
  await expect(page).toHaveURL(/d=155/);

  await field(page, "Flow").fill("100");
  await field(page, "Hydraulic slope").selectText();
  await page.keyboard.type("0.25");
  await expect(field(page, "Flow")).toHaveValue("100");
  await expect(handle(page, "Diameter")).toHaveAttribute("aria-valuenow", "648");
  await field(page, "Hazen-Williams coefficient").fill("130");
  await expect(result(page, "flow-for-c@c")).toHaveText("130.00");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 900 }, hasTouch: true });

  test("a finger drags a handle without scrolling the page", async ({ app, page, context }) => {
    await app.open("tools", { language: "ar" });
    const [from, to] = [await middle(page.getByRole("slider").first()), await graduation(page, 0, "100")];
    const screen = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    for (const y of [from.y - 20, from.y - 40, to.y]) await touch("touchMove", { x: from.x, y });
    await touch("touchEnd");
    await expect(page).toHaveURL(/q=100&/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test("a lesson's chart reading opens the nomograph, and Back returns", async ({ app, page }) => {
  await app.open("lecture/hardy-cross");
  await page.getByRole("link", { name: "Open it on the nomograph" }).first().click();
  await expect(field(page, "Flow")).toHaveValue("78.2");
  await expect(field(page, "Diameter")).toHaveValue("300");
  await expect(field(page, "Hazen-Williams coefficient")).toHaveValue("140");
  await expect(page.locator(".notice")).toContainText("3.75");
  const [mark, ruler] = [await middle(page.locator(".reading path")), await middle(handle(page, "Hydraulic slope"))];
  expect(Math.abs(mark.y - ruler.y)).toBeLessThan(3);
  await page.goBack();
  await expect(page).toHaveURL(/lecture\/hardy-cross/);
});

test("one pipe gives the course's answers, their working and a warning", async ({ app, page }) => {
  await app.open("tools?tool=pipe");
  await expect(result(page, "pipe-loss")).toHaveText("2.96");
  await result(page, "slope").click();
  await expect(page.locator(".explanation .working")).toContainText("10.7");
  await page.keyboard.press("Escape");

  await page.getByLabel("An exercise of the course").selectOption({ index: 3 });
  await expect(result(page, "pipe-loss")).toHaveText("2281.06");
  await expect(page.getByRole("alert")).toContainText("not physical");

  await page.getByLabel("Unknown").selectOption({ label: "Diameter" });
  await expect(result(page, "diameter")).toHaveText("200");
  await field(page, "Head loss").fill("9");
  await app.reload();
  await expect(result(page, "diameter")).toHaveText("623");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a refused entry names its cause and keeps the last results", async ({ app, page }) => {
  await app.open("tools?tool=pipe");
  await field(page, "Diameter").fill("0");
  await expect(page.getByRole("alert")).toContainText("Diameter: it must be between");
  await expect(result(page, "pipe-loss")).toHaveText("2.96");
  await field(page, "Diameter").fill("٢٥٠");
  await expect(result(page, "velocity")).toHaveText("5.09");
  await expect(field(page, "Diameter")).toBeFocused();
});

test("Darcy-Weisbach puts the pipe on Moody's chart", async ({ app, page }) => {
  await app.open("tools?tool=pipe&law=colebrook");
  const dot = page.locator('[data-figure="moody"] circle');
  const rough = await middle(dot);
  await field(page, "Roughness").fill("0");
  await expect(result(page, "friction-factor")).toHaveText("0.0126");
  const smooth = await middle(dot);
  expect(smooth.x).toBeCloseTo(rough.x, 0);
  expect(smooth.y).toBeGreaterThan(rough.y + 20);
});

test("the other tools answer, and keep their inputs from tab to tab", async ({ app, page }) => {
  const open = (name) => page.locator(".tool-tabs").getByRole("link", { name }).click();
  await app.open("tools?tool=equivalent");
  await page.getByRole("button", { name: "Remove the last row" }).click();
  await page.getByRole("button", { name: "In parallel" }).click();
  await page.getByRole("button", { name: "Darcy-Weisbach" }).click();
  await field(page, "Length, pipe 2").fill("300");
  await field(page, "Diameter, pipe 2").fill("300");
  await field(page, "Equivalent length").fill("300");
  await expect(result(page, "equivalent-diameter")).toHaveText("396");

  await open("Method of sections");
  await expect(page.locator(".notice")).toContainText("less than the demand");
  await field(page, "Number of pipes, row 1").fill("2");
  await expect(page.locator(".notice")).toContainText("can carry the demand");

  await open("Design flow");
  await field(page, "Fire flow").fill("75");
  await expect(result(page, "design-flow")).toHaveText("115.00");
  await expect(result(page, "equivalent-length")).toHaveText("1100");

  await open("Leakage");
  await field(page, "Water consumed").fill("650");
  await expect(result(page, "share-leaked")).toHaveText("35.0");

  await open("Equivalent pipes");
  await expect(result(page, "equivalent-diameter")).toHaveText("396");
});

const SCREENS = [
  "nomograph&reading=9&reading-c=140",
  "nomograph&known=sv&s=2&v=9",
  "pipe&find=roughness&loss=0.5",
  "pipe&find=flow",
  "pipe&law=colebrook&find=roughness",
  "pipe&law=colebrook&find=diameter",
  "equivalent",
  "equivalent&joined=parallel&pipes=5",
  "sections",
  "design-flow",
  "leakage",
];

for (const [language, theme] of [["ar", "light"], ["fr", "dark"]]) {
  test(`every tool fits a phone and passes axe, ${language} ${theme}`, async ({ app, page }) => {
    test.slow();
    await page.setViewportSize({ width: 360, height: 740 });
    for (const screen of SCREENS) {
      await app.open(`tools?tool=${screen}`, { language, theme });
      await expect(page.locator("h1")).toHaveCount(1);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBe(360);
      const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
      expect(violations, screen).toEqual([]);
    }
  });
}
