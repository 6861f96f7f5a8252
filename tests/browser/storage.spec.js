import { openApp } from "../../scripts/site/browsers.js";
import { expect, test } from "../support/app.js";
import { downloaded, enter, field, label, pipes, press, startFrom, stored } from "../support/editor.js";

const KEY = "sabil.project.my-1";
const demand = (page) => field(page, label("Demand, node B"));
const raw = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const demandIn = (project) => project.network.nodes[1].demand_lps;

async function myWork(page) {
  const { buffer } = await downloaded(page, page.getByRole("button", { name: "Download my work" }));
  return JSON.parse(buffer).project;
}

const fillStorage = (page) =>
  page.evaluate(() => {
    for (let size = 1 << 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });

async function secondTab(app, page) {
  const other = await page.context().newPage();
  await openApp(other, app.url, "editor?project=my-1", { language: "en" });
  return other;
}

test("full storage keeps what it had, offers the work, and saves again once there is room", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  const before = await raw(page);
  await fillStorage(page);
  await enter(page.getByLabel("Project name"), "A name too long for the room that is left ".repeat(3));
  await enter(demand(page), "25");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(await raw(page)).toBe(before);
  expect(demandIn(await myWork(page))).toBe(25);
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await enter(demand(page), "26");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(demandIn(await stored(page))).toBe(26);
});

test("with no storage the work lasts for the visit, and can be downloaded", async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await startFrom(app, page, "One loop");
  await enter(demand(page), "25");
  await expect(page.getByRole("alert")).toContainText("does not let Sabil save");
  await page.getByRole("link", { name: "My projects" }).click();
  await expect(page.locator(".projects")).toContainText("Not saved");
  await page.getByRole("link", { name: "Open" }).click();
  await expect(demand(page)).toHaveValue("25");
  expect(demandIn(await myWork(page))).toBe(25);
});

test("an unreadable project is kept, and offered as it is, until it is discarded", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  const damaged = (await raw(page)).slice(0, 200);
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, damaged]);
  await app.open("editor");
  await expect(page.locator(".projects")).toContainText("cannot be read");
  await page.getByRole("link", { name: "Open" }).click();
  await press(page, "Add a network");
  await expect(page.getByRole("alert")).toContainText("cannot be read");
  const { buffer } = await downloaded(page, page.getByRole("button", { name: "Download the saved copy" }));
  expect([buffer.toString(), await raw(page)]).toEqual([damaged, damaged]);
  await press(page, "Discard the saved copy");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await stored(page)).network.nodes).toEqual([]);
});

test("a tab with nothing unsaved takes in the other's change, and says so", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  const other = await secondTab(app, page);
  await enter(demand(other), "25");
  await expect(page.getByRole("alert")).toContainText("changed in another tab");
  await expect(demand(page)).toHaveValue("25");
});

for (const [choice, kept] of [["Keep this tab's version", 30], ["Take the other tab's version", 25]]) {
  test(`a tab that missed the other's change does not overwrite it: ${choice}`, async ({ app, page }) => {
    // A tab that the phone has put to sleep hears of no change.
    await page.addInitScript(() => addEventListener("storage", (event) => event.stopImmediatePropagation()));
    await startFrom(app, page, "One loop");
    const other = await secondTab(app, page);
    await enter(demand(other), "25");
    await expect.poll(async () => demandIn(await stored(page))).toBe(25);
    await enter(demand(page), "30");
    await expect(page.getByRole("alert")).toContainText("Another tab has changed");
    expect(demandIn(await stored(other))).toBe(25);
    await press(page, choice);
    await expect(demand(page)).toHaveValue(String(kept));
    await expect(demand(other)).toHaveValue(String(kept));
  });
}

test("a project deleted in another tab stays open here", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  const other = await secondTab(app, page);
  await other.getByRole("link", { name: "My projects" }).click();
  await other.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("alert")).toContainText("Another tab");
  await expect(pipes(page)).toHaveCount(4);
  await press(page, "Keep this tab's version");
  expect((await stored(page)).network.pipes).toHaveLength(4);
});
