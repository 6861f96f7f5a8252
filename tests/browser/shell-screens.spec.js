// The screens shown when the wasm is not running: loading, unsupported, failed and panicked.

import AxeBuilder from "@axe-core/playwright";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { started } from "../../scripts/site/browsers.js";
import { readMessages } from "../../scripts/site/messages.js";
import { expect, LANGUAGES, SINGLE_FILE, test } from "../support/app.js";

const MESSAGES = readMessages();
const { en } = MESSAGES;

test.use({ serviceWorkers: "block", viewport: { width: 360, height: 640 }, locale: "fr-DZ" });

const save = (page, key, value) => page.addInitScript(([k, v]) => localStorage.setItem(k, v), [key, value]);
const violations = async (page) => (await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa"]).analyze()).violations;

async function download(page, link) {
  const [file] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFileSync(await file.path(), "utf8");
}

for (const { name, settings, hash, language, paper = "rgb(248, 246, 241)" } of [
  { name: "the browser's language", hash: "", language: "fr" },
  { name: "the browser's language when the settings are damaged", settings: "{", hash: "", language: "fr" },
  {
    name: "the saved language and theme",
    settings: '{"version":1,"language":"ar","theme":"dark"}',
    hash: "#/quiz",
    language: "ar",
    paper: "rgb(15, 26, 31)",
  },
  { name: "the link's language", settings: '{"version":1,"language":"ar"}', hash: "#/quiz?lang=en", language: "en" },
]) {
  test(`while the wasm loads, the page says what Sabil is in ${name}`, async ({ app, page }) => {
    if (settings) await save(page, "sabil.settings", settings);
    const held = new Promise((hold) => page.route("**/*.wasm", hold));
    await page.goto(app.url + hash, { waitUntil: "domcontentloaded" });
    const screen = page.locator("#app").getByRole("status");
    await expect(screen).toContainText(MESSAGES[language]["shell-purpose"]);
    await expect(screen).toHaveCSS("background-color", paper);
    await expect(screen).toHaveCSS("direction", language === "ar" ? "rtl" : "ltr");
    expect(await violations(page)).toEqual([]);
    await (await held).continue();
    await started(page);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
  });
}

test("the loading screen does not cover an app that started before it was due", async ({ app, page }) => {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.goto(app.url);
  await expect(page.locator("main h1")).toBeVisible();
  await page.clock.runFor(2000);
  await expect(page.locator(".shell-loading")).toHaveCount(0);
  await expect(page.locator("main h1")).toBeVisible();
});

for (const [feature, from] of [
  ["WebAssembly", "site"],
  ["WebAssembly", "file"],
  ["DecompressionStream", "file"],
]) {
  test(`the ${from} tells a browser without ${feature} to update`, async ({ app, page }) => {
    await page.addInitScript((name) => delete window[name], feature);
    await page.goto(`${from === "file" ? SINGLE_FILE : app.url}#/?lang=en`);
    await expect(page.getByRole("alert")).toContainText(en["shell-unsupported"]);
  });
}

test("a broken download says so, and can be tried again", async ({ app, page }) => {
  await page.route("**/*.wasm", (route) => route.abort(), { times: 1 });
  await page.goto(`${app.url}#/?lang=en`);
  await expect(page.getByRole("alert")).toContainText(en["shell-download-failed"]);
  await page.getByRole("button", { name: en["shell-reload"] }).click();
  await expect(page.locator("main h1").first()).toBeVisible();
});

test("a half-copied sabil.html says that it is incomplete", async ({ page }, info) => {
  writeFileSync(info.outputPath("half.html"), readFileSync(new URL(SINGLE_FILE)).subarray(0, -10_000));
  await page.goto(`${pathToFileURL(info.outputPath("half.html"))}#/?lang=en`);
  await expect(page.getByRole("alert")).toContainText(en["shell-file-damaged"]);
});

for (const language of LANGUAGES) {
  test(`a panic offers the open project, in ${language}`, async ({ app, page, faults }) => {
    const text = MESSAGES[language];
    const detail = { cause: "<b>index</b> out of bounds", project: '{"version":1,"title":"حي النور"}' };
    await app.open("", { language, from: language === "ar" ? "file" : "site" });
    await page.evaluate((detail) => dispatchEvent(new CustomEvent("sabil-panic", { detail })), detail);
    await expect(page.getByRole("heading")).toHaveText(text["shell-panic-title"]);
    await expect(page.locator("pre")).toHaveText(detail.cause);
    expect(await violations(page)).toEqual([]);
    expect(await download(page, page.getByRole("link", { name: text["shell-download-work"] }))).toBe(detail.project);
    await page.getByRole("button", { name: text["shell-reload"] }).click();
    await expect(page.locator("main h1").first()).toBeVisible();
    expect(faults.splice(0)).toEqual([`panic: ${detail.cause}`]);
  });
}

test("a wasm trap offers every saved project, and a way back to the first page", async ({ app, page, faults }) => {
  await app.open("lecture/population");
  await page.evaluate(() => {
    localStorage.clear();
    localStorage.setItem("sabil.project.first", "one");
    localStorage.setItem("sabil.project.second", "two");
    // (module (func unreachable) (start 0))
    const trap = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11];
    WebAssembly.instantiate(new Uint8Array(trap));
  });
  await expect(page.getByRole("heading")).toHaveText(en["shell-panic-title"]);
  expect(await download(page, page.getByRole("link", { name: "first" }))).toBe("one");
  expect(await download(page, page.getByRole("link", { name: "second" }))).toBe("two");
  await page.getByRole("button", { name: en["shell-home"] }).click();
  await expect(page.locator("main h1").first()).toBeVisible();
  expect(page.url()).not.toContain("lecture");
  expect(faults.splice(0)).toEqual([expect.stringContaining("unreachable")]);
});
