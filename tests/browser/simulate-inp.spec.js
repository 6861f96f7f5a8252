// A run through time, against EPANET's.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { inProject } from "../../scripts/site/project.js";
import { expect, test } from "../support/app.js";
import { chooseFile, downloaded } from "../support/editor.js";
import { loadEpanetRuns } from "../support/epanet.js";
import { cell } from "../support/lesson.js";
import { randomDay, townOverADay } from "../support/random-day.js";

const MOST_GAP_M = 0.05;
const SEEDS = 300;
const SHARED = inProject("../shared/networks");
const DRAINING = "[JUNCTIONS]\nA 0 10\n[TANKS]\nT 30 3 0 4 11.283791670955126 0\n[PIPES]\n1 T A 100 300 130\n[TIMES]\nDuration 2\n[OPTIONS]\nUnits LPS\n";

// EPANET remarks on every closed pump and open valve.
const warn = console.warn;
test.beforeAll(() => void (console.warn = () => {}));
test.afterAll(() => void (console.warn = warn));

/** Where EPANET gives up, it returns the hours so far and no error. */
function expectWholeDays(tanks) {
  for (const heads of Object.values(tanks)) expect(heads).toHaveLength(25);
}

/** The largest gap between EPANET's tanks in a file, and in what Sabil saves of it. */
async function gapOnceSaved({ app, page }, epanet, text) {
  await app.open("editor");
  await chooseFile(page, "town.inp", text);
  await page.locator(".opening .button.primary").click();
  const { buffer } = await downloaded(page, page.getByRole("button", { name: "EPANET file", exact: true }));
  const [before, after] = [text, buffer].map((file) => epanet(file, { hours: 24, accuracy: 1e-5 }).tanks);
  [before, after].forEach(expectWholeDays);
  return Math.max(...Object.keys(before).flatMap((id) => before[id].map((head, hour) => Math.abs(head - after[id][hour]))));
}

/** The largest gap between EPANET's tanks and Sabil's, over the first hours. */
function gap(page, text, tanks, hours = 25) {
  expectWholeDays(tanks);
  return page.evaluate(
    ([text, tanks, hours]) => {
      const { nodes } = sabil.simulateInp(text, { hours: 24 });
      const gaps = Object.entries(tanks).flatMap(([id, heads]) => heads.slice(0, hours).map((head, hour) => Math.abs(head - nodes[id].head[hour])));
      return Math.max(0, ...gaps);
    },
    [text, tanks, hours],
  );
}

test("simulateInp gives every whole hour in m and L/s", async ({ app, page }) => {
  await app.open();
  const [own, longer] = await page.evaluate(
    (text) =>
      [sabil.simulateInp(text), sabil.simulateInp(`${text}Quality Age`, { hours: 9 })].map(({ times, nodes, links, warnings }) => ({
        times: [...times],
        heads: [...nodes.T.head],
        pressures: [...nodes.A.pressure],
        flows: [...links[1].flow],
        warnings,
      })),
    DRAINING,
  );
  const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
  expect(own).toEqual({
    times: [0, 3600, 7200],
    heads: near([33, 32.64, 32.28], 4),
    pressures: near([32.991, 32.631, 32.271], 2),
    flows: near([10, 10, 10], 6),
    warnings: [],
  });
  expect(longer.pressures[9]).toBeNaN();
  expect(longer.warnings.join(" ")).toMatch(/run dry, the first 8:20.*24\.00.m³ is not delivered.*water quality/s);
});

test("a run that cannot be made throws an Error that names the cause", async ({ app, page }) => {
  await app.open();
  const outcomes = await page.evaluate(
    (text) =>
      [[7], [text, { hours: -1 }], [text, { hours: "24" }], [text, { hours: 9000 }], [`${text}[RULES]\nRULE 1\nIF TANK X LEVEL > 1`]].map((input) => {
        try {
          return sabil.simulateInp(...input);
        } catch (error) {
          return error instanceof Error && error.message;
        }
      }),
    DRAINING,
  );
  expect(outcomes).toEqual(["or its bytes", "hours", "hours", "8784 hours", "Line 13"].map((cause) => expect.stringContaining(cause)));
});

