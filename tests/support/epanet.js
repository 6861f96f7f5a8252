// EPANET's toolkit, from the epanet-js package, as a second opinion. Runs in Node and in a page.

import * as toolkit from "epanet-js";

// The package's type declarations do not resolve under Node's rules for modules.
const { CountType, InitHydOption, LinkProperty, NodeProperty, Project, Workspace } = /** @type {any} */ (toolkit);

/**
 * @typedef {object} Results The shape of what `sabil.solveInp` returns.
 * @property {Record<string, { head: number, pressure: number }>} nodes
 * @property {Record<string, { flow: number, velocity: number }>} links
 */

/** @returns {Promise<(text: string) => Results>} A solver for time zero, in the file's own units. */
export async function loadEpanet() {
  const workspace = new Workspace();
  await workspace.loadModule();
  return (text) => {
    const project = new Project(workspace);
    workspace.writeFile("network.inp", text);
    try {
      project.open("network.inp", "network.rpt", "");
      project.openH();
      project.initH(InitHydOption.NoSave);
      project.runH();
      const results = collect(project);
      project.closeH();
      return results;
    } finally {
      project.close();
    }
  };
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
