import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "../support/app.js";
import { centreOf, chooseFile, downloaded, enter, field, label, nodeAt, nodes, paste, pipes, press, startFrom, stored } from "../support/editor.js";

const cell = (page, key) => page.locator(`[data-cell="${key}"]`).first();
const stage = (page, name) => page.locator(".rail").getByRole("link", { name }).click();
const form = (page) => page.locator(".drafting .form");

test("a two-loop network is drawn from nothing, solved, saved and opened again", async ({ app, page }) => {
  await startFrom(app, page, "A town to design");
  await expect(page.getByText("The network has no pipes yet")).toBeVisible();
  const [x, y] = await centreOf(page.locator(".paper"));
  for (const [across, down] of [[-1, -1], [0, -1], [1, -1], [1, 1], [0, 1], [-1, 1], [-1, -1], [0, -1], [0, 1]]) {
    await page.mouse.click(x + 200 * across, y + 100 * down);
  }
  await expect(nodes(page)).toHaveCount(6);
  await expect(pipes(page)).toHaveCount(7);
  await enter(field(page, label("Ground level, node D")), "4");
  await enter(field(page, label("Demand, node D")), "60");
  await press(page, "Pipes");
  for (let pipe = 1; pipe <= 7; pipe++) await enter(field(page, label(`Length, pipe ${pipe}`)), "500");

  // The same network, typed as an EPANET file, gives the height that D needs for its 26 m.
  const { nodes: solved } = await page.evaluate(() => {
    const ends = ["A B", "B C", "C D", "D E", "E F", "F A", "B E"].map((pair, pipe) => `${pipe + 1} ${pair} 500 200 140`);
    const junctions = "B 0 0\nC 0 0\nD 4 60\nE 0 0\nF 0 0";
    return window.sabil.solveInp(`[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nA 0\n[JUNCTIONS]\n${junctions}\n[PIPES]\n${ends.join("\n")}`);
  });
  const height = Number((await page.getByText("Its tank needs").innerText()).match(/\d+/)[0]);
  expect(height).toBeGreaterThanOrEqual(Math.ceil(26 - solved.D.pressure));

  const checkLesson = async () => {
    await page.getByRole("link", { name: "Solve step by step" }).click();
    await stage(page, "Hardy Cross");
    await expect(cell(page, "correction@1/1")).toHaveText(/\d/);
    await expect(cell(page, "correction@1/2")).toHaveText(/\d/);
    const corrections = await page.locator('[data-cell^="correction@"]').allInnerTexts();
    await stage(page, "Tank height");
    await expect(cell(page, "tower")).toHaveText(String(height));
    expect(Number(await cell(page, "critical-height").innerText())).toBeCloseTo(26 - solved.D.pressure, 1);
    await page.getByRole("link", { name: "Edit the network" }).click();
    return corrections;
  };
  const corrections = await checkLesson();
  const project = await stored(page);
  const file = await downloaded(page, page.getByRole("button", { name: "Project file" }));
  expect(file.name).toBe("New network.sabil.json");
  await app.reload();
  await expect(pipes(page)).toHaveCount(7);

  await page.evaluate(() => localStorage.clear());
  await app.open("editor");
  await chooseFile(page, "homework.txt", file.buffer);
  await expect(pipes(page)).toHaveCount(7);
  expect(await stored(page)).toEqual(project);
  expect(await checkLesson()).toEqual(corrections);
});

test("the keyboard alone draws, moves, deletes, undoes and redoes", async ({ app, page }) => {
  await startFrom(app, page, "A town to design");
  await page.locator(".paper").focus();
  const keys = async (text) => {
    for (const key of text.split(" ")) await page.keyboard.press(key);
  };
  await keys("Enter ArrowRight ArrowRight ArrowRight ArrowRight Enter ArrowUp ArrowUp ArrowUp Enter PageDown Enter");
  expect((await stored(page)).network.pipes.map((pipe) => pipe.length_m)).toEqual([200, 150, 250]);
  await keys("Shift+ArrowLeft");
  expect((await stored(page)).network.nodes[0].x).toBe(-50);
  await keys("Delete");
  await expect(pipes(page)).toHaveCount(1);
  await expect(page.getByText("no tank or reservoir")).toBeVisible();
  await keys("Control+z Control+z");
  expect((await stored(page)).network.nodes[0].x).toBe(0);
  await keys("Control+Shift+z");
  expect((await stored(page)).network.nodes[0].x).toBe(-50);
});

