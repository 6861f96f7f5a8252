// Playwright's `test`, with the app served, and failing on any page error, panic or request to another host.
//
//   test("…", async ({ app, page }) => {
//     await app.open("lecture/population", { language: "ar", theme: "dark", from: "file" });
//   });

import { test as base, expect } from "@playwright/test";
import { pathToFileURL } from "node:url";
import { openApp, started } from "../../scripts/site/browsers.js";
import { inProject } from "../../scripts/site/project.js";
import { serve } from "../../scripts/site/server.js";

export { expect };
export const LANGUAGES = ["ar", "en", "fr"];
/** Set by scripts/soak, which runs the long forms of some tests. */
export const IS_SOAK = Boolean(process.env.SABIL_SOAK);
export const SINGLE_FILE = pathToFileURL(inProject("dist/sabil.html")).href;

function isLocal(address) {
  const { protocol, hostname } = new URL(address);
  return ["file:", "data:", "blob:", "about:"].includes(protocol) || hostname === "127.0.0.1";
}

/** Waits until the parts that are far from the screen have caught up. Not for a sheet of hundreds of rows. */
export const settled = (page) => expect(page.locator("[aria-busy]")).toHaveCount(0);

/** Collects the faults of every page of a browser context. */
export async function watchFaults(context) {
  const faults = [];
  context.on("weberror", (fault) => faults.push(`page error: ${fault.error().message}`));
  context.on("request", (request) => isLocal(request.url()) || faults.push(`request to ${request.url()}`));
  await context.exposeFunction("reportFault", (fault) => void faults.push(fault));
  await context.addInitScript(() => {
    addEventListener("sabil-panic", (event) => window.reportFault(`panic: ${event.detail?.cause}`));
    addEventListener("securitypolicyviolation", (event) =>
      window.reportFault(`policy: ${event.effectiveDirective} refused ${event.blockedURI}`),
    );
  });
  return faults;
}

export const test = base.extend({
  site: [
    async ({}, use) => {
      const site = await serve();
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],

  // A test that causes a fault on purpose takes it out of this list.
  faults: [
    async ({ context }, use) => {
      const faults = await watchFaults(context);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],

  app: async ({ page, site }, use) => {
    await use({
      url: site.url,
      /** `from` is "site" or "file". A null language leaves the choice to the app. */
      open: (route = "", { language = "en", theme, from = "site" } = {}) =>
        openApp(page, from === "file" ? SINGLE_FILE : site.url, route, { language, theme }),
      reload: async () => {
        await page.reload();
        await started(page);
      },
      /** Waits for the offline copy, then cuts the connection. Needs a release build. */
      goOffline: async () => {
        await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
        await page.context().setOffline(true);
      },
    });
  },
});
