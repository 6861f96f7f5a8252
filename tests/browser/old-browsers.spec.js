// The oldest browsers that Sabil claims, as far as a new one can stand in for them.

import { lackingInScript, lackingInStyles } from "../../scripts/site/compatibility.js";
import { expect, settled, test } from "../support/app.js";

test("the check of the stated versions finds what is too new, unless it is asked for first", () => {
  expect(lackingInStyles("a:has(b) { --x: color-mix(in srgb, red, blue) }")).toEqual([":has (firefox)", "color-mix() (chrome)"]);
  expect(lackingInStyles("@supports (color: color-mix(in srgb, red, blue)) { a { color: color-mix(in srgb, red, blue) } }")).toEqual([]);
  expect(lackingInScript("list.map(f).toSorted(); requestIdleCallback(f)")).toEqual(["toSorted (chrome, firefox)", "requestIdleCallback (safari)"]);
});

test("without color-mix, the pressure map's nodes are not black", async ({ app, page }) => {
  await app.open("lecture/pressures");
  await settled(page);
  const fills = await page.evaluate(() => {
    const style = document.querySelector("style");
    style.textContent = style.textContent.replaceAll("color-mix(", "unknown-mix(");
    return [...document.querySelectorAll(".map.roomy .node")].map((node) => getComputedStyle(node).fill);
  });
  expect(new Set(fills)).toEqual(new Set(["rgb(255, 255, 255)"]));
});
