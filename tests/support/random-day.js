// EPANET files that change with time, made from a seed.

import { FLOW_UNITS, dice, inpFile } from "./random-network.js";

const TOWN_DAY = [0.5, 0.4, 0.4, 0.4, 0.5, 0.8, 1.2, 1.5, 1.5, 1.3, 1.2, 1.2, 1.3, 1.2, 1.1, 1, 1.1, 1.3, 1.5, 1.4, 1.1, 0.9, 0.7, 0.5];

/**
 * A town of about this many pipes, with a pump that follows its tank. It is a grid of streets, of which
 * `fullness` says how many of those that close a loop are laid.
 * @param {number} pipes
 * @param {number} fullness
 * @param {{ formula?: "H-W" | "D-W", scale?: number, fullPressure?: number }} [options] `scale` multiplies
 *   every flow, and the bores with it so that the losses stay alike. `fullPressure` makes demand pressure-driven.
 */
export function townOverADay(pipes, fullness, { formula = "H-W", scale = 1, fullPressure } = {}) {
  const boreScale = scale ** 0.38;
  const roughness = formula === "H-W" ? 130 : 0.1;
  const [side, file, { between, chance, pick }] = [Math.round(Math.sqrt(pipes / (1 + fullness))), inpFile(), dice(pipes)];
  const last = side * side - 1;
  for (let node = 0; node <= last; node++) {
    const [row, column] = [Math.floor(node / side), node % side];
    file.add("JUNCTIONS", `J${node}`, between(0, 20), between(0, (scale * 300) / side ** 2), pick(["Homes", "Homes", "Works"]));
    const joinsByRow = chance(0.5);
    for (const [other, exists, isMain, isOnlyWay] of /** @type {const} */ ([
      [node - 1, column > 0, row % 8 === 0, joinsByRow],
      [node - side, row > 0, column % 8 === 0, !joinsByRow],
    ])) {
      if (!exists || !(isMain || isOnlyWay || chance(fullness))) continue;
      const [length, bore] = [between(50, 200), isMain ? 400 : pick([100, 150, 200])];
      file.add("PIPES", `P${other}-${node}`, `J${other}`, `J${node}`, length, boreScale * bore, roughness);
    }
  }
  file.add("RESERVOIRS", "Well", 10);
  file.add("PUMPS", "Pump", "Well", "J0", "HEAD", "Pump");
  file.add("CURVES", "Pump", scale * 220, 65);
  file.add("TANKS", "Tower", 60, 3, 0, 8, Math.sqrt(scale) * 25, 0);
  file.add("PIPES", "Riser", "Tower", `J${last - (last % side % 8)}`, 100, boreScale * 500, roughness);
  file.add("CONTROLS", "LINK Pump CLOSED IF NODE Tower ABOVE 6.5");
  file.add("CONTROLS", "LINK Pump OPEN IF NODE Tower BELOW 2");
  file.add("PATTERNS", "Homes", ...TOWN_DAY);
  file.add("PATTERNS", "Works", ...TOWN_DAY.map((_, hour) => (hour >= 8 && hour < 17 ? 1.8 : 0.5)));
  file.add("OPTIONS", "Units LPS");
  file.add("OPTIONS", "Headloss", formula);
  if (fullPressure) file.add("OPTIONS", "Demand Model PDA\nRequired Pressure", fullPressure);
  return file.text();
}

/**
 * A small town with pumps, tanks, valves, controls and rules. A high reservoir keeps every node supplied,
 * since EPANET draws a cut-off node's demand through closed pipes.
 * @param {number} seed
 */