test("dragging moves a node or the sheet, and the wheel zooms about the pointer", async ({ app, page }) => {
  await app.open("editor?project=lecture");
  const drag = async ([x, y], across) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + across, y, { steps: 3 });
    await page.mouse.up();
  };
  await drag(await nodeAt(page, "A"), 80);
  const { network } = await stored(page);
  expect(network.nodes[0].x).toBeGreaterThan(900);
  expect(network.pipes[0].length_m).toBe(800);
  const [x, y] = await nodeAt(page, "E");
  await drag([x - 200, y - 100], 50);
  expect((await nodeAt(page, "E"))[0]).toBeCloseTo(x + 50, 0);
  const gap = async () => (await nodeAt(page, "B"))[0] - (await nodeAt(page, "E"))[0];
  const before = await gap();
  await page.mouse.move(x + 50, y);
  await page.mouse.wheel(0, -100);
  await expect.poll(gap).toBeCloseTo(1.4 * before, 0);
  expect(Math.abs((await nodeAt(page, "E"))[0] - x - 50)).toBeLessThan(1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("taps draw, and two fingers zoom without drawing", async ({ app, page }) => {
    await startFrom(app, page, "بلدة أصمم شبكتها", { language: "ar" });
    const [x, y] = await centreOf(page.locator(".paper"));
    for (const across of [-50, 50]) await page.touchscreen.tap(x + across, y);
    await expect(pipes(page)).toHaveCount(1);
    const gap = async () => (await nodeAt(page, "B"))[0] - (await nodeAt(page, "A"))[0];
    const before = await gap();
    const screen = await page.context().newCDPSession(page);
    const fingers = (reach) => [-1, 1].map((side, id) => ({ x: x + side * reach, y: y + 60, id }));
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(60) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(gap).toBeCloseTo(2 * before, 0);
    await expect(nodes(page)).toHaveCount(2);
  });
});

test("a wrong entry is kept beside its reason, and a new name reaches the zones", async ({ app, page }) => {
  await app.open("editor?project=lecture");
  const name = field(page, label("Name, node A"));
  await enter(name, "B");
  await expect(page.getByRole("alert")).toContainText("two nodes named");
  await expect(name).toHaveValue("B");
  await enter(name, "Souk");
  await expect(page.getByRole("alert")).toHaveCount(0);
  const { demand, network } = await stored(page);
  expect([demand.zones[0].node, network.pipes[0].to]).toEqual(["Souk", "Souk"]);
});

test("an entry still being typed lands on its own part when another is tapped", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  await page.mouse.click(...(await nodeAt(page, "B")));
  await form(page).getByLabel("Demand").fill("33");
  await page.mouse.click(...(await nodeAt(page, "C")));
  await expect(form(page).getByLabel("Demand")).toHaveValue("10");
  expect((await stored(page)).network.nodes[1].demand_lps).toBe(33);
});

test("the tables take pasted rows and columns, each as one step to undo", async ({ app, page }) => {
  await startFrom(app, page, "A town to design");
  await page.getByText("Paste from a spreadsheet").click();
  await page.locator("textarea").fill("De\tÀ\tLongueur (km)\nR\tA\t0,4\nA\tB\t0,3\nB\tR\t0,5");
  await press(page, "Take these rows");
  await expect(pipes(page)).toHaveCount(3);
  await expect(page.getByText("No tank is marked")).toBeVisible();
  await paste(field(page, label("Ground level, node A")), "12\t5\r\n11\t7,5\r\n");
  await expect(field(page, label("Demand, node B"))).toHaveValue("7.5");
  await paste(field(page, label("Ground level, node A")), "1\nsix");
  await expect(page.getByRole("alert")).toContainText("six");
  await expect(field(page, label("Ground level, node A"))).toHaveValue("12");
  await press(page, "Undo");
  await expect(field(page, label("Demand, node B"))).toHaveValue("0");
});

