// How the release is delivered: the site, its offline copy, the single file and their policy.

import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { openApp, started } from "../../scripts/site/browsers.js";
import { serviceWorker } from "../../scripts/site/installable.js";
import { inProject } from "../../scripts/site/project.js";
import { serve } from "../../scripts/site/server.js";
import { expect, SINGLE_FILE, test } from "../support/app.js";

const heading = (page) => page.locator("main h1").first();
const cacheNames = (page) => page.evaluate(() => caches.keys());
const workerState = (page) => page.evaluate(() => navigator.serviceWorker.controller?.state);

/** Loads every font, and gives the families of those that work. */
const loadFonts = (page) =>
  page.evaluate(async () => {
    const fonts = await Promise.all([...document.fonts].map((font) => font.load()));
    return [...new Set(fonts.map((font) => font.family))].sort();
  });

for (const base of ["/", "/a/deep/~folder/"]) {
  test(`the site runs under ${base} and asks for nothing outside it`, async ({ page }) => {
    const site = await serve({ base });
    const responses = [];
    page.on("response", (response) => response.url().startsWith("http") && responses.push(response));
    await openApp(page, site.url, "");
    await expect(heading(page)).toBeVisible();
    await loadFonts(page);
    await site.close();
    expect(responses.length).toBeGreaterThan(2);
    expect(responses.filter((r) => !r.ok() || !r.url().startsWith(site.url)).map((r) => r.url())).toEqual([]);
  });
}

test("after one visit the site opens with its server gone", async ({ page }) => {
  const site = await serve();
  await openApp(page, site.url, "");
  await expect.poll(() => workerState(page)).toBe("activated");
  await expect(page.locator(".shell-update")).toHaveCount(0);
  await site.close();
  for (const address of [site.url, `${site.url}index.html`, `${site.url}?from=a-message`]) {
    await openApp(page, address, "lecture/population");
    await expect(heading(page)).toBeVisible();
    expect(await loadFonts(page)).toEqual(["Sabil Math", "Sabil Text"]);
  }
});

test("a new release replaces the kept one and leaves saved work alone", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync(inProject("dist"), folder, { recursive: true });
  const site = await serve({ folder });
  await openApp(page, site.url, "", { language: "en" });
  await expect.poll(() => workerState(page)).toBe("activated");
  const [first] = await cacheNames(page);
  await page.evaluate(async () => {
    localStorage.setItem("sabil.project.homework", "my work");
    await caches.open("another app's cache");
  });

  const { files } = JSON.parse(/{.*}/.exec(readFileSync(join(folder, "service-worker.js"), "utf8"))[0]);
  const read = (name) => readFileSync(join(folder, name));
  writeFileSync(join(folder, "index.html"), String(read("index.html")).replace("<body>", '<body id="second">'));
  writeFileSync(join(folder, "service-worker.js"), serviceWorker(Object.fromEntries(files.map((f) => [f, read(f)]))));

  await page.reload();
  await expect(page.locator(".shell-update")).toContainText("A new version of Sabil is ready.");
  await site.close();
  await page.locator(".shell-update").getByRole("button", { name: "Reload" }).click();
  await expect(page.locator("#second")).toBeAttached();
  await started(page);
  await expect(heading(page)).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem("sabil.project.homework"))).toBe("my work");
  const kept = await cacheNames(page);
  expect(kept).toHaveLength(2);
  expect(kept).toContain("another app's cache");
  expect(kept).not.toContain(first);
});

test("sabil.html runs alone in a folder, with its fonts and their notices", async ({ page, context }, info) => {
  const copy = info.outputPath("نسخة من سبيل.html");
  cpSync(new URL(SINGLE_FILE), copy);
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await openApp(page, pathToFileURL(copy).href, "");
  await expect(heading(page)).toBeVisible();
  expect(await page.evaluate(() => typeof sabil.solveInp)).toBe("function");
  expect(await loadFonts(page)).toEqual(["Sabil Math", "Sabil Text"]);
  expect(await page.locator("#licences").textContent()).toContain("SIL OPEN FONT LICENSE");
  expect(requests).toHaveLength(1);
});

test("the site serves sabil.html itself, not its own page, once the worker runs", async ({ app, page }) => {
  await app.open();
  await expect.poll(() => workerState(page)).toBe("activated");
  const length = await page.evaluate(async () => (await (await fetch("sabil.html")).arrayBuffer()).byteLength);
  expect(length).toBe(readFileSync(new URL(SINGLE_FILE)).length);
});

for (const from of ["site", "file"]) {
  test(`the policy of the ${from} refuses another origin and injected script`, async ({ app, page, faults }) => {
    const other = await serve();
    await app.open("", { from });
    const outcome = await page.evaluate(async (url) => {
      const load = (tag, properties) =>
        new Promise((settle) => {
          const events = { onload: () => settle("loaded"), onerror: () => settle("refused") };
          document.head.append(Object.assign(document.createElement(tag), properties, events));
        });
      document.head.append(Object.assign(document.createElement("script"), { text: "window.injected = true" }));
      return {
        fetch: await fetch(url, { mode: "no-cors" }).then(
          () => "loaded",
          () => "refused",
        ),
        image: await load("img", { src: `${url}icon-192.png` }),
        script: await load("script", { src: `${url}service-worker.js` }),
        injected: "injected" in window,
        // Exporting a picture draws one of these.
        blobImage: await load("img", {
          src: URL.createObjectURL(await (await fetch(document.querySelector("link[rel=icon]").href)).blob()),
        }),
      };
    }, other.url);
    await other.close();
    const refused = { fetch: "refused", image: "refused", script: "refused" };
    expect(outcome).toEqual({ ...refused, injected: false, blobImage: "loaded" });
    await expect.poll(() => faults.filter((fault) => fault.startsWith("policy:")).length).toBe(4);
    faults.splice(0, 4);

    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/'unsafe-eval'|https?:|\*/);
  });
}
