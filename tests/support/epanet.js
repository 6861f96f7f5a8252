// EPANET's toolkit, from the epanet-js package, as a second opinion. Runs in Node and in a page.

import * as toolkit from "epanet-js";

// The package's type declarations do not resolve under Node's rules for modules.
const { CountType, InitHydOption, LinkProperty, NodeProperty, NodeType, Option, Project, TimeParameter, Workspace } =
  /** @type {any} */ (toolkit);

const HOUR = 3600;
/** EPANET numbers its flow units from 0, and the first five go with feet. */
const US_FLOW_UNITS = 5;

/**
 * @typedef {object} Results The shape of what `sabil.solveInp` returns.
 * @property {Record<string, { head: number, pressure: number }>} nodes
 * @property {Record<string, { flow: number, velocity: number }>} links
 */

/** @returns {Promise<<T>(text: string | Uint8Array, use: (project: any) => T) => T>} Opens a file for one use. */
async function loadOpener() {
  const workspace = new Workspace();
  await workspace.loadModule();
  return (text, use) => {
    const project = new Project(workspace);
    workspace.writeFile("network.inp", text);
    try {
      project.open("network.inp", "network.rpt", "");
      return use(project);
    } finally {
      project.close();
    }
  };
}

/** @returns {Promise<(text: string) => Results>} A solver for time zero, in the file's own units. */
export async function loadEpanet() {
  const open = await loadOpener();
  return (text) =>
    open(text, (project) => {
      project.openH();
      project.initH(InitHydOption.NoSave);
      project.runH();
      const results = collect(project);
      project.closeH();
      return results;
    });
}

/**
 * @typedef {object} Day
 * @property {Record<string, number[]>} tanks Each tank's head at each whole hour, in m.
 * @property {Record<string, number[]>} nodes Likewise for every node, if `everyNode` asks for them.
 * @property {number} steps
 * @property {number} soundHours How many of the hours come before a step in which a tank gave water that it
 *   did not have, or took more than it could hold. It is looked for only if `audit` asks.
 */

/** @returns {Promise<(text: string | Uint8Array, options: { hours: number, accuracy?: number, everyNode?: boolean, audit?: boolean }) => Day>} */
export async function loadEpanetRuns() {
  const open = await loadOpener();
  return (text, { hours, accuracy, everyNode = false, audit = false }) =>
    open(text, (project) => {
      project.setTimeParameter(TimeParameter.Duration, hours * HOUR);
      if (HOUR % project.getTimeParameter(TimeParameter.ReportStep)) project.setTimeParameter(TimeParameter.ReportStep, HOUR);
      if (accuracy) {
        project.setOption(Option.Accuracy, accuracy);
        project.setOption(Option.Trials, 500);
      }
      const metres = project.getFlowUnits() < US_FLOW_UNITS ? 0.3048 : 1;
      const [count, sources] = [CountType.NodeCount, CountType.TankCount].map((type) => project.getCount(type));
      // The sources come last.
      const watched = Array.from({ length: everyNode ? count : sources }, (_, back) => ({ node: count - back, heads: /** @type {number[]} */ ([]) }));
      const tanks = watched.filter(({ node }) => project.getNodeType(node) === NodeType.Tank);
      let [steps, soundHours, time, step] = [0, hours + 1, 0, 0];
      project.openH();
      project.initH(InitHydOption.NoSave);
      do {
        steps++;
        time = project.runH();
        if (time % HOUR === 0) for (const { node, heads } of watched) heads.push(project.getNodeValue(node, NodeProperty.Head) * metres);
        const isUnsound = audit && tanks.some(({ node }) => passesItsLimit(project, node));
        step = project.nextH();
        if (isUnsound && step > 1) soundHours = Math.min(soundHours, Math.floor(time / HOUR) + 1);
      } while (step > 0);
      project.closeH();
      /** @param {typeof watched} some */
      const byId = (some) => Object.fromEntries(some.map(({ node, heads }) => [project.getNodeId(node), heads]));
      return { tanks: byId(tanks), nodes: byId(watched), steps, soundHours };
    });
}

/** Of each of EPANET's flow units, in its file's volumes a second. */
const VOLUMES_A_SECOND = [1, 1 / 448.831, 1 / 0.64632, 1 / 0.5382, 1 / 1.9837, 1e-3, 1 / 60000, 1 / 86.4, 1 / 3600, 1 / 86400, 1];

/**
 * EPANET rounds the time to a tank's limit. Where that gives zero, it lets the flow run on for a whole step.
 * @param {any} project @param {number} node
 */
function passesItsLimit(project, node) {
  /** @param {string} name */
  const value = (name) => project.getNodeValue(node, NodeProperty[name]);
  const inflow = value("Demand") * VOLUMES_A_SECOND[project.getFlowUnits()];
  if (Math.abs(inflow) < 1e-5 || (inflow > 0 && value("CanOverFlow"))) return false;
  return (value(inflow > 0 ? "MaxVolume" : "MinVolume") - value("TankVolume")) / inflow < 0.5;
}

/** @param {any} project @returns {Results} */
function collect(project) {
  /** @type {Results} */
  const { nodes, links } = { nodes: {}, links: {} };
  const [heads, pressures] = [NodeProperty.Head, NodeProperty.Pressure].map((it) => project.getNodeValues(it));
  for (let node = 0, count = project.getCount(CountType.NodeCount); node < count; node++) {
    nodes[project.getNodeId(node + 1)] = { head: heads[node], pressure: pressures[node] };
  }
  const [flows, velocities] = [LinkProperty.Flow, LinkProperty.Velocity].map((it) => project.getLinkValues(it));
  for (let link = 0, count = project.getCount(CountType.LinkCount); link < count; link++) {
    links[project.getLinkId(link + 1)] = { flow: flows[link], velocity: velocities[link] };
  }
  return { nodes, links };
}