export function randomDay(seed) {
  const [file, { between, chance, pick }] = [inpFile(), dice(seed + 1000)];
  const [unit, lps] = FLOW_UNITS[seed % FLOW_UNITS.length];
  const isUs = seed % FLOW_UNITS.length < 5;
  const [m, mm, pressure] = isUs ? [0.3048, 25.4, 0.7034] : [1, 1, 1];
  const roughness = () => [between(90, 150), between(0.01, 2) / m, between(0.009, 0.015)][seed % 3];
  const junctions = Array.from({ length: Math.floor(between(5, 30)) }, (_, index) => `J${index}`);
  const hour = () => `${Math.floor(between(0, 24))}:${pick(["00", "00", "20", "45"])}`;
  let count = 0;

  /** @param {string} from @param {string} to @param {number} bore */
  const pipe = (from, to, bore, status = "Open") => {
    file.add("PIPES", `P${++count}`, from, to, between(200, 900) / m, bore / mm, roughness(), 0, status);
    return `P${count}`;
  };
  const spur = () => {
    const id = `S${++count}`;
    file.add("JUNCTIONS", id, between(0, 20) / m, 0);
    pipe(id, pick(junctions), 150);
    return id;
  };
  /** @param {string[]} clauses */
  const rule = (...clauses) => [`RULE R${++count}`, ...clauses].forEach((clause) => file.add("RULES", clause));

  for (const name of ["Day", "Other"]) file.add("PATTERNS", name, ...Array.from({ length: pick([6, 12, 24]) }, () => between(0.3, 1.8)));
  file.add("PATTERNS", "Tide", 1, 1.02, 1.01, 0.98, 0.97);
  file.add("PATTERNS", "Speed", 1, 0, 0.9, 1.1, 0, 0, 1);
  file.add("RESERVOIRS", "R", between(58, 66) / m, pick(["", "", "Tide"]));
  pipe("R", "J0", pick([100, 150]));
  junctions.forEach((id, index) => {
    file.add("JUNCTIONS", id, between(0, 35) / m, between(0, 40 / junctions.length) / lps, pick(["", "Day", "Day", "Other"]));
    if (index > 0) pipe(pick(junctions.slice(0, index)), id, pick([150, 200, 250]));
    if (chance(0.1)) for (const pattern of ["Day", "Other"]) file.add("DEMANDS", id, between(0, 1) / lps, pattern);
    const other = pick(junctions);
    if (other === id || chance(0.6)) return;
    if (chance(0.15)) return void pipe(id, other, 100, "CV");
    const street = pipe(id, other, 100);
    if (chance(0.2)) for (const status of ["CLOSED", "OPEN"]) file.add("CONTROLS", "LINK", street, status, pick(["AT TIME", "AT CLOCKTIME"]), hour());
  });

  const tanks = Array.from({ length: pick([1, 1, 2, 3]) }, (_, index) => `T${index}`);
  for (const id of tanks) {
    const hasCurve = chance(0.3);
    if (hasCurve) for (const [depth, volume] of [[0, 0], [2, 250], [4, 800], [7, 1300]]) file.add("CURVES", id, depth / m, volume / m ** 3);
    file.add("TANKS", id, between(56, 61) / m, between(1, 5) / m, 0.5 / m, 6 / m, between(12, 22) / m, 0, hasCurve ? id : "*", pick(["NO", "NO", "YES"]));
    pipe(id, pick(junctions), pick([100, 150]));
  }

  for (const id of Array.from({ length: pick([1, 1, 2]) }, (_, index) => `U${index}`)) {
    const [flow, head, tank] = [between(10, 35), between(50, 65), pick(tanks)];
    const shape = pick([[[1, 1]], [[0, 1.4], [1, 1], [1.8, 0.4]], [[0, 1.5], [0.5, 1.3], [1, 1], [2, 0.3]]]);
    for (const [x, y] of shape) file.add("CURVES", id, (x * flow) / lps, (y * head) / m);
    file.add("RESERVOIRS", `W${id}`, between(5, 15) / m);
    const way = pick(["level", "level", "clock", "pattern", "rules", "rules", "fill time"]);
    file.add("PUMPS", id, `W${id}`, spur(), "HEAD", id, ...(way === "pattern" ? ["PATTERN", "Speed"] : []));
    const [low, high] = [between(1.5, 3) / m, between(3.5, 5.5) / m];
    if (way === "level") {
      file.add("CONTROLS", "LINK", id, "CLOSED IF NODE", tank, "ABOVE", high);
      file.add("CONTROLS", "LINK", id, pick(["OPEN", 1.1]), "IF NODE", tank, "BELOW", low);
    } else if (way === "clock") {
      for (const state of ["CLOSED", pick(["OPEN", 0.95])]) file.add("CONTROLS", "LINK", id, state, "AT CLOCKTIME", hour());
    } else if (way === "rules") {
      rule(`IF TANK ${tank} LEVEL ABOVE ${high.toFixed(2)}`, `OR SYSTEM CLOCKTIME = ${hour()}`, `THEN PUMP ${id} STATUS IS CLOSED`, "PRIORITY 2");
      rule(`IF TANK ${tank} LEVEL <= ${low.toFixed(2)}`, `AND SYSTEM TIME >= ${pick([0, 2.5])}`, `THEN PUMP ${id} ${pick(["STATUS IS OPEN", "SETTING IS 1.05"])}`);
    } else if (way === "fill time") {
      rule(`IF TANK ${tank} FILLTIME < 6`, `AND PUMP ${id} STATUS IS OPEN`, `THEN PUMP ${id} STATUS IS CLOSED`);
      rule(`IF TANK ${tank} DRAINTIME < 8`, `OR SYSTEM DEMAND > ${(30 / lps).toPrecision(4)}`, `AND LINK ${id} FLOW < ${(1 / lps).toPrecision(2)}`, `THEN PUMP ${id} STATUS IS OPEN`, "PRIORITY 1");
    }
  }

  for (let valve = 0; chance(0.4); valve++) {
    const [id, type] = [`V${valve}`, pick(["PRV", "FCV", "TCV"])];
    const setting = () => Number({ PRV: between(30, 50) / pressure, FCV: between(0.5, 4) / lps }[type] ?? between(1, 90)).toPrecision(4);
    let outlet = `Z${valve}`;
    if (type === "PRV") file.add("JUNCTIONS", outlet, between(0, 10) / m, between(0, 3) / lps, "Day");
    else outlet = spur();
    file.add("VALVES", id, spur(), outlet, 100 / mm, type, setting(), between(0.1, 3));
    if (chance(0.3)) file.add("STATUS", id, "OPEN");
    if (chance(0.5)) file.add("CONTROLS", "LINK", id, setting(), "AT TIME", hour());
    else rule("IF SYSTEM CLOCKTIME >= 8 AM", "AND SYSTEM CLOCKTIME < 6 PM", `THEN VALVE ${id} SETTING IS ${setting()}`, `ELSE VALVE ${id} SETTING IS ${setting()}`);
  }

  const patternStep = pick([1, 1, 2, 0.5]);
  file.add("TIMES", "Duration 24");
  file.add("TIMES", "Hydraulic Timestep", pick(["1:00", "1:00", "0:30", "0:20"]));
  file.add("TIMES", "Pattern Timestep", patternStep);
  file.add("TIMES", "Pattern Start", patternStep >= 1 ? pick([0, 0, 2]) : 0);
  file.add("TIMES", "Start ClockTime", pick(["12 AM", "6 AM", "6 PM"]));
  file.add("OPTIONS", "Units", unit);
  file.add("OPTIONS", "Headloss", ["H-W", "D-W", "C-M"][seed % 3]);
  if (chance(0.35)) {
    file.add("OPTIONS", "Demand Model PDA");
    file.add("OPTIONS", "Minimum Pressure", pick([0, 10]) / pressure);
    file.add("OPTIONS", "Required Pressure", between(20, 45) / pressure);
    file.add("OPTIONS", "Pressure Exponent", pick([0.5, 0.5, 0.7]));
  }
  file.add("OPTIONS", "Accuracy 0.00001");
  file.add("OPTIONS", "Trials 500");
  return file.text();
}