test("the tanks of random towns follow EPANET's for a day", async ({ app, page }) => {
  test.setTimeout(SEEDS * 1000);
  await app.open();
  const epanet = await loadEpanetRuns();
  let [worst, cutShort] = [0, 0];
  for (let seed = 0; seed < SEEDS; seed++) {
    const [text, theirs] = [randomDay(seed), epanet(randomDay(seed), { hours: 24, audit: true })];
    let found = await gap(page, text, theirs.tanks);
    if (found >= MOST_GAP_M) {
      // Only the hours after EPANET has lost count of a tank's water are excused.
      found = await gap(page, text, theirs.tanks, theirs.soundHours);
      cutShort++;
    }
    expect(found, `seed ${seed}`).toBeLessThan(MOST_GAP_M);
    worst = Math.max(worst, found);
  }
  console.log(`${SEEDS} towns: largest gap ${worst.toFixed(4)} m; EPANET lost count of a tank's water in ${cutShort}`);
  expect(cutShort).toBeLessThan(SEEDS / 50);
});

test("a village with small flows is run as closely as a town", async ({ app, page }) => {
  await app.open();
  const text = readFileSync(inProject("tests/fixtures/inp/village.inp"), "utf8");
  const { tanks } = (await loadEpanetRuns())(text, { hours: 24 });
  expect(await gap(page, text, tanks)).toBeLessThan(0.001);
});

test("where every node has its full pressure, EPANET's two demand models disagree, and Sabil's do not", async ({ app, page }) => {
  await app.open();
  const epanet = await loadEpanetRuns();
  const [fixed, driven] = [undefined, 20].map((fullPressure) => townOverADay(2000, 0.1, { scale: 0.01, fullPressure }));
  const [theirFixed, theirDriven] = [fixed, driven].map((text) => epanet(text, { hours: 24, accuracy: 1e-5 }).tanks);
  for (const text of [fixed, driven]) expect(await gap(page, text, theirFixed)).toBeLessThan(0.001);
  expect(await gap(page, driven, theirDriven)).toBeGreaterThan(MOST_GAP_M);
});

test("EPANET changes a pattern late where it starts between two steps, and agrees once its steps are shorter", async ({ app, page }) => {
  await app.open();
  const epanet = await loadEpanetRuns();
  const [hourly, quarterly] = ["1:00", "0:15"].map(
    (step) => `${DRAINING.replace("A 0 10", "A 0 1")}[PATTERNS]\n1 0 0 0 0 0 8\n[TIMES]\nPattern Start 0:45\nHydraulic Timestep ${step}\n`,
  );
  const { tanks } = epanet(quarterly, { hours: 24 });
  expect(await gap(page, hourly, tanks)).toBeLessThan(0.001);
  expect(await gap(page, hourly, epanet(hourly, { hours: 24 }).tanks)).toBeGreaterThan(0.2);
});

/** What EPANET needs to give a settled answer. docs/solver.md gives the reasons. */
const FOR_EPANET = {
  "c-town.inp": { accuracy: 1e-5 },
  "user-minitown-cr.inp": { prepare: (text) => text.replaceAll("\r", "\n") },
};

/** EPANET stops with an error on the first, and gives several days for the second. */
const WITHOUT_AN_ANSWER = ["user-fr-bismark-cm.inp", "ky10.inp"];

