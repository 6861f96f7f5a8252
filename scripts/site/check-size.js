// Lists what the release in dist/ weighs, and fails if it is too heavy for a slow connection.

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { inProject } from "./project.js";

const FIRST_LOAD_LIMIT = 1_200_000;
const SINGLE_FILE_LIMIT = 2_000_000;

/** Fetched only when the user saves or installs the app. */
const ON_REQUEST = ["sabil.html", "icon-512.png", "icon-maskable.png"];

/** @param {string} name */
const read = (name) => readFileSync(inProject("dist", name));

/** @param {string} label @param {number} bytes @param {number} [limit] */
function report(label, bytes, limit = Infinity) {
  const verdict = limit === Infinity ? "" : `  ${bytes > limit ? "OVER" : "within"} ${limit / 1000} kB`;
  console.log(`${label.padEnd(36)}${(bytes / 1000).toFixed(1).padStart(8)} kB${verdict}`);
  if (bytes > limit) process.exitCode = 1;
}

let firstLoad = 0;
for (const name of readdirSync(inProject("dist")).filter((name) => !ON_REQUEST.includes(name))) {
  const bytes = gzipSync(read(name)).length;
  report(`  ${name}`, bytes);
  firstLoad += bytes;
}
report("First load, gzipped", firstLoad, FIRST_LOAD_LIMIT);
report("sabil.html", read("sabil.html").length, SINGLE_FILE_LIMIT);
