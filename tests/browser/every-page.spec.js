// What must hold on every route: it fits a phone, is translated, and has nothing for axe to find.

import AxeBuilder from "@axe-core/playwright";
import { LANGUAGES, expect, test } from "../support/app.js";
import { LESSON_ROUTES } from "../support/lesson.js";

const ROUTES = ["", ...LESSON_ROUTES, "quiz", "teacher", "editor", "editor?project=lecture", "tools", "handbook", "no/such"];
const THEMES = ["light", "dark", "projector"];

async function violations(page, rules) {
  const found = await new AxeBuilder({ page }).setLegacyMode().options({ runOnly: rules, resultTypes: ["violations"] }).analyze();
  return found.violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`));
}

for (const language of LANGUAGES) {
  // Arabic is tried on a phone, English on a laptop and French between them.
  const width = { ar: 360, en: 1366, fr: 768 }[language];
  test(`every route is sound in ${language}`, async ({ app, page }) => {
    test.setTimeout(900_000);
    await app.open("", { language });
    for (const route of ROUTES) {
      await page.setViewportSize({ width: 360, height: 740 });
      await page.evaluate((route) => new Promise((done) => ((location.hash = `#/${route}`), setTimeout(done, 100))), route);
      await page.locator("details.options").evaluateAll((all) => all.forEach((details) => (details.open = true)));
      await expect.soft(page.locator("h1"), route).toHaveCount(1);
      await expect.soft(page.locator("main"), route).not.toContainText(/NaN|\{ ?\$|\bq-[a-z]/);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(360);

      // Tall enough that the fixed pager covers nothing.
      await page.setViewportSize({ width, height: 9000 });
      for (const theme of THEMES) {
        await page.locator(".preferences select").selectOption(theme, { force: true });
        const rules = theme === "light" ? ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"] : ["color-contrast"];
        expect.soft(await violations(page, rules), `${route} in ${theme}`).toEqual([]);
      }
    }
  });
}