test("a second tank, a pump, demand by area and more stages all reach the lesson", async ({ app, page }) => {
  await startFrom(app, page, "Two loops");
  await page.getByLabel("Demand by").selectOption({ label: "Area and density" });
  await expect(field(page, label("Density, node B"))).toHaveValue("200");
  await page.getByRole("switch", { name: "Cost" }).check();
  await page.getByRole("switch", { name: "Tank volume" }).check();
  await page.getByRole("switch", { name: "Tank design" }).check();
  await page.mouse.click(...(await nodeAt(page, "D")));
  await form(page).getByLabel("Kind").selectOption({ label: "Reservoir" });
  await page.mouse.click(...(await centreOf(page.locator('[data-pipe="4"] .run'))));
  await form(page).getByLabel("Kind").selectOption({ label: "Pump, by its duty point" });
  await enter(form(page).getByLabel("Duty head"), "35");
  await expect(page.getByText("ready to solve")).toBeVisible();
  await page.getByRole("link", { name: "Solve step by step" }).click();
  await expect(page.locator(".rail li")).toHaveCount(10);
  await stage(page, "Hardy Cross");
  await expect(cell(page, "correction@1/3")).toHaveText(/\d/);
});

test("projects are renamed, duplicated, deleted and brought back", async ({ app, page }) => {
  await startFrom(app, page, "Ring");
  await page.getByRole("link", { name: "My projects" }).click();
  const names = () => page.getByLabel("Project name").evaluateAll((inputs) => inputs.map((input) => input.value));
  await enter(page.getByLabel("Project name"), "Douma <b>");
  await page.getByRole("button", { name: "Duplicate" }).click();
  await expect.poll(names).toEqual(["Douma <b> (copy)", "Douma <b>"]);
  await page.getByRole("button", { name: "Delete" }).last().click();
  await expect.poll(names).toEqual(["Douma <b> (copy)"]);
  await press(page, "Undo");
  await app.reload();
  await expect.poll(names).toEqual(["Douma <b>", "Douma <b> (copy)"]);
  await page.locator('[data-given="tank"]').click();
  await page.locator('.given [name="day"]').fill("900");
  await page.locator(".solve").click();
  await expect(page.locator("h1")).toHaveText("Tank volume");
});

for (const [language, theme, width] of [["ar", "light", 360], ["fr", "dark", 360], ["en", "light", 1366]]) {
  test(`the pages pass axe and fit ${width} px in ${language}, ${theme}`, async ({ app, page }) => {
    await page.setViewportSize({ width, height: 768 });
    const check = async () => {
      const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"]).analyze();
      expect(violations).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await expect(page.locator("h1")).toHaveCount(1);
    };
    await app.open("editor", { language, theme });
    await page.locator(".templates button").nth(1).click();
    await page.mouse.click(...(await centreOf(page.locator('[data-pipe="1"] .run'))));
    await expect(form(page)).toBeVisible();
    await check();
    await page.goBack();
    await expect(page.locator(".projects li")).toHaveCount(1);
    await check();
    await chooseFile(page, "pipes.csv", "from,to,length,colour\nA,B,300,red");
    await expect(page.getByRole("table")).toBeVisible();
    await check();
  });
}

test("an absurd bore gets a question in place of the green notice", async ({ app, page }) => {
  await startFrom(app, page, "One loop");
  await press(page, "Pipes");
  await enter(field(page, label("Diameter, pipe 1")), "0.3");
  await expect(page.getByRole("alert")).toContainText("Was it typed in metres?");
  await expect(page.locator(".notice.tone-good")).toHaveCount(0);
});
