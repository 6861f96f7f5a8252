// A cell as a calculator, slips in the student's own numbers, and "Check my homework".

import { expect, test } from "../support/app.js";
import { blank } from "../support/assignment.js";
import { HOMEWORK, solve } from "../support/homework.js";

async function practise(app, page, options) {
  await app.open("lecture/hardy-cross", options);
  await page.locator('[data-table="loop-1/1"] .practise').click();
}

async function paste(page, text) {
  await page.locator(".pasting").evaluate((details) => (details.open = true));
  await page.locator("[name=working]").fill(text);
  await page.locator(".pasting .read").click();
}

test("a cell works out a calculation, shows its value and is marked by it", async ({ app, page }) => {
  await practise(app, page);
  const typed = { "loss@1/1/1": "-800×3.75÷1000 m", "loss@1/1/2": "=−٧٠٠×١٠^-٢", "loss@1/1/3": "(1.28", "loss@1/1/4": "-4.06" };
  for (const [key, text] of Object.entries(typed)) await blank(page, key).fill(text);
  await expect(page.locator(".blank .result")).toHaveText(["−3", "−7"]);
  await blank(page, "loss@1/1/3").focus();
  await expect(page.locator(".at-hand .display")).toHaveText("The brackets do not match.");
  await blank(page, "loss@1/1/3").fill("(1.28)");
  await expect(page.locator(".at-hand .display b")).toHaveText("1.28");
  await blank(page, "loss-sum@1/1").fill("-3+1.28-4.06");
  await page.locator(".check").click();
  await expect(page.locator(".blank.right")).toHaveCount(4);
  await expect(page.locator(".mistake")).toHaveText(/A term left out. Your sum leaves out pipe\s2 \(−7\)./);
});

test("h/Q with Q in m³/s earns full marks, with a remark", async ({ app, page }) => {
  await practise(app, page);
  for (const [row, text] of ["38.4", "334.4", "11.8", "40.6"].entries()) await blank(page, `loss-ratio@1/1/${row + 1}`).fill(text);
  await blank(page, "ratio-sum@1/1").fill("425.2");
  await blank(page, "correction@1/1").fill("15.03");
  await page.locator(".check").click();
  await expect(page.locator(".blank.right")).toHaveCount(6);
  await expect(page.locator(".habit")).toContainText("You used m³/s where the table uses L/s");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  /** Digits come from the number pad, and all else from Sabil's keys. */
  async function tapIn(page, text) {
    for (const sign of text) {
      if (/[\d.]/.test(sign)) await page.keyboard.type(sign);
      else await page.locator(".operators button", { hasText: sign }).tap();
    }
  }

  test("the keys type the operators and leave the cursor in the cell", async ({ app, page }) => {
    await practise(app, page, { language: "ar" });
    await blank(page, "loss@1/1/3").tap();
    await tapIn(page, "(700+100)×√2.56÷10^3");
    await expect(blank(page, "loss@1/1/3")).toBeFocused();
    await expect(blank(page, "loss@1/1/3")).toHaveValue("(700+100)×√2.56÷10^3");
    await expect(page.locator(".at-hand .display b")).toHaveText("1.28");
    await expect(page.locator(".operators")).toBeInViewport({ ratio: 1 });
  });

  test("the guide's question has them too", async ({ app, page }) => {
    await app.open("lecture/guide?chapter=population");
    while (!(await page.locator("#guide-answer").count())) await page.locator(".guide [rel=next]").click();
    await page.locator("#guide-answer").tap();
    await tapIn(page, "6×7");
    await expect(page.locator(".question .display b")).toHaveText("42");
  });
});

test("a pasted working from the student's own first guess is followed to its first wrong cell", async ({ app, page }) => {
  await app.open("editor");
  await solve(page, HOMEWORK.twoInflows);
  await page.evaluate(() => (location.hash = "#/my-1/hardy-cross"));
  await page.locator(".to-homework").click();
  await paste(page, "Dear teacher");
  await expect(page.getByRole("alert")).toContainText("found no table");
  // The last sum should be 197.8.
  await paste(page, `Pipe Q h 2h/Q Δ
    AB 20 800 80 0.385\nBD 30 900 60\nDA -30 -1800 120\nΣ -100 260
    BC 40 6400 320 -3.093\nCD -35 -3675 210\nDB -30 -900 60\nΣ 1825 590
    AB 20.385 831.1 81.54 -3.438\nBD 33.478 1120.8 66.96\nDA -29.615 -1754.1 118.46\nΣ 917.8 266.96`);
  await expect(page.locator(".conclusion")).toContainText("the project now starts from them too");
  await expect(page.locator(".marks")).toContainText(/first wrong cell is “[^”]*loop I, pass 2”, where you have 917.8/);
  await expect(page.locator(".mistake")).toHaveAttribute("data-mistake", "digits-swapped");
  await expect(page.locator(".conclusion")).toContainText("not near enough");

  // With n = 1.85.
  await paste(page, "0.416 -3.344");
  await page.getByRole("button", { name: "Follow my working" }).click();
  await expect(page.locator(".method summary").first()).toContainText("1.85");

  await page.locator(".method").evaluate((details) => (details.open = true));
  await page.getByLabel("Divisor").selectOption({ label: "2" });
  await paste(page, "0.385 -3.093\n-0.741 0.043");
  await app.reload();
  await expect(page.locator('[data-table="corrections"] .blank.right')).toHaveCount(4);
  await expect(page.locator(".conclusion .tone-good")).toContainText("Your final flows are near enough.");
});
