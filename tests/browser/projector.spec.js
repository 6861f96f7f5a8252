import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../support/app.js";

const SCREENS = [
  { width: 1024, height: 768 },
  { width: 1920, height: 1080 },
];

const shown = (page, key) => page.locator(`.slide [data-cell="${key}"]`);

/** What is wrong with the slide on the screen, if anything. */
const flaws = (page) =>
  page.evaluate(() => {
    const found = [];
    const root = document.documentElement;
    if (root.scrollWidth > innerWidth || root.scrollHeight > innerHeight) found.push("the page scrolls");
    for (const part of document.querySelectorAll(".projector, .slide, .matter, .working, .drawing")) {
      const spills = part.scrollWidth > part.clientWidth + 1 || part.scrollHeight > part.clientHeight + 1;
      // A flow on its way from another loop starts outside the table.
      if (spills && !part.querySelector(".arriving")) found.push(`${part.className} overflows`);
    }
    for (const part of document.querySelectorAll(".slide :is(table, .lines, svg), .worked math, .projector-bar button")) {
      const { left, top, right, bottom } = part.getBoundingClientRect();
      if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight) found.push(`${part.tagName} is off the screen`);
    }
    const figures = document.querySelectorAll(".matter :is(.value, .veiled, s, tbody th), .working > div > .math, .chip");
    const smallest = Math.min(...[...figures].map((figure) => parseFloat(getComputedStyle(figure).fontSize)));
    if (smallest < innerHeight / 32) found.push(`figures of ${smallest} px`);
    return found.map((flaw) => `${location.hash}: ${flaw}`);
  });

for (const viewport of SCREENS) {
  for (const language of ["ar", "en"]) {
    test(`PageDown goes through a whole pass at ${viewport.width} px in ${language}`, async ({ app, page }) => {
      await page.setViewportSize(viewport);
      await app.open("lecture/hardy-cross?present=cell", { language });
      const revealed = [];
      while (!page.url().includes("pass=2")) {
        await expect(page.locator(".slide .map")).toBeVisible();
        expect(await flaws(page)).toEqual([]);
        const [table, drawing] = [await page.locator(".slide table").boundingBox(), await page.locator(".slide .map").boundingBox()];
        expect(Math.max(drawing.x - table.x - table.width, table.x - drawing.x - drawing.width)).toBeGreaterThanOrEqual(0);
        revealed.push(...(await page.locator(".slide .selected").evaluateAll((cells) => cells.map((cell) => [cell.dataset.cell, cell.textContent]))));
        const before = page.url();
        await page.keyboard.press("PageDown");
        await expect(page).not.toHaveURL(before);
      }
      const columns = revealed.map(([key]) => key.split("@")[0]).filter((name, at, all) => name !== all[at - 1]);
      const loop = ["opening-flow", "slope", "loss", "loss-ratio", "loss-sum", "ratio-sum", "correction", "corrected-flow"];
      expect(columns).toEqual([...loop, ...loop, ...loop]);
      expect(revealed).toHaveLength(3 * (5 * 4 + 3));
      expect(revealed.filter(([key]) => key.startsWith("correction@")).map(([, value]) => value)).toEqual(["15.03", "10.99", "4.59"]);

      await page.keyboard.press("PageUp");
      await expect(shown(page, "corrected-flow@1/3/3")).toBeVisible();
      await page.keyboard.press("PageUp");
      await expect(shown(page, "corrected-flow@1/3/3")).toHaveCount(0);
    });
  }

  for (const [example, language] of [["lecture", "ar"], ["tank", "en"], ["omdurman", "fr"]]) {
    test(`every slide of ${example} fits ${viewport.width} px in ${language}`, async ({ app, page }) => {
      await page.setViewportSize(viewport);
      await app.open(`${example}?present=table`, { language });
      const found = [];
      let slides = 0;
      for (let before = ""; before !== page.url(); slides += 1) {
        await page.keyboard.press("End");
        found.push(...(await flaws(page)));
        before = await page.evaluate(() => location.href);
        await page.keyboard.press("PageDown");
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
      expect(found).toEqual([]);
      expect(slides).toBeGreaterThan(15);
      expect(page.url()).toContain(example === "tank" ? "/tank-design" : "/day");
    });
  }
}

test("the 24 hours are split over slides, and none is lost", async ({ app, page }) => {
  await page.setViewportSize(SCREENS[0]);
  await app.open("tank/tank-volume?present=table");
  const parts = [];
  for (let slide = 0; slide < 8; slide += 1) {
    parts.push(await page.locator('.slide [data-table="storage"] tbody th').allTextContents());
    await page.keyboard.press("Shift+ArrowRight");
    await expect(page).toHaveURL(new RegExp(`slide=${slide + 2}`));
  }
  expect(parts.filter((rows) => rows.length).length).toBeGreaterThan(1);
  expect(parts.flat()).toEqual([...Array.from({ length: 24 }, (_, hour) => `${hour}–${hour + 1}`), "Σ"]);
});

test("a shared pipe moves to the next loop with its sign changed", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?present=cell&slide=2");
  await page.keyboard.press("Space");
  await expect(page.locator(".carry .chip")).toHaveText(["Loop I−84.97", "Loop II+84.97"]);
  await expect(page.locator(".arriving")).toHaveAttribute("data-from", "−84.97");
  await expect(shown(page, "opening-flow@1/2/4")).toHaveText("84.97");
});

