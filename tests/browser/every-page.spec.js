// What must hold on every route: it fits a phone, is translated, and has nothing for axe to find.

import AxeBuilder from "@axe-core/playwright";
import { IS_SOAK, LANGUAGES, expect, settled, test } from "../support/app.js";
import { LESSON_ROUTES, STAGES } from "../support/lesson.js";

const PAGES = ["", "quiz", "lecture/homework", "assignment", "teacher", "teacher?tab=assignments", "editor", "editor?given=k", "editor?given=sizes", "editor?given=tank", "editor?project=lecture", "tools", "handbook", "no/such"];
const ROUTES = [...LESSON_ROUTES, ...PAGES];
/** The other examples repeat the lecture's screens with other numbers, but for these. */
const DISTINCT_SCREENS = [
  ...STAGES.lecture.map((stage) => `lecture/${stage}`),
  "omdurman/cost",
  "ouargla/peak-flow",
  "ouargla/diameters",
  // The whole report repeats the lesson's screens, so one stage of it is enough.
  ...PAGES.map((page) => (page === "teacher" ? "teacher?stage=diameters" : page)),
];
const THEMES = ["light", "dark", "projector"];
/** Arabic is tried on a phone, English on a laptop and French between them. */
const WIDTHS = { ar: 360, en: 1366, fr: 768 };

async function violations(page, rules) {
  const found = await new AxeBuilder({ page }).setLegacyMode().options({ runOnly: rules, resultTypes: ["violations"] }).analyze();
  return found.violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`));
}

/** Opens a route in a window so tall that all of it is drawn, and the fixed pager covers nothing. */
async function visit(page, route, width) {
  await page.setViewportSize({ width, height: 9000 });
  await page.evaluate((route) => new Promise((done) => ((location.hash = `#/${route}`), setTimeout(done, 50))), route);
  await page.locator("details.options").evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await settled(page);
}

for (const [turn, language] of LANGUAGES.entries()) {
  test(`every route fits a phone and is translated in ${language}`, async ({ app, page }) => {
    await app.open("", { language });
    for (const route of ROUTES) {
      await visit(page, route, 360);
      await expect.soft(page.locator("h1"), route).toHaveCount(1);
      await expect.soft(page.locator("main"), route).not.toContainText(/NaN|\{ ?\$|\bq-[a-z]/);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), route).toBeLessThanOrEqual(360);
    }
  });

  // The languages take the distinct screens in turn. The soak gives each language every route.
  test(`axe finds nothing in ${language}`, async ({ app, page }) => {
    test.setTimeout(900_000);
    await app.open("", { language });
    for (const route of IS_SOAK ? ROUTES : DISTINCT_SCREENS.filter((_, index) => index % LANGUAGES.length === turn)) {
      await visit(page, route, WIDTHS[language]);
      for (const theme of THEMES) {
        await page.locator(".preferences select").selectOption(theme, { force: true });
        const rules = theme === "light" ? ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"] : ["color-contrast"];
        expect.soft(await violations(page, rules), `${route} in ${theme}`).toEqual([]);
      }
    }
  });
}
