import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inProject } from "../../scripts/site/project.js";
import { expect, test } from "../support/app.js";
import { loadEpanet } from "../support/epanet.js";
import { gridNetwork, randomNetwork } from "../support/random-network.js";

const SEEDS = Array.from({ length: 330 }, (_, seed) => seed);
const fixture = (name) => readFileSync(inProject("tests/fixtures/inp", `${name}.inp`));
const BASE = fixture("base").toString();

/** Where `[id, value]` pairs in m and L/s stray from EPANET's by over 0.02 m, or 0.05 L/s and 0.5 %. */
function differences({ heads, flows }, epanet, { metres = 1, litresPerSecond = 1 } = {}) {
  const compare = (id, ours, theirs, tolerance) =>
    Math.abs(ours - theirs) <= tolerance ? [] : [`${id}: ${ours}, not ${theirs}`];
  return [
    ...heads.flatMap(([id, head]) => (head === null ? [] : compare(id, head, epanet.nodes[id].head * metres, 0.02))),
    ...flows.flatMap(([id, flow]) =>
      compare(id, flow, epanet.links[id].flow * litresPerSecond, Math.max(0.05, 0.005 * Math.abs(flow))),
    ),
  ];
}

// EPANET remarks on every closed pump and open valve.
const warn = console.warn;
test.beforeAll(() => void (console.warn = () => {}));
test.afterAll(() => void (console.warn = warn));

test("solveInp gives plain objects in m, L/s and m/s", async ({ app, page }) => {
  await app.open();
  const result = await page.evaluate((text) => sabil.solveInp(text), fixture("lone-node").toString());
  expect(result).toEqual({
    nodes: {
      A: { head: expect.closeTo(49.2676, 3), pressure: expect.closeTo(39.2676, 3) },
      B: { head: null, pressure: null },
      R: { head: 50, pressure: 0 },
    },
    links: { P1: { flow: expect.closeTo(5, 6), velocity: expect.closeTo(0.2829, 4) } },
    warnings: [expect.stringMatching(/cut off.*: B\./)],
  });
});

test("solveInp takes bytes in any container", async ({ app, page }) => {
  await app.open();
  const ids = await page.evaluate(
    (list) => {
      const padded = new Uint8Array([120, ...list, 120]);
      const inputs = [list, new Uint8Array(list).buffer, padded.subarray(1, -1), new DataView(padded.buffer, 1)];
      return inputs.map((input) => Object.keys(sabil.solveInp(input).nodes).join());
    },
    [...fixture("cp1252")],
  );
  expect(ids).toEqual(Array(4).fill("Né,Nè,R"));
});

test("any id is a plain key", async ({ app, page }) => {
  await app.open();
  const seen = await page.evaluate(
    (text) => {
      const { nodes, links } = sabil.solveInp(text);
      const isPlain = [nodes, links].every((table) => Object.getPrototypeOf(table) === Object.prototype);
      return [Object.keys(nodes), Object.keys(links), isPlain, "head" in {}];
    },
    BASE.replace(/\bA\b/g, "__proto__").replace(/\bR\b/g, "خزان💧").replace("P1", "constructor"),
  );
  expect(seen).toEqual([["__proto__", "خزان💧"], ["constructor"], true, false]);
});

test("bad input throws an Error that names the cause, and the next call works", async ({ app, page }) => {
  await app.open();
  const outcomes = await page.evaluate(
    ([base, empty]) =>
      [undefined, null, 7, {}, ["a"], "", " ".repeat(51 << 20), base.replace("1000", "far"), empty, base].map((input) => {
        try {
          return Object.keys(sabil.solveInp(input).links).join();
        } catch (error) {
          return error instanceof Error && error.message;
        }
      }),
    [BASE, fixture("tank-empty").toString()],
  );
  const causes = [...Array(5).fill("or its bytes"), "not an EPANET", "50 MB", "Line 6: “far”", "R, is empty", "P1"];
  expect(outcomes).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test("random networks agree with EPANET", async ({ app, page }) => {
  await app.open();
  const epanet = await loadEpanet();
  const networks = [...SEEDS.map(randomNetwork), { text: gridNetwork(1500) }];
  const texts = networks.map(({ text }) => text);
  const results = JSON.parse(await page.evaluate((all) => JSON.stringify(all.map((it) => sabil.solveInp(it))), texts));
  for (const [seed, { nodes, links }] of results.entries()) {
    const theirs = epanet(texts[seed]);
    const heads = Object.keys(theirs.nodes).map((id) => [id, nodes[id].head ?? NaN]);
    const flows = Object.keys(theirs.links).map((id) => [id, links[id].flow]);
    expect(differences({ heads, flows }, theirs, networks[seed]), `seed ${seed}`).toEqual([]);
  }
});

test("EPANET solves a saved file to Sabil's result", async ({}, testInfo) => {
  // Cargo may have to compile the tests first.
  test.setTimeout(900_000);
  const folder = testInfo.outputPath("networks");
  mkdirSync(folder, { recursive: true });
  for (const seed of SEEDS) writeFileSync(join(folder, `${seed}.inp`), randomNetwork(seed).text);
  for (const name of ["every-feature", "island-demand", "lone-node", "closed-pipe", "cp1252", "decimal-comma"]) {
    writeFileSync(join(folder, `${name}.inp`), fixture(name));
  }
  const env = { ...process.env, SABIL_INP_FOLDER: folder };
  execFileSync("cargo", ["test", "save_for_epanet", "--", "--ignored"], { cwd: inProject(), env, stdio: "pipe" });

  const epanet = await loadEpanet();
  const names = readdirSync(folder).flatMap((file) => (file.endsWith(".json") ? [basename(file, ".json")] : []));
  expect(names).toEqual(expect.arrayContaining(["0", "lone-node", "awkward-0"]));
  for (const name of names) {
    const [ours, saved] = ["json", "saved"].map((kind) => readFileSync(join(folder, `${name}.${kind}`), "utf8"));
    expect(differences(JSON.parse(ours), epanet(saved)), name).toEqual([]);
  }
});