test("asking the class keeps Δ and V₁ back for one press", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?present=table");
  await page.getByRole("button", { name: "Ask the class" }).click();
  await page.keyboard.press("Space");
  await expect(page.locator(".worked")).toContainText("?");
  await expect(shown(page, "loss-sum@1/1")).toBeVisible();
  expect(await page.locator(".projector").innerText()).not.toContain("15.03");
  await page.keyboard.press("Space");
  await expect(shown(page, "correction@1/1")).toHaveText("15.03");
  await expect(page.locator(".slide .map")).toContainText("15.03");

  await app.open("tank/tank-volume?present=table&ask=on");
  for (let press = 0; press < 30 && !(await page.locator(".asked").count()); press += 1) await page.keyboard.press("PageDown");
  await expect(page.locator(".asked")).toBeVisible();
  await expect(shown(page, "balancing-percent")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(shown(page, "balancing-percent")).toBeVisible();
});

test("the keys work on an Arabic layout", async ({ app, page }) => {
  const type = (key, code) =>
    page.evaluate((init) => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true })), { key, code });
  await app.open("lecture/hardy-cross", { language: "ar" });
  await page.locator("table input.number").first().focus();
  await type("ح", "KeyP");
  await expect(page.locator(".projector")).toHaveCount(0);
  await page.locator("main").focus();
  await type("ح", "KeyP");
  await expect(page.locator(".projector")).toBeFocused();
  await type("لا", "KeyB");
  await expect(page.locator(".blanked")).toHaveCSS("background-color", "rgb(0, 0, 0)");
  await type("لا", "KeyB");
  await expect(page.locator(".blanked")).toHaveCount(0);
  await type("؟", "Slash");
  await expect(page.locator(".keys")).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await type("ش", "KeyA");
  await expect(page).toHaveURL(/ask=on/);
  await page.keyboard.press("Escape");
  await expect(page.locator(".projector")).toHaveCount(0);
  await expect(page.locator("main h1")).toBeVisible();
});

test("a tap fills the screen, and leaving the full screen ends the show", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?pass=2&loop=3");
  await page.getByRole("button", { name: "Projector" }).click();
  await expect(page.locator(".projector h1")).toHaveText("Loop III · pass 2");
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await page.evaluate(() => document.exitFullscreen());
  await expect(page.locator(".projector")).toHaveCount(0);
});

test("a changed input and a reload both keep the place", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?present=column&slide=2&shown=19");
  await expect(shown(page, "correction@1/2")).toHaveText("10.99");
  await page.keyboard.press("i");
  await page.locator('.inputs [data-cell="assumed-flow@free/6"] input').fill("140");
  await expect(shown(page, "opening-flow@1/2/6")).toHaveText("−140.00");
  await expect(shown(page, "correction@1/2")).not.toHaveText("10.99");
  await app.reload();
  await expect(shown(page, "correction@1/2")).toHaveClass(/selected/);
  await expect(shown(page, "opening-flow@1/2/6")).toHaveText("−140.00");
  await expect(shown(page, "corrected-flow@1/2/4")).toHaveCount(0);
});

test("the slides and their panels are accessible, in the dark theme too", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?present=cell&slide=2&shown=10", { language: "ar", theme: "dark" });
  await expect(page.locator(".projector")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  for (const key of ["i", "?"]) {
    await page.keyboard.press(key);
    await expect(page.locator(".panel")).toBeVisible();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
});

test("two presses before the page is drawn again cross between passes and back", async ({ app, page }) => {
  await app.open("lecture/hardy-cross?present=cell&slide=99&shown=99");
  await expect(shown(page, "corrected-flow@1/3/3")).toBeVisible();
  await page.evaluate(() => ["PageDown", "PageUp"].forEach((key) => dispatchEvent(new KeyboardEvent("keydown", { key }))));
  await expect(page).toHaveURL(/hardy-cross.*pass=1/);
  await expect(shown(page, "corrected-flow@1/3/3")).toBeVisible();
});
