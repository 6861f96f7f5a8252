// Shrinks the wasm with Binaryen.

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { cached, inProject } from "./project.js";

const FLAGS = [
  // Higher levels take longer, solve no faster, and gzip to a little more.
  "-O1",
  // Like functions then lie side by side, which gzip likes.
  "--reorder-functions-by-name",
  "--strip-debug",
  "--strip-producers",
  "--strip-target-features",
  // What rustc emits by default.
  "--enable-bulk-memory",
  "--enable-multivalue",
  "--enable-nontrapping-float-to-int",
  "--enable-reference-types",
];

/** @param {string} name @param {string} path The wasm file. */
export function optimise(name, path) {
  return cached(`${name}.wasm`, [readFileSync(path), ...FLAGS], async () => {
    const [wasmOpt, output] = [inProject("node_modules/binaryen/bin/wasm-opt"), `${path}.optimised`];
    await promisify(execFile)(process.execPath, [wasmOpt, ...FLAGS, path, "--output", output]);
    return readFileSync(output);
  });
}
