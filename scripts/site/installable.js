// The files that let the site install as an app and open offline.

import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { transformSync } from "esbuild";
import { readFileSync } from "node:fs";
import { fingerprint, inProject, readText } from "./project.js";

/** @typedef {Record<string, string | Uint8Array>} Files Contents by file name. */

export const INSTALL_LINKS = `<link rel="manifest" href="manifest.webmanifest">
    <link rel="apple-touch-icon" href="icon-maskable.png">`;

/** @returns {Promise<Files>} */
export async function drawIcons() {
  await initWasm(readFileSync(inProject("node_modules/@resvg/resvg-wasm/index_bg.wasm")));
  const svg = readText("static/shell/icon.svg");
  /** @param {number} value @param {string} [background] */
  const draw = (value, background) => new Resvg(svg, { fitTo: { mode: "width", value }, background }).render().asPng();
  // A launcher cuts its own shape from a maskable icon, so that one is filled to the corners.
  const { theme_color } = JSON.parse(readText("static/shell/manifest.webmanifest"));
  return { "icon-192.png": draw(192), "icon-512.png": draw(512), "icon-maskable.png": draw(512, theme_color) };
}

/** @param {Files} files What the worker keeps. Any change to them makes a new release. */
export function serviceWorker(files) {
  const release = { id: fingerprint(...Object.values(files)), files: Object.keys(files) };
  const { code } = transformSync(readText("static/shell/worker/service-worker.js"), { minify: true });
  return `const RELEASE = ${JSON.stringify(release)};\n${code}`;
}
