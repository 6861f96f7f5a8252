import { readFileSync } from "node:fs";
import { expect, test } from "../support/app.js";

const ownProjects = (page) => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("sabil.project.my-")).sort());
const growth = (page) => page.locator('[data-cell="growth"] input');
const routeOf = (link) => link.split("#/")[1];

test("a link carries the project on screen to another browser, once", async ({ app, page }) => {
  await app.open("lecture/population");
  await growth(page).fill("31");
  await page.getByRole("link", { name: /Print/ }).click();
  await page.getByRole("link", { name: "Share", exact: true }).click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  const modules = Number((await page.getByRole("img", { name: /QR/ }).getAttribute("viewBox")).split(" ")[2]);
  expect(modules).toBeLessThan(80);

  await page.evaluate(() => localStorage.clear());
  await app.open(routeOf(link));
  await expect(page).toHaveURL(/#\/my-1/);
  await expect(growth(page)).toHaveValue("31");
  await app.reload();
  await app.open(routeOf(link));
  await expect(page).toHaveURL(/#\/my-1/);
  expect(await ownProjects(page)).toEqual(["sabil.project.my-1"]);

  await growth(page).fill("12");
  await app.open(routeOf(link));
  await expect(page).toHaveURL(/#\/my-2/);
  await app.open("my-1/population");
  await expect(growth(page)).toHaveValue("12");
  await app.open("lecture/population");
  await expect(growth(page)).toHaveValue("27");
});

test("a damaged or newer link is refused with its cause", async ({ app, page }) => {
  await app.open("teacher?project=tank&tab=share");
  const route = routeOf(await page.getByLabel("Link", { exact: true }).inputValue());
  await app.open(route.slice(0, -6));
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
  await app.open(route.replace("v=1", "v=2"));
  await expect(page.getByRole("alert")).toContainText("newer Sabil");
  expect(await ownProjects(page)).toEqual([]);
});

test("a project too long for a QR code is offered as a file", async ({ app, page }) => {
  await app.open("teacher?project=ouargla&tab=share");
  await expect(page.locator(".share .notice")).toContainText("too long for a QR code");
  await expect(page.locator(".qr")).toHaveCount(0);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: /project file/ }).click()]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).project.network.pipes).toHaveLength(96);
});

test("sabil.html offers the file and no link", async ({ app, page }) => {
  await app.open("teacher?tab=share", { from: "file" });
  await expect(page.locator(".share .notice")).toContainText("running from a file");
  await expect(page.locator(".share :is(input, .qr)")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /project file/ })).toBeVisible();
});
