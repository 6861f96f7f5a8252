// A teacher's class sets and Moodle export.

import AxeBuilder from "@axe-core/playwright";
import { readFileSync } from "node:fs";
import { expect, test } from "../support/app.js";

const CODE = "1-1-0440-48213";
const NAMES = ["أمينة صالح", "<img src=x onerror=alert(1)>", "=1+1"];

const sheets = (page) => page.locator(".variant .part").allTextContents();

async function type(page, name, text) {
  await page.locator(`.set-form [name=${name}]`).fill(text);
  await page.locator(`.set-form [name=${name}]`).blur();
}

test("each name gets a variant of its own, and the code gives the same ones again", async ({ app, page }) => {
  await app.open("teacher?tab=class");
  await expect(page.locator(".class-sets")).toContainText("A student who has Sabil can find the answers");
  await page.locator("[name=population]").check();
  await page.getByRole("button", { name: "Standard" }).click();
  await type(page, "names", NAMES.join("\n"));
  await page.locator(".make").click();
  await expect(page.locator(".student")).toHaveText(NAMES);
  const [code, first] = [await page.locator("[name=set]").inputValue(), await sheets(page)];
  expect(new Set(await page.locator(".variant .sheet").allTextContents()).size).toBe(9);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.locator(".redraw").click();
  await page.locator("[name=delta]").uncheck();
  await expect(page.locator(".variant")).toHaveCount(0);
  await type(page, "names", "");
  await type(page, "count", "5");
  await type(page, "set", code);
  await page.locator(".make").click();
  await expect(page.locator(".variant")).toHaveCount(5);
  expect((await sheets(page)).slice(0, 9)).toEqual(first);
});

test("the key's answers are those that the quiz accepts", async ({ app, page }) => {
  await app.open(`teacher?tab=class&set=${CODE}&count=2`);
  await page.locator(".make").click();
  await page.locator("[name=key]").click();
  const delta = await page.locator('[data-answer="correction@1/1"] b').nth(1).textContent();
  await app.open("quiz?kind=delta&level=1&seed=48213002&v=1");
  await page.locator('[name="correction@1/1"]').fill(delta);
  await page.locator(".check").click();
  await expect(page.locator(".blank.right")).toHaveCount(1);
});

test("on paper each student starts a page, without the form", async ({ app, page }) => {
  await app.open("teacher?tab=class&set=1-1-0040-48213&count=3", { language: "ar" });
  await page.locator(".make").click();
  await expect(page.locator(".variant svg.map")).toHaveCount(3);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".set-form")).toBeHidden();
});

test("a Moodle file has no Arabic-Indic digits, in its text or in its drawings", async ({ app, page }) => {
  await page.addInitScript(() => localStorage.setItem("sabil.settings", JSON.stringify({ language: "ar", arabic_digits: true })));
  await app.open("teacher?tab=moodle&set=1-2-7FFF-48213&count=1", { language: "ar" });
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".moodle .save").click()]);
  await expect(page.locator(".moodle [role=status]")).toContainText("١٥");
  const text = readFileSync(await download.path(), "utf8");
  const drawings = [...text.matchAll(/encoding="base64">([^<]+)/g)].map(([, data]) => Buffer.from(data, "base64").toString());
  expect(drawings).toHaveLength(7);
  expect([text, ...drawings].join()).not.toMatch(/[٠-٩]/);
});

test("a bad code or class size is explained", async ({ app, page }) => {
  await app.open("teacher?tab=class&count=999");
  await page.locator(".make").click();
  await expect(page.getByRole("alert")).toContainText("from 1 to 200");
  await type(page, "set", "hello");
  await expect(page.getByRole("alert")).toContainText("not a set code");
});

for (const language of ["en", "ar"]) {
  test(`Moodle XML is well formed, with drawings, tolerances and feedback, in ${language}`, async ({ app, page, context }) => {
    await app.open("teacher?tab=moodle&set=1-2-7FFF-48213&count=2", { language, theme: "dark" });
    await type(page, "category", "Year 3 </text> & <b>");
    const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".moodle .save").click()]);
    await expect(page.locator(".moodle [role=status]")).toContainText("30");
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    const reader = await context.newPage();
    const file = await reader.evaluate((text) => {
      const parse = (markup) => new DOMParser().parseFromString(markup, "application/xml");
      const xml = parse(text);
      const all = (selector) => [...xml.querySelectorAll(selector)].map((part) => part.textContent);
      const drawings = all("questiontext > file").map((data) => parse(new TextDecoder().decode(Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0)))));
      return {
        errors: [xml, ...drawings].filter((document) => document.querySelector("parsererror")).length,
        categories: all("question[type=category] text"),
        texts: all("question[type=cloze] > questiontext > text"),
        drawings: drawings.map((drawing) => drawing.documentElement.tagName),
      };
    }, readFileSync(await download.path(), "utf8"));

    expect(file.errors).toBe(0);
    expect(file.categories).toHaveLength(15);
    expect(file.categories[0]).toContain("$course$/top/Year 3 <//text> & <b>/");
    expect(file.texts).toHaveLength(30);
    expect(file.drawings).toEqual(Array(14).fill("svg"));
    expect(file.texts.filter((text) => text.includes("@@PLUGINFILE@@/drawing.svg"))).toHaveLength(14);
    for (const text of file.texts) {
      expect(text).toContain(`<div dir="${language === "ar" ? "rtl" : "ltr"}"`);
      expect(text).toMatch(/\{1:(NUMERICAL:=-?[\d.]+:[\d.]+(~%0%-?[\d.]+:[\d.]+#[^~}]+)*|MULTICHOICE_V:[^}]*=[^}]+)\}/);
    }
    expect(file.texts[12]).toContain(language === "ar" ? "بلا إشارة الناقص" : "Δ without its minus");
  });
}