test("EPANET has no one answer for the two shared networks that are left out", async () => {
  test.skip(!existsSync(SHARED), "needs the folder ../shared");
  const epanet = await loadEpanetRuns();
  expect(() => epanet(readFileSync(`${SHARED}/user-fr-bismark-cm.inp`), { hours: 24 })).toThrow(/110/);
  const ky10 = readFileSync(`${SHARED}/unexplained/ky10.inp`, "latin1");
  const [plain, damped] = [ky10, ky10.replace(/DAMPLIMIT\s+\S+/, "DAMPLIMIT 0.01")].map((text) => epanet(text, { hours: 24 }).tanks);
  expect(Math.max(...Object.keys(plain).flatMap((id) => plain[id].map((head, hour) => Math.abs(head - damped[id][hour]))))).toBeGreaterThan(2);
});

test("the tanks of the shared networks follow EPANET's for a day", async ({ app, page }) => {
  test.skip(!existsSync(SHARED), "needs the folder ../shared");
  test.setTimeout(300_000);
  await app.open();
  const epanet = await loadEpanetRuns();
  const gaps = {};
  for (const path of [SHARED, `${SHARED}/unexplained`].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))) {
    const name = path.split("/").at(-1);
    if (!name.endsWith(".inp") || WITHOUT_AN_ANSWER.includes(name)) continue;
    const [text, { accuracy, prepare = (text) => text }] = [readFileSync(path, "latin1"), FOR_EPANET[name] ?? {}];
    const theirs = epanet(prepare(text), { hours: 24, accuracy });
    if (Object.keys(theirs.tanks).length > 0) gaps[name] = await gap(page, text, theirs.tanks);
  }
  console.log(gaps);
  expect(Object.keys(gaps).length).toBeGreaterThan(7);
  expect(Object.entries(gaps).filter(([, found]) => !(found < MOST_GAP_M))).toEqual([]);
});

test("EPANET runs random towns through the same day once they have been opened and saved", async ({ app, page }) => {
  const epanet = await loadEpanetRuns();
  // A pump of constant power is saved as a curve. The file is in US units, where EPANET reads its power rightly.
  const withPower = randomDay(0).replace(/HEAD U0/, "POWER 15");
  for (const text of [withPower, ...[1, 2, 3, 4, 5, 6, 7].map(randomDay)]) {
    expect(await gapOnceSaved({ app, page }, epanet, text)).toBeLessThan(MOST_GAP_M);
  }
  expect(withPower).toContain("POWER");
});

test("EPANET runs public networks through the same day once they have been opened and saved", async ({ app, page }) => {
  test.skip(!existsSync(SHARED), "needs the folder ../shared");
  const epanet = await loadEpanetRuns();
  for (const name of ["net1.inp", "net3.inp", "unexplained/c-town.inp"]) {
    expect(await gapOnceSaved({ app, page }, epanet, readFileSync(`${SHARED}/${name}`, "latin1")), name).toBeLessThan(MOST_GAP_M);
  }
});

for (const example of ["lecture", "ouargla"]) {
  test(`EPANET runs a saved ${example} through the same day`, async ({ app, page }) => {
    await app.open(`editor?project=${example}`);
    const { buffer: bytes } = await downloaded(page, page.getByRole("button", { name: "EPANET file", exact: true }));
    const { tanks, nodes } = (await loadEpanetRuns())(bytes, { hours: 24, everyNode: true });
    const ours = await page.evaluate((text) => Object.entries(sabil.simulateInp(text).nodes).map(([id, { head }]) => [id, [...head]]), bytes.toString());
    expect(ours.filter(([id, heads]) => heads.some((head, hour) => !(Math.abs(head - nodes[id][hour]) < 0.02)))).toEqual([]);

    await app.open(`${example}/day`);
    await cell(page, "content").scrollIntoViewIfNeeded();
    await page.locator(".credit").scrollIntoViewIfNeeded();
    const floor = { lecture: 386, ouargla: 22 }[example];
    for (let hour = 0; hour < 24; hour++) {
      expect(Math.abs(Number(await cell(page, `depth-now@${hour + 1}`).textContent()) - (tanks.Tank[hour] - floor))).toBeLessThan(0.006);
    }
  });
}
