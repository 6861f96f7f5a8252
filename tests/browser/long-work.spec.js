// Long work runs in a worker, with progress and Cancel, from the site and from a file.

import { readFileSync } from "node:fs";
import { expect, test } from "../support/app.js";
import { chooseFile, downloaded, gridFile, press } from "../support/editor.js";
import { cell, field } from "../support/lesson.js";

const table = (name) => readFileSync(new URL(`../fixtures/tables/${name}`, import.meta.url));

/** Keeps the jobs from their workers until `release`, so that a test sees the page while it waits. */
async function holdJobs(page) {
  await page.evaluate(() => {
    const [send, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => send.apply(this, message));
    };
    window.releaseJobs = () => {
      Worker.prototype.postMessage = send;
      held.forEach((job) => job());
    };
  });
  return () => page.evaluate(() => window.releaseJobs());
}

async function openTable(page, name, content = table(name)) {
  await chooseFile(page, name, content);
  await expect(page.locator(".opening figcaption")).toContainText(/7.*9/);
}

test("sizing shows its best so far, and can be stopped with it", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await app.open("ouargla/diameters");
  // So that the search cannot end before the click.
  await page.evaluate(() => {
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, "onmessage");
    Object.defineProperty(Worker.prototype, "onmessage", {
      set(listen) {
        set.call(this, (message) => "answer" in message.data || listen(message));
      },
    });
  });
  await press(page, "Find sizes");
  await expect(page.locator(".best-so-far")).toContainText(/The best so far costs \W*\d,\d{3},\d{3}/);
  await expect(page.getByRole("button", { name: "Stop and keep it" })).toBeInViewport({ ratio: 1 });
  await press(page, "Stop and keep it");
  await expect(page.getByText("You stopped the search")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  const cost = await cell(page, "sized-cost").textContent();
  await press(page, "Use these sizes");
  await expect(page.getByText("are now in the table above")).toBeVisible();
  expect(page.workers()).toEqual([]);
  await press(page, "Find sizes");
  await press(page, "Stop and keep it");
  await expect(cell(page, "present-cost")).toHaveText(cost);
});

for (const from of ["site", "file"]) {
  test(`sizing can be cancelled and run again, and the page answers meanwhile, from the ${from}`, async ({ app, page }) => {
    await app.open("ouargla/diameters", { from });
    const release = await holdJobs(page);
    await press(page, "Find sizes");
    await expect(page.getByRole("progressbar")).toBeVisible();
    await expect.poll(() => page.workers().length).toBe(1);
    await cell(page, "velocity@R-1").click();
    await expect(page.locator(".explanation")).toBeVisible();
    await page.keyboard.press("Escape");
    await press(page, "Cancel");
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    await expect.poll(() => page.workers().length).toBe(0);

    await release();
    await press(page, "Find sizes");
    await expect(cell(page, "sized-cost")).toHaveText("1,995,441", { timeout: 60_000 });
    await expect(page.getByRole("button", { name: "Hide the result" })).toBeFocused();
    await expect.poll(() => page.workers().length).toBe(0);
  });

  test(`workbooks of three kinds open, and one is written, from the ${from}`, async ({ app, page }) => {
    await app.open("editor", { from });
    for (const name of ["workbook.xlsx", "workbook.xls", "workbook.ods"]) {
      await openTable(page, name);
      await press(page, "Cancel");
    }
    await page.evaluate(() => (location.hash = "#/teacher?project=lecture&tab=workbook"));
    const { name, buffer } = await downloaded(page, page.locator(".offer .primary"));
    expect([name, buffer.toString("latin1", 0, 2)]).toEqual(["lecture.xlsx", "PK"]);
  });
}

test("the workbook module loads on first use, and a failure to load it can be tried again", async ({ app, page }) => {
  const loaded = [];
  page.on("request", (request) => request.url().includes("workbooks-") && loaded.push(request.url()));
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await app.open("editor");
  await openTable(page, "english.csv");
  await press(page, "Cancel");
  expect(loaded).toEqual([]);

  await page.route("**/workbooks-*", (route) => route.abort(), { times: 1 });
  await chooseFile(page, "workbook.ods", table("workbook.ods"));
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  await press(page, "Cancel");
  await openTable(page, "workbook.ods");
});

test("a workbook opens offline, though none was opened before", async ({ app, page }) => {
  await app.open("editor");
  await app.goOffline();
  await app.reload();
  await openTable(page, "workbook.xls");
});

test("a locked or damaged workbook is named, and the next file opens", async ({ app, page }) => {
  await app.open("editor");
  for (const [content, cause] of [
    [table("locked.xlsx"), "has a password"],
    [table("workbook.xls").subarray(0, 3000), "damaged"],
  ]) {
    await chooseFile(page, "town.xls", content);
    await expect(page.getByRole("alert")).toContainText(cause);
    await press(page, "Cancel");
  }
  await openTable(page, "workbook.xls");
});

test("cancelling a file that is being read ends its worker", async ({ app, page }) => {
  await app.open("editor");
  await holdJobs(page);
  await chooseFile(page, "grid.inp", gridFile(10));
  await expect.poll(() => page.workers().length).toBe(1);
  await press(page, "Cancel");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(page.locator(".start")).toBeVisible();
});

test("a large network is solved in the worker, and an edit keeps its field", async ({ app, page }) => {
  await app.open("editor");
  await chooseFile(page, "grid.inp", gridFile(45));
  await page.locator(".opening .primary").click();
  let release = await holdJobs(page);
  await page.getByRole("link", { name: "Solve step by step" }).click();
  await expect(page.getByRole("progressbar", { name: "Solving the network" })).toBeVisible();
  await press(page, "Cancel");
  await expect(page.locator("h1")).toHaveText("The network is not solved");
  await release();
  await press(page, "Solve it now");
  await expect(cell(page, "pressure@given/J0")).toHaveText("50.00");

  release = await holdJobs(page);
  const level = field(page, "level@given/J0");
  await level.fill("");
  await level.pressSequentially("12.5");
  await expect(page.getByRole("status").filter({ hasText: "from before your change" })).toBeVisible();
  await release();
  await expect(cell(page, "pressure@given/J0")).toHaveText("37.50");
  await expect(level).toBeFocused();
  await expect(level).toHaveValue("12.5");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});
