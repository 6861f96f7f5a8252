// Lays a run's numbers out as `sabil.simulateInp` returns them.

/**
 * @template T
 * @param {string} ids One on each line.
 * @param {number} count
 * @param {(index: number) => T} entry
 * @returns {Record<string, T>}
 */
function byId(ids, count, entry) {
  const names = ids.split("\n");
  // Until it has a prototype, even `__proto__` is a key like any other.
  const table = Object.create(null);
  for (let index = 0; index < count; index++) table[names[index]] = entry(index);
  return Object.setPrototypeOf(table, Object.prototype);
}

/**
 * Turns a table with a row for each time into one with a row for each node or link. The rows share one buffer.
 * They have seven figures, as EPANET's results do: fresh memory is what takes the time here.
 * @param {Float64Array} byTime
 * @param {number} times
 * @param {Float64Array} [datums] One for each node, to be taken off its values.
 * @returns {(index: number) => Float32Array}
 */
function rowsOf(byTime, times, datums) {
  const [all, count] = [new Float32Array(byTime.length), byTime.length / times];
  for (let index = 0, at = 0; index < count; index++) {
    const datum = datums ? datums[index] : 0;
    for (let from = index; from < byTime.length; from += count) all[at++] = byTime[from] - datum;
  }
  const { buffer } = all;
  return (index) => new Float32Array(buffer, index * times * Float32Array.BYTES_PER_ELEMENT, times);
}

/**
 * `heads` and `flows` hold every node's or link's value at the first time, then at the next. The arrays
 * are valid only during this call.
 * @param {Float64Array} times
 * @param {string} nodeIds
 * @param {Float64Array} levels
 * @param {Float64Array} heads
 * @param {string} linkIds
 * @param {Float64Array} flows
 * @param {string[]} warnings
 */
export function hourlyResults(times, nodeIds, levels, heads, linkIds, flows, warnings) {
  const { length } = times;
  const [head, pressure, flow] = [rowsOf(heads, length), rowsOf(heads, length, levels), rowsOf(flows, length)];
  return {
    times: Array.from(times),
    nodes: byId(nodeIds, levels.length, (node) => ({ head: head(node), pressure: pressure(node) })),
    links: byId(linkIds, flows.length / length, (link) => ({ flow: flow(link) })),
    warnings,
  };
}
