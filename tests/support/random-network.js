// EPANET files made from a seed: plain grids, and small networks with a bit of everything.

/** Each flow unit in L/s. The first five go with feet and inches. */
export const FLOW_UNITS = Object.entries({
  CFS: 28.3168466,
  GPM: 0.0630902,
  MGD: 43.812636,
  IMGD: 52.616782,
  AFD: 14.27641,
  LPS: 1,
  LPM: 1 / 60,
  MLD: 11.574074,
  CMH: 1 / 3.6,
  CMD: 1 / 86.4,
  CMS: 1000,
});

/** A linear congruential generator, with Knuth's 64-bit constants. @param {number} seed */
export function dice(seed) {
  let state = BigInt(seed) * 0x9e3779b97f4a7c15n;
  /** @param {number} low @param {number} high */
  const between = (low, high) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return low + ((high - low) * Number(state >> 32n)) / 2 ** 32;
  };
  return {
    between,
    /** @param {number} share */
    chance: (share) => between(0, 1) < share,
    /** @template T @param {T[]} items */
    pick: (items) => items[Math.floor(between(0, items.length))],
  };
}

export function inpFile() {
  /** @type {Record<string, string[]>} */
  const sections = { JUNCTIONS: [], RESERVOIRS: [], TANKS: [], PIPES: [], PUMPS: [], VALVES: [] };
  return {
    /** @param {string} section @param {...(string | number)} fields */
    add(section, ...fields) {
      const words = fields.map((field) => (typeof field === "number" ? Number(field.toPrecision(6)) : field));
      (sections[section] ??= []).push(`${words.join(" ")}\n`);
    },
    text: () => `${Object.entries(sections).map(([name, rows]) => `[${name}]\n${rows.join("")}`).join("")}[END]\n`,
  };
}

/** A square grid of about this many pipes, fed at its corners. @param {number} pipes */
export function gridNetwork(pipes) {
  const [side, file, { between, pick }] = [Math.round(Math.sqrt(pipes / 2) + 0.5), inpFile(), dice(pipes)];
  for (let node = 0; node < side * side; node++) {
    file.add("JUNCTIONS", `J${node}`, between(0, 20), between(0, 600 / side ** 2));
    for (const next of [(node + 1) % side ? node + 1 : Infinity, node + side]) {
      if (next >= side * side) continue;
      file.add("PIPES", `P${node}-${next}`, `J${node}`, `J${next}`, between(50, 200), pick([150, 200, 300]), 130);
    }
  }
  file.add("RESERVOIRS", "R", 80);
  for (const corner of [0, side - 1, side * (side - 1), side * side - 1]) {
    file.add("PIPES", `Feed${corner}`, "R", `J${corner}`, 100, 400, 130);
  }
  file.add("OPTIONS", "Units LPS");
  return file.text();
}

/**
 * Plain pipes join every junction to a reservoir, so a solution exists whatever the devices do.
 * @param {number} seed
 * @returns {{ text: string, metres: number, litresPerSecond: number }} With the size of its units.
 */
