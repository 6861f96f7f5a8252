// Shrinks the wasm with Binaryen.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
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

/** @param {string} path The wasm file, which is overwritten. */
export function optimise(path) {
  return cached("sabil.wasm", [readFileSync(path), ...FLAGS], async () => {
    const wasmOpt = inProject("node_modules/binaryen/bin/wasm-opt");
    execFileSync(process.execPath, [wasmOpt, ...FLAGS, path, "--output", path], { stdio: "inherit" });
    return readFileSync(path);
  });
}
