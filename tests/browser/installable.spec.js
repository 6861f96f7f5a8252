// The headless shell cannot install a site, and so finds no fault in any. This test needs the full browser.

import { chromiumOptions } from "../../scripts/site/browsers.js";
import { expect, test } from "../support/app.js";

test.use({ launchOptions: chromiumOptions({ full: true }) });

test("the browser finds the site installable, and every icon has its stated size", async ({ app, page, context }) => {
  await app.open();
  const devtools = await context.newCDPSession(page);
  const { errors, data } = await devtools.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  for (const { src, sizes } of JSON.parse(data).icons) {
    const png = await (await page.request.get(app.url + src)).body();
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});