export function randomNetwork(seed) {
  const [file, { between, chance, pick }] = [inpFile(), dice(seed)];
  const [unit, lps] = FLOW_UNITS[seed % FLOW_UNITS.length];
  const isUs = seed % FLOW_UNITS.length < 5;
  const [m, mm, pressure] = isUs ? [0.3048, 25.4, 0.7034] : [1, 1, 1];
  const formula = ["H-W", "D-W", "C-M"][seed % 3];
  const roughness = () => [between(90, 150), between(0.01, 2) / m, between(0.009, 0.015)][seed % 3];
  const junctions = Array.from({ length: Math.floor(between(3, 40)) }, (_, index) => `J${index}`);
  let count = 0;

  /** @param {string} from @param {string} to @param {number[]} sizes */
  const pipe = (from, to, sizes = [80, 100, 150, 200], status = "Open") => {
    const [id, minorLoss] = [`P${++count}`, chance(0.3) ? between(0, 10) : 0];
    file.add("PIPES", id, from, to, between(50, 900) / m, pick(sizes) / mm, roughness(), minorLoss, status);
    return id;
  };
  /** A new junction on a pipe from the network. */
  const spur = () => {
    const id = `S${++count}`;
    file.add("JUNCTIONS", id, between(0, 20) / m, 0);
    pipe(pick(junctions), id);
    return id;
  };
  /** @param {string} id @param {number[][]} points In L/s and m. */
  const curve = (id, points) => points.forEach(([flow, head]) => file.add("CURVES", id, flow / lps, head / m));
  /** @param {string} link @param {string | number} state */
  const maybeSwitch = (link, state) => {
    const when = pick(["AT TIME 0", "AT TIME 2", "AT CLOCKTIME 6 AM", `IF NODE T ${pick(["ABOVE", "BELOW"])} 2`]);
    if (chance(0.15)) file.add("CONTROLS", "LINK", link, state, when);
    else if (chance(0.1)) file.add("STATUS", link, state);
  };

  file.add("RESERVOIRS", "R", between(70, 90) / m);
  pipe("R", "J0", [300]);
  junctions.forEach((id, index) => {
    file.add("JUNCTIONS", id, between(0, 20) / m, chance(0.2) ? 0 : between(-0.3, 3) / lps, pick(["", "Day"]));
    if (index > 0) pipe(pick(junctions.slice(0, index)), id, [150, 200, 250]);
    if (chance(0.1)) file.add("DEMANDS", id, between(0, 2) / lps, pick(["", "Day"]));
    if (chance(0.05)) file.add("EMITTERS", id, (between(0, 0.5) * Math.sqrt(pressure)) / lps);
    const other = pick(junctions);
    if (other === id || chance(0.5)) return;
    if (chance(0.25)) pipe(id, other, undefined, pick(["CV", "CV", "Closed"]));
    else maybeSwitch(pipe(id, other), "CLOSED");
  });
  file.add("TANKS", "T", between(55, 85) / m, pick([1, 3, 3, 5]), 1, 5, 10, 0);
  pipe("T", pick(junctions));

  for (let pump = 0; chance(0.4); pump++) {
    const [id, flow, head] = [`U${pump}`, between(5, 30), between(40, 80)];
    const shape = pick([[[1, 1]], [[0, 1.3], [1, 1], [1.8, 0.4]], [[0, 1.2], [0.5, 1.15], [1, 1], [2, 0.3]]]);
    curve(id, shape.map(([x, y]) => [x * flow, y * head]));
    file.add("RESERVOIRS", `W${pump}`, between(0, 20) / m);
    // EPANET 2.3 misreads a power in kW.
    file.add("PUMPS", id, `W${pump}`, spur(), ...(isUs && chance(0.3) ? ["POWER", between(2, 20)] : ["HEAD", id]));
    maybeSwitch(id, pick(["CLOSED", between(0.8, 1.2)]));
  }
  for (let valve = 0; chance(0.65); valve++) {
    const [id, type] = [`V${valve}`, pick(["PRV", "PSV", "PBV", "FCV", "TCV", "GPV"])];
    const held = between(45, 80) / pressure;
    const settings = { PRV: held, PSV: held, PBV: between(0, 3), FCV: between(0, 4) / lps, TCV: between(0, 90), GPV: id };
    if (type === "GPV") curve(id, [[0, 0], [5, between(0.5, 2)], [20, between(8, 20)]]);
    let outlet = `Z${valve}`;
    if (type === "PRV" && chance(0.5)) file.add("JUNCTIONS", outlet, between(0, 10) / m, between(0, 3) / lps);
    else outlet = spur();
    file.add("VALVES", id, spur(), outlet, 100 / mm, type, settings[/** @type {"PRV"} */ (type)], between(0.1, 3));
    if (type !== "GPV") maybeSwitch(id, "OPEN");
  }

  file.add("PATTERNS", "Day", between(0.5, 1.5), between(0.5, 1.5));
  file.add("TIMES", "Pattern Start", pick([0, 1, 2]));
  file.add("TIMES", "Start ClockTime", pick(["6 AM", "6 PM"]));
  file.add("OPTIONS", "Units", unit);
  file.add("OPTIONS", "Headloss", formula);
  file.add("OPTIONS", "Specific Gravity", pick([1, 1, 1.03]));
  file.add("OPTIONS", "Viscosity", pick([1, 1, 1.3]));
  file.add("OPTIONS", "Demand Multiplier", pick([1, 0.7]));
  file.add("OPTIONS", "Accuracy 0.00001");
  file.add("OPTIONS", "Trials 500");
  return { text: file.text(), metres: m, litresPerSecond: lps };
}
