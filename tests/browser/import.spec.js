import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { inProject } from "../../scripts/site/project.js";
import { expect, test } from "../support/app.js";
import { cell } from "../support/lesson.js";
import { chooseFile, downloaded, field, gridFile, label, pipes, press, startFrom, stored } from "../support/editor.js";

const fixture = (path) => readFileSync(inProject(`tests/fixtures/${path}`));
const drop = (page, ...names) =>
  page.locator("input[type=file]").setInputFiles(names.map((name) => inProject(`tests/fixtures/faults/${name}`)));
const accept = (page) => press(page, "Open as a new project");

for (const name of ["workbook.xlsx", "french-1252.csv", "arabic-side-by-side-utf16.txt"]) {
  test(`${name} is known by its content, previewed and opened`, async ({ app, page }) => {
    await app.open("editor");
    await chooseFile(page, "network.inp", fixture(`tables/${name}`));
    await expect(page.getByRole("table")).toHaveCount(2);
    await expect(page.locator(".found option:checked", { hasText: "Ground level" })).toHaveCount(1);
    await accept(page);
    await expect(page.getByText("ready to solve")).toBeVisible();
  });
}

test("the encoding can be corrected, also after a refusal", async ({ app, page }) => {
  await app.open("editor");
  await chooseFile(page, "a.csv", fixture("tables/arabic-1256.csv"));
  const encoding = page.getByLabel("Encoding");
  await expect(encoding.locator(":checked")).toContainText("Windows-1256");
  await encoding.selectOption({ label: "UTF-8" });
  await expect(page.getByRole("alert")).toContainText("choose another encoding");
  await encoding.selectOption({ index: 1 });
  await accept(page);
  await expect(pipes(page).first()).toBeAttached();
});

test("an error gives the line and the cause, and changes nothing", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  await page.getByRole("link", { name: "My projects" }).click();
  const everything = () => page.evaluate(() => ({ ...localStorage }));
  const before = await everything();
  for (const [content, cause] of [
    ["[JUNCTIONS]\nA 1\n[PIPES]\n1 A Z 100 100 100", /4.*Z/],
    ["from,to,length\nA,B,100\nB,C,-5", /3.*above zero/],
    ['{"format": "sabil-project",\n"version": }', /line .?2/],
  ]) {
    await chooseFile(page, "file", content);
    await expect(page.getByRole("alert")).toContainText(cause);
    await press(page, "Cancel");
  }
  expect(await everything()).toEqual(before);
});

test("an EPANET file shows its warnings, and is saved with the same heads", async ({ app, page }) => {
  await app.open("editor");
  const original = fixture("inp/every-feature.inp").toString();
  await chooseFile(page, "model.csv", original.replace("[JUNCTIONS]", "[RULES]\nRULE 1\n[JUNCTIONS]"));
  await expect(page.getByRole("status")).toContainText(/first instant.*Rule 1 has no THEN/);
  await accept(page);
  const saved = await downloaded(page, page.getByRole("button", { name: "EPANET file", exact: true }));
  const solve = (text) => page.evaluate((text) => window.sabil.solveInp(text).nodes, text);
  const [before, after] = [await solve(original), await solve(saved.buffer.toString())];
  for (const [id, { head }] of Object.entries(before)) expect(after[id].head, id).toBeCloseTo(head, 2);
  await page.getByRole("link", { name: "Solve step by step" }).click();
  await expect(page.locator("h1")).toHaveText("Pressures");
});

test("a large file shows progress, and its table only the rows in view", async ({ app, page }) => {
  await app.open("editor");
  await page.evaluate(() => {
    window.shares = new Set();
    const note = () => window.shares.add(document.querySelector("progress")?.value);
    setInterval(note, 0);
  });
  await chooseFile(page, "grid.inp", gridFile(100));
  await accept(page);
  expect(await page.evaluate(() => [...window.shares].some((share) => share > 0))).toBe(true);
  await press(page, "Pipes");
  await expect(page.getByRole("table")).toHaveAttribute("aria-rowcount", "19802");
  await page.locator(".parts .table-frame").evaluate((frame) => (frame.scrollTop = frame.scrollHeight));
  await expect(field(page, label("Length, pipe a9998"))).toBeInViewport();
  expect(await page.getByRole("row").count()).toBeLessThan(30);
  expect((await stored(page)).network.nodes).toHaveLength(10001);
});

test("files past the limits are refused", async ({ app, page }) => {
  await app.open("editor");
  await page.locator(".start").evaluate((start) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(51 << 20)], "huge.inp"));
    start.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(page.getByRole("alert")).toContainText(/50.? MB/);
  await press(page, "Cancel");
  await chooseFile(page, "many.inp", gridFile(317));
  await expect(page.getByRole("alert")).toContainText("200,000", { timeout: 60_000 });
});

test("a table in an unknown language is assigned in the preview, with its units and its tank", async ({ app, page }) => {
  await app.open("editor");
  await chooseFile(page, "şebeke.csv", "Başlangıç;Bitiş;Uzunluk (km);Çap\nA;D;1,2;20\nA;B;0,5;15");
  await expect(page.getByRole("alert")).toContainText("Choose below");
  for (const [heading, meaning] of [["Başlangıç", "From"], ["Bitiş", "To"], ["Uzunluk", "Length"], ["Çap", "Diameter"]]) {
    await page.getByLabel(`Meaning of “${heading}`).selectOption({ label: meaning });
  }
  await expect(page.locator(".doubts")).toContainText("“Çap” gives no unit");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByLabel("Unit of “Çap”").selectOption({ label: "cm" });
  await page.getByLabel("The tank is at node").selectOption({ label: "D" });
  await expect(page.locator(".doubts")).toHaveCount(0);
  await accept(page);
  await expect(pipes(page)).toHaveCount(2);
  const { network } = await stored(page);
  expect(network.pipes.map((pipe) => [pipe.length_m, pipe.diameter_mm])).toEqual([[1200, 200], [500, 150]]);
  expect(network.nodes.filter((node) => node.source).map((node) => node.id)).toEqual(["D"]);
});

test("several files open as one network, whose cells show their numbers whole", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await app.open("editor");
  await drop(page, "drop-together-pipes.csv", "drop-together-nodes.csv");
  await accept(page);
  await expect(pipes(page)).toHaveCount(4);
  const cut = await page.locator(".parts input.figures").evaluateAll((cells) => cells.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.value));
  expect(cut).toEqual([]);
  await expect(field(page, label("Ground level, node Market"))).toHaveValue("1050.25");
});

test("a file of use opens as a tank, in the unit that is chosen", async ({ app, page }) => {
  await app.open("editor");
  await drop(page, "hourly-uneven-periods.txt");
  await expect(page.locator(".doubts")).toContainText("could be shares, volumes or rates");
  await page.getByLabel("Unit of “B”").selectOption({ label: "L/s" });
  await accept(page);
  await expect(cell(page, "balancing-volume")).toHaveText("2457.00");
  await expect(page.getByText("The problem asks for no reserve")).toBeVisible();
});
