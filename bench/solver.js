// Times the shipped wasm against epanet-js in Chromium, from the text of a file to all its results.
// Usage, after scripts/build: node bench/solver.js [FILE.inp…]

import { gridNetwork } from "../tests/support/random-network.js";
import { givenNetworks, inFreshPages, rounded } from "./race.js";

const GRID_PIPES = [1500, 15000];
const WARM_UPS = 5;
const RUNS = 21;

/** @typedef {import("../tests/support/epanet.js").Results} Results */
/** @typedef {{ ms: number, firstMs: number, megabytes: number }} Cost */

/** Runs in the page: notes each wasm module's memory, Sabil's first. */
function watchMemories() {
  const page = /** @type {any} */ (globalThis);
  page.memories = [];
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const instantiate = page.WebAssembly[name];
    page.WebAssembly[name] = async (/** @type {unknown[]} */ ...inputs) => {
      const made = await instantiate(...inputs);
      page.memories.push(Object.values((made.instance ?? made).exports).find((it) => it instanceof WebAssembly.Memory));
      return made;
    };
  }
}

/**
 * Runs in the page. The two solvers take turns, so that a busy machine slows both alike.
 * @param {{ text: string, warmUps: number, runs: number }} job
 * @returns {Promise<{ links: number, sabil: Cost, epanet: Cost }>}
 */
async function race({ text, warmUps, runs }) {
  const page = /** @type {any} */ (globalThis);
  /** @type {((text: string) => Results)[]} */
  const solvers = [page.sabil.solveInp, await page.toolkit.loadEpanet()];
  // EPANET's warnings would go to the console, at a cost.
  console.warn = () => {};
  const times = solvers.map(() => /** @type {number[]} */ ([]));
  const counts = new Set();
  for (let run = 0; run < warmUps + runs; run++) {
    for (const [index, solve] of solvers.entries()) {
      await new Promise((resume) => setTimeout(resume));
      const start = performance.now();
      const { links } = solve(text);
      times[index].push(performance.now() - start);
      if (run === 0) counts.add(Object.keys(links).length);
    }
  }
  if (counts.size > 1) throw new Error("The two solvers read different networks.");
  const [sabil, epanet] = times.map((all, index) => ({
    ms: all.slice(warmUps).sort((a, b) => a - b)[runs >> 1],
    firstMs: all[0],
    megabytes: page.memories.at(-index).buffer.byteLength / 2 ** 20,
  }));
  return { links: [...counts][0], sabil, epanet };
}

const grids = GRID_PIPES.map((pipes) => ({ name: `grid ${pipes}`, text: gridNetwork(pipes) }));
const results = await inFreshPages(
  [...grids, ...givenNetworks()],
  (page, text) => page.evaluate(race, { text, warmUps: WARM_UPS, runs: RUNS }),
  watchMemories,
);
const rows = results.map(({ name, links, sabil, epanet }) => [
  name,
  {
    links,
    "Sabil ms": rounded(sabil.ms),
    "epanet-js ms": rounded(epanet.ms),
    "time ratio": rounded(sabil.ms / epanet.ms),
    "first call ratio": rounded(sabil.firstMs / epanet.firstMs),
    "Sabil MB": rounded(sabil.megabytes),
    "memory ratio": rounded(sabil.megabytes / epanet.megabytes),
  },
]);
console.table(Object.fromEntries(rows));
const [small, large] = results;
console.log(
  `From ${small.links} to ${large.links} pipes, Sabil's time grows ${rounded(large.sabil.ms / small.sabil.ms)} times` +
    ` and its wasm memory ${rounded(large.sabil.megabytes / small.sabil.megabytes)} times.`,
);
