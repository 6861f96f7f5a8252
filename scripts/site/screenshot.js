// Photographs a page of the app in dist/.

import { chromium } from "@playwright/test";
import { parseArgs } from "node:util";
import { chromiumOptions, openApp } from "./browsers.js";
import { serve } from "./server.js";

const USAGE = `Usage: scripts/screenshot ROUTE FILE.png [options]
  --lang ar|en|fr                 default en
  --width PIXELS                  default 1366
  --height PIXELS                 just this much, not the whole page
  --theme light|dark|projector
  --click SELECTOR                clicks first; may be repeated`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    lang: { type: "string", default: "en" },
    width: { type: "string", default: "1366" },
    height: { type: "string" },
    theme: { type: "string" },
    click: { type: "string", multiple: true, default: [] },
    help: { type: "boolean" },
  },
});
if (values.help || positionals.length !== 2) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const [route, path] = positionals;
const site = await serve();
const browser = await chromium.launch(chromiumOptions());
try {
  const viewport = { width: Number(values.width), height: Number(values.height ?? 768) };
  const page = await browser.newPage({ viewport, reducedMotion: "reduce" });
  page.on("pageerror", (error) => console.error(error));
  await openApp(page, site.url, route, { language: values.lang, theme: values.theme });
  for (const selector of values.click) await page.locator(selector).first().click();
  await page.screenshot({ path, fullPage: !values.height });
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  if (overflow > 0) console.error(`The page scrolls sideways by ${overflow} px.`);
} finally {
  await browser.close();
  await site.close();
}
