import { expect, test } from "../support/app.js";
import { cell, field, walk } from "../support/lesson.js";

for (const language of ["ar", "en"]) {
  test(`Omdurman is walked in ${language}`, async ({ app, page }) => {
    await app.open("omdurman/population", { language });
    await walk(page, "omdurman", {
      population: { "design-population": "19,548" },
      "peak-flow": { supply: "16.40", kuichling: "14,069" },
      distribution: { "assumed-flow@FD": "12.30" },
      diameters: { "needed-bore@main-2": "162" },
      "hardy-cross": { "correction@1/1": "2.18", "correction@1/2": "2.47" },
      pressures: { "pressure@given/D": "26.45" },
      cost: { "total-cost": "1,951,217.63" },
    });
    await field(page, "price@item-20").fill("2984.5");
    await expect(cell(page, "total-cost")).toHaveText("1,952,287.63");
  });

  test(`Ouargla is walked in ${language}`, async ({ app, page }) => {
    await app.open("ouargla/population", { language });
    await walk(page, "ouargla", {
      population: { "design-population": "12,072" },
      "peak-flow": { "design-flow": "271.35" },
      distribution: { "specific-flow": "0.021931", "demand@17": "7.36" },
      diameters: { "velocity@R-1": "1.12" },
      "hardy-cross": { "balanced-flow@final/1": "121.66" },
      pressures: { "velocity@1": "0.80" },
      "tank-volume": { "total-volume": "674" },
      "tank-design": { "total-head": "16.53" },
      cost: { "pipe-quantity@66": "1121.5" },
    });
  });
}

test("a printed value stands beside the exact one until an edit outdates it", async ({ app, page }) => {
  await app.open("omdurman/pressures");
  await expect(page.getByText("[24.457]")).toBeVisible();
  await field(page, "water-height@O").fill("35");
  await expect(page.locator(".printed")).toHaveCount(0);
});

test("the flow that Ouargla meant shows its pipes far too large, and sizing mends them", async ({ app, page }) => {
  await app.open("ouargla/peak-flow");
  await page.getByRole("button", { name: "As meant" }).click();
  await expect(cell(page, "design-flow")).toHaveText("65.12");
  await page.getByRole("link", { name: "Diameters" }).click();
  await expect(cell(page, "velocity@R-1")).toHaveText("0.27");
  await page.getByRole("button", { name: "Find sizes" }).click();
  const cost = await cell(page, "sized-cost").textContent();
  await page.getByRole("button", { name: "Use these sizes" }).click();
  await page.getByRole("button", { name: "Find sizes" }).click();
  await expect(cell(page, "present-cost")).toHaveText(cost);
});

test("the lecture's tower stays as it is when the sizes that were found are used", async ({ app, page }) => {
  await app.open("lecture/diameters?sizing=1");
  await expect(page.getByText("the balanced flows take their place")).toBeVisible({ timeout: 30_000 });
  await page.getByRole("button", { name: "Use these sizes" }).click();
  await page.getByRole("link", { name: "Tank height" }).click();
  await expect(cell(page, "tower")).toHaveText("28");
});

test("a fire and a closed pipe lower the pressure", async ({ app, page }) => {
  await app.open("lecture/pressures");
  await expect(cell(page, "lowest-pressure@G")).toHaveText("27.90");
  await page.getByRole("button", { name: "Fire" }).click();
  await expect(cell(page, "pressure@fire/G")).toHaveText(/^26\./);
  await page.getByRole("button", { name: "One pipe closed" }).click();
  await page.getByLabel("Closed pipe").selectOption({ label: "8" });
  await expect(page.getByRole("alert").first()).toContainText("under 26 m at these nodes: F, G.");
});

test("a long table draws only the rows in view", async ({ app, page }) => {
  await app.open("ouargla/diameters");
  const frame = page.locator('[data-table="diameters"] .table-frame');
  await expect(cell(page, "velocity@95")).toHaveCount(0);
  await frame.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(cell(page, "velocity@95")).toHaveText("0.34");
});
