import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "../support/app.js";

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()), download };
}

/** The lecture, with markup for a node's name and a formula for a pipe's. */
async function openOddNames(app, page, route, options) {
  const file = readFileSync("static/examples/lecture.json", "utf8").replaceAll('"G"', '"<b>&"').replaceAll('"9"', '"=1+1"');
  await page.addInitScript((text) => location.protocol === "about:" || localStorage.setItem("sabil.project.my-1", text), file);
  await app.open(route, options);
}

test("a table is copied and saved, and a name stays text", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openOddNames(app, page, "my-1/hardy-cross");
  const table = page.locator('[data-table="loop-1/3"]');
  await table.getByRole("button", { name: "Copy the table" }).click();
  await expect(table.getByText("Copied.")).toBeAttached();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("8\t800\t300\t100.00\t5.80\t4.64\t");
  const { name, bytes } = await saved(page, table.getByRole("button", { name: /CSV/ }));
  expect(name).toBe("my-1-loop-1-3.csv");
  expect(bytes.toString()).toMatch(/^\ufeffPipe,L \(m\),[^]*\r\n'=1\+1,1700,150,-14.53,/);
});

test("a table is copied where the browser has no clipboard service", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    addEventListener("copy", (event) => (window.copied = event.target.value));
  });
  await app.open("lecture/hardy-cross", { language: "fr" });
  await page.locator('[data-table="loop-1/1"] .export').first().click();
  await expect.poll(() => page.evaluate(() => window.copied)).toContain("1\t800\t300\t-78,20\t");
});

for (const [figure, words] of [["network", "<b>&"], ["convergence", "Loop III"]]) {
  test(`the ${figure} drawing is saved in light colours that need no style sheet`, async ({ app, page }) => {
    await openOddNames(app, page, "my-1/hardy-cross", { theme: "dark" });
    const drawing = page.locator(`[data-figure="${figure}"]`);
    const svg = (await saved(page, drawing.getByRole("button", { name: /SVG/ }))).bytes.toString();
    expect(svg).not.toMatch(/var\(|color\(|rgb\(230, 238, 240\)/);
    const texts = await page.evaluate(
      (text) => [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("text, parsererror")].map((part) => part.textContent),
      svg,
    );
    expect(texts).toContain(words);
    await expect(page.locator("html")).toHaveAttribute("data-dark");

    const png = (await saved(page, drawing.getByRole("button", { name: /PNG/ }))).bytes;
    expect(png.subarray(1, 4).toString()).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(900);
    expect(png.length).toBeGreaterThan(20_000);
  });
}

test("the workbook opens in LibreOffice with the lecture's corrections", async ({ app, page }, info) => {
  await app.open("teacher?project=lecture&tab=workbook", { language: "ar" });
  const { name, download } = await saved(page, page.locator(".offer button"));
  await download.saveAs(info.outputPath(name));
  const profile = `-env:UserInstallation=${pathToFileURL(info.outputPath("profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", name], { cwd: info.outputPath() });
  const csv = readFileSync(info.outputPath("lecture.csv"), "utf8");
  expect(csv).toContain("الحلقة I · التقريب 1");
  expect(csv).toMatch(/,15[.,]03,[^]*,10[.,]99,/);
  expect(csv).not.toContain("#");
});
