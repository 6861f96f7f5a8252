// Fills index.html in with the styles, the script and the policy that admits them.

import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { readMessages } from "./messages.js";
import { OLDEST_BROWSERS } from "./oldest-browsers.js";
import { inProject, readText } from "./project.js";

const BROWSERS = Object.entries(OLDEST_BROWSERS).map(([browser, version]) => browser + version);

/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function joinStyles() {
  const names = existsSync(inProject("static/styles")) ? readdirSync(inProject("static/styles")) : [];
  const sheets = names.filter((name) => name.endsWith(".css")).map((name) => `static/styles/${name}`);
  return [...sheets.sort(), "static/shell/shell.css"]
    .map((sourcefile) => {
      const options = { sourcefile, minify: true, target: BROWSERS };
      return transformSync(readText(sourcefile), { ...options, loader: "css", charset: "utf8", logLevel: "warning" }).code;
    })
    .join("");
}

/** @param {string} contents A module among the shell's. @param {boolean} minify */
function bundle(contents, minify) {
  return buildSync({
    stdin: { contents, resolveDir: inProject("static/shell") },
    alias: { "sabil-shell": inProject("static/shell/app-services.js") },
    bundle: true,
    write: false,
    minify,
    charset: "utf8",
    // Old enough that a browser which cannot run Sabil can still say so.
    target: "es2017",
    // The bindings name the shell once for each function that they pass straight to the wasm.
    logOverride: { "duplicate-object-key": "silent" },
    define: { "import.meta.url": "location.href" },
  }).outputFiles[0].text;
}

/**
 * The page's script. A worker runs the same one.
 * @param {string} bindings The folder that wasm-bindgen wrote.
 * @param {import("../../static/shell/start.js").Build} build
 * @param {boolean} minify
 */
function bundleScript(bindings, build, minify) {
  const [app, workbooks] = ["sabil.js", "workbooks.js"].map((name) => JSON.stringify(resolve(bindings, name)));
  const inputs = [build, readMessages()].map((input) => JSON.stringify(input));
  const entry = `
    import * as app from ${app};
    import * as workbooks from ${workbooks};
    import { awaitJob } from "./job-worker.js";
    import { start } from "./start.js";
    if (typeof document === "undefined") awaitJob(app, workbooks);
    else start(app.default, ${inputs.join(", ")});`;
  return bundle(entry, minify);
}

/** @param {string} script @param {boolean} standalone */
function policy(script, standalone) {
  const own = standalone ? "" : "'self' ";
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    `img-src ${own}data: blob:`,
    `font-src ${own}data:`,
    `connect-src ${own}data: blob:`,
    `worker-src ${own}blob:`,
    ...(standalone ? [] : ["manifest-src 'self'"]),
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/**
 * @param {object} parts
 * @param {string} parts.bindings
 * @param {import("../../static/shell/start.js").Build} parts.build
 * @param {boolean} parts.minify
 * @param {string[]} parts.fontFaces
 * @param {string} [parts.links] Markup for the head.
 * @param {string} [parts.payload] Markup for the end of the body.
 */
export function renderPage({ bindings, build, minify, fontFaces, links = "", payload = "" }) {
  const messages = readMessages();
  const script = bundleScript(bindings, build, minify);
  /** @type {Record<string, string>} */
  const slots = {
    policy: policy(script, !build.downloads),
    description: escapeHtml(messages.en["shell-purpose"]),
    icon: `data:image/svg+xml,${encodeURIComponent(readText("static/shell/icon.svg"))}`,
    styles: fontFaces.join("") + joinStyles(),
    noscript: Object.entries(messages)
      .map(([language, texts]) => `<p lang="${language}" dir="auto">${escapeHtml(texts["shell-no-script"])}</p>`)
      .join(""),
    script,
    links,
    payload,
  };
  return readText("index.html")
    .replace(/ *<link data-trunk.*\n/g, "")
    .replace(/{{(\w+)}}/g, (_, slot) => slots[slot]);
}
