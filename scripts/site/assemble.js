// Writes the site from wasm-bindgen's output. Usage: node assemble.js debug|release BINDINGS OUT

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildFonts, fontFace } from "./fonts.js";
import { drawIcons, INSTALL_LINKS, serviceWorker } from "./installable.js";
import { optimise } from "./optimise.js";
import { renderPage } from "./page.js";
import { fingerprint, readText } from "./project.js";

/** @typedef {import("./installable.js").Files} Files */

const [profile, bindings, out] = process.argv.slice(2);
const isRelease = profile === "release";
const wasmPath = join(bindings, "sabil_bg.wasm");
const wasm = isRelease ? await optimise(wasmPath) : readFileSync(wasmPath);
const fonts = await buildFonts();
const notices = readText("static/shell/font-notices.txt");

/** The page and what it loads, named by content so that no cache can mix two releases. */
function site() {
  /** @type {Files} */
  const files = {};
  /** @param {string} stem @param {string} extension @param {Uint8Array} content */
  const add = (stem, extension, content) => {
    const name = `${stem}-${fingerprint(content)}.${extension}`;
    files[name] = content;
    return name;
  };
  files["index.html"] = renderPage({
    bindings,
    build: { download: { url: add("sabil", "wasm", wasm), size: wasm.length }, offline: isRelease },
    minify: isRelease,
    fontFaces: fonts.map((font) => fontFace(font, add(font.name, "woff2", font.woff2))),
    links: isRelease ? INSTALL_LINKS : "",
  });
  return files;
}

function singleFile() {
  return renderPage({
    bindings,
    build: { offline: false },
    minify: true,
    fontFaces: fonts.map((font) => fontFace(font, `data:font/woff2;base64,${font.woff2.toString("base64")}`)),
    payload: `<script type="text/plain" id="font-notices">\n${notices}</script>
    <script type="text/plain" id="wasm">${gzipSync(wasm, { level: 9 }).toString("base64")}</script>`,
  });
}

/** @returns {Promise<Files>} */
async function release() {
  const { "icon-192.png": icon, ...largeIcons } = await drawIcons();
  const kept = {
    ...site(),
    "manifest.webmanifest": readText("static/shell/manifest.webmanifest"),
    "icon-192.png": icon,
    "font-notices.txt": notices,
  };
  return { ...kept, ...largeIcons, "service-worker.js": serviceWorker(kept), "sabil.html": singleFile() };
}

mkdirSync(out, { recursive: true });
for (const [name, content] of Object.entries(isRelease ? await release() : site())) {
  writeFileSync(join(out, name), content);
}
