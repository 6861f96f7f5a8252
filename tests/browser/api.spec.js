import { expect, test } from "../support/app.js";

const pipes = [["1", "C", "A", 200, 0.3], ["2", "A", "D", 2500, 0.1], ["3", "C", "D", 500, 0.2], ["4", "A", "B", 800, 0.2], ["5", "D", "B", 300, 0.3]]
  .map(([id, from, to, k, flow]) => ({ id, from, to, k, flow }));
const loops = [[1, 2, -3], [-2, 4, -5]].map((members) => members.map((member) => ({ pipe: String(Math.abs(member)), sign: Math.sign(member) })));

test("hardyCross gives plain objects", async ({ app, page }) => {
  await app.open();
  const result = await page.evaluate((problem) => window.sabil.hardyCross(problem), { pipes, loops, exponent: 2, order: "simultaneous", tolerance: 1e-6 });
  expect(result.converged).toBe(true);
  expect(result.passes[0]).toEqual({ corrections: [expect.closeTo(-23 / 820, 12), expect.closeTo(0.02, 12)] });
  expect(Object.keys(result.flows)).toEqual(["1", "2", "3", "4", "5"]);
  expect(result.flows[1]).toBeCloseTo(0.274669, 5);
  const worstFirst = await page.evaluate((problem) => window.sabil.hardyCross(problem), { pipes, loops, exponent: 2, order: "worst-first" });
  expect(worstFirst.passes[0].corrections[1]).toBe(0);
  expect((await page.evaluate((pipes) => window.sabil.hardyCross({ pipes }), pipes)).flows[2]).toBeCloseTo(0.064182, 6);
});

test("balancingVolume takes any equal intervals, and pumping over midnight", async ({ app, page }) => {
  await app.open();
  const volume = (demand, pumping) => page.evaluate((day) => window.sabil.balancingVolume(day), { demand, pumping });
  expect(await volume([0.48, 0.87, 1.33, 1, 0.82, 0.54], [[0, 24]])).toBeCloseTo(0.68, 12);
  expect(await volume([24], [[22, 6]])).toBeCloseTo(16, 12);
});

test("bad input throws an Error that names the cause, and the module goes on", async ({ app, page }) => {
  await app.open();
  const causes = await page.evaluate((pipes) => {
    const { hardyCross, balancingVolume } = window.sabil;
    const circular = {};
    circular.pipes = circular;
    const calls = [
      () => hardyCross(),
      () => hardyCross(circular),
      () => hardyCross({ pipes: [{ ...pipes[0], k: NaN }] }),
      () => hardyCross({ pipes, order: "backwards" }),
      () => hardyCross({ pipes, exponent: NaN }),
      () => balancingVolume({ demand: [1, 2] }),
      () => balancingVolume({ demand: [1, -2], pumping: [[0, 24]] }),
      () => balancingVolume({ demand: [1, 2], pumping: [[0, 12], [6, 18]] }),
      () => balancingVolume({ demand: [1, 3], pumping: [[0, 24]] }),
    ];
    return calls.map((call) => {
      try {
        return `gave ${call()}`;
      } catch (error) {
        return error instanceof Error ? error.message : "not an Error";
      }
    });
  }, pipes);
  const expected = ["needs pipes", "needs pipes", "k of pipe 1", "backwards", "exponent", "pumping", "negative", "overlap", "gave 1"];
  expect(causes).toEqual(expected.map((cause) => expect.stringContaining(cause)));
});
