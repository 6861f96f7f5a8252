// Times a run of 24 hours against epanet-js in Chromium, from the text of a file to its hourly results.
// Sabil returns every node and link, and epanet-js only the tanks.
// Usage, after scripts/build: node bench/day.js [FILE.inp…]

import { townOverADay } from "../tests/support/random-day.js";
import { givenNetworks, inFreshPages, rounded } from "./race.js";

const PIPES = [500, 2000, 15000];
/** The share of the streets that close a loop. */
const LAYOUTS = { town: 0.1, grid: 1 };
const WARM_UPS = 4;
const RUNS = 21;

/**
 * Runs in the page. The three take turns, so that a busy machine slows them alike.
 * @param {{ text: string, warmUps: number, runs: number }} job
 * @returns {Promise<{ links: number, gap: number, medians: number[], firsts: number[] }>}
 */
async function race({ text, warmUps, runs }) {
  const page = /** @type {any} */ (globalThis);
  const epanet = await page.toolkit.loadEpanetRuns();
  // EPANET's warnings would go to the console, at a cost.
  console.warn = () => {};
  const runners = [
    () => page.sabil.simulateInp(text, { hours: 24 }),
    () => epanet(text, { hours: 24 }),
    () => page.sabil.simulateInp(text, { hours: 240 }),
  ];
  const times = runners.map(() => /** @type {number[]} */ ([]));
  for (let run = 0; run < warmUps + runs; run++) {
    for (const [index, runner] of runners.entries()) {
      await new Promise((resume) => setTimeout(resume));
      const start = performance.now();
      runner();
      times[index].push(performance.now() - start);
    }
  }
  const [{ nodes, links }, { tanks }] = [runners[0](), runners[1]()];
  const gaps = Object.entries(tanks).flatMap(([id, heads]) =>
    /** @type {number[]} */ (heads).map((head, hour) => Math.abs(head - nodes[id].head[hour])),
  );
  return {
    links: Object.keys(links).length,
    gap: Math.max(0, ...gaps),
    medians: times.map((all) => all.slice(warmUps).sort((a, b) => a - b)[runs >> 1]),
    firsts: times.map((all) => all[0]),
  };
}

const made = Object.entries(LAYOUTS).flatMap(([layout, fullness]) =>
  PIPES.map((pipes) => ({ name: `${layout} ${pipes}`, text: townOverADay(pipes, fullness) })),
);
made.push({ name: "town 2000, Darcy-Weisbach", text: townOverADay(2000, LAYOUTS.town, { formula: "D-W" }) });
made.push({ name: "town 2000, pressure-driven", text: townOverADay(2000, LAYOUTS.town, { fullPressure: 50 }) });
const results = await inFreshPages([...made, ...givenNetworks()], (page, text) =>
  page.evaluate(race, { text, warmUps: WARM_UPS, runs: RUNS }),
);
const rows = results.map(({ name, links, gap, medians: [sabil, epanet, tenDays], firsts }) => [
  name,
  {
    links,
    "Sabil ms": rounded(sabil),
    "epanet-js ms": rounded(epanet),
    "time ratio": rounded(sabil / epanet),
    "first call ratio": rounded(firsts[0] / firsts[1]),
    "240 h over 24 h": rounded(tenDays / sabil),
    "tanks differ by m": Number(gap.toFixed(4)),
  },
]);
console.table(Object.fromEntries(rows));
