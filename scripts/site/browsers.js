// Finds the system's browsers, and opens the app in them.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string} setting An environment variable that may give the path. @param {string[]} names */
function find(setting, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = process.env[setting] || names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  if (!path) throw new Error(`${names[0]} is not on the PATH. Install it, or give its path in ${setting}.`);
  return path;
}

export const firefoxPath = () => find("FIREFOX", ["firefox-esr", "firefox"]);

const FULL_CHROMIUM = ["chromium", "chromium-browser", "google-chrome"];

/**
 * Playwright's launch options. The headless shell opens a page in half the full browser's time.
 * @param {{ full?: boolean }} [options]
 */
export const chromiumOptions = ({ full = false } = {}) => ({
  executablePath: find("CHROMIUM", full ? FULL_CHROMIUM : ["chromium-headless-shell", ...FULL_CHROMIUM]),
  args: ["--disable-gpu", "--disable-quic"],
});

/**
 * Loads a route afresh, and waits until the app has replaced the loading screen.
 * @param {import("@playwright/test").Page} page
 * @param {string} address Of the site or of sabil.html.
 * @param {string} route Such as "lecture/population", with or without "#/".
 * @param {{ language?: string | null, theme?: string }} [options] With no language, the app chooses.
 */
export async function openApp(page, address, route, { language, theme } = {}) {
  const query = language ? `${route.includes("?") ? "&" : "?"}lang=${language}` : "";
  // A change of hash alone would not load the page again.
  if (page.url() !== "about:blank") await page.goto("about:blank");
  await page.goto(`${address}#/${route.replace(/^#?\/?/, "")}${query}`);
  await started(page);
  if (!theme) return;
  await page.evaluate((choice) => {
    const saved = JSON.parse(localStorage.getItem("sabil.settings") ?? "{}");
    const settings = { version: 1, language: document.documentElement.lang, ...saved, theme: choice };
    localStorage.setItem("sabil.settings", JSON.stringify(settings));
  }, theme);
  await page.reload();
  await started(page);
}

/** @param {import("@playwright/test").Page} page */
export async function started(page) {
  await page.locator("#app > :not(noscript, .shell-loading)").first().waitFor({ state: "attached" });
  const [failure] = await page.locator(".shell-screen").allInnerTexts();
  if (failure) throw new Error(`The app did not start: ${failure}`);
}
