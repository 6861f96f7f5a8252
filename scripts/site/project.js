// The project's folders, and a cache for the build's slow steps.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** @param {...string} parts A path from the project's root. */
export const inProject = (...parts) => join(import.meta.dirname, "../..", ...parts);

/** @param {...string} parts */
export const readText = (...parts) => readFileSync(inProject(...parts), "utf8");

/** @param {...(string | Uint8Array)} contents */
export function fingerprint(...contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex").slice(0, 12);
}

/**
 * Makes a file again only when its inputs or the npm packages have changed.
 * @param {string} name
 * @param {(string | Uint8Array)[]} inputs
 * @param {() => Promise<Uint8Array>} make
 * @returns {Promise<Buffer>}
 */
export async function cached(name, inputs, make) {
  const folder = resolve(inProject(), process.env.CARGO_TARGET_DIR ?? "target", "site");
  const path = join(folder, `${fingerprint(readText("package-lock.json"), ...inputs)}-${name}`);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${path}.part`, await make());
    renameSync(`${path}.part`, path);
  }
  return readFileSync(path);
}
