// Work that could vanish: asking the browser to keep it, the backup file, and the word to Safari's users.

import { expect, test } from "../support/app.js";
import { downloaded, press, startFrom } from "../support/editor.js";
import { field } from "../support/lesson.js";

async function restore(page, buffer) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Restore a backup")]);
  await chooser.setFiles({ name: "backup.json", mimeType: "application/json", buffer });
}

test("the browser is asked to keep the storage once there is work in it", async ({ app, page }) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => Boolean((window.asked = (window.asked ?? 0) + 1))));
  await app.open("lecture/diameters");
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  for (const bore of ["350", "400"]) await field(page, "diameter@1").fill(bore);
  expect(await page.evaluate(() => window.asked)).toBe(1);
});

test("a backup brings back projects, changed examples and practice, and writes over nothing", async ({ app, page }) => {
  await app.open("lecture/diameters");
  await field(page, "diameter@1").fill("450");
  await page.locator('[data-table="diameters"] .practise').click();
  await page.locator('input[name="velocity@1"]').fill("0.49");
  await startFrom(app, page, "One loop");
  await page.getByRole("link", { name: "My projects" }).click();
  const { name, buffer } = await downloaded(page, page.getByRole("button", { name: "Save a backup" }));
  expect(name).toMatch(/^sabil-backup-\d{4}-\d\d-\d\d\.json$/);

  await page.evaluate(() => localStorage.clear());
  await app.reload();
  await startFrom(app, page, "Two loops");
  await page.getByRole("link", { name: "My projects" }).click();
  await restore(page, buffer);
  await expect(page.locator(".backup")).toContainText("Projects restored: 2. Already here: 0.");
  await expect(page.locator(".projects li")).toHaveCount(2);
  await restore(page, buffer);
  await expect(page.locator(".backup")).toContainText("Projects restored: 0. Already here: 2.");
  await restore(page, buffer.subarray(0, 200));
  await expect(page.getByRole("alert")).toContainText("damaged");

  await app.open("lecture/diameters");
  await app.reload();
  await expect(field(page, "diameter@1")).toHaveValue("450");
  await page.locator('[data-table="diameters"] .practise').click();
  await expect(page.locator('input[name="velocity@1"]')).toHaveValue("0.49");
});

test.describe("on an iPhone", () => {
  test.use({ userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X) AppleWebKit/605.1.15 Version/17.0 Mobile/15E148 Safari/604.1" });

  test("the home page says to install the site", async ({ app, page }) => {
    await app.open();
    await expect(page.locator(".install")).toContainText("Add to Home Screen");
  });
});

test("other browsers are not told to", async ({ app, page }) => {
  await app.open();
  await expect(page.locator(".hero")).toBeVisible();
  await expect(page.locator(".install")).toHaveCount(0);
});
