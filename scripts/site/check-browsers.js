// Fails if the pages in dist/ use CSS or JavaScript that the oldest stated browsers lack.

import { lackingInScript, lackingInStyles } from "./compatibility.js";
import { OLDEST_BROWSERS } from "./oldest-browsers.js";
import { readText } from "./project.js";

/** Each is used where it exists. The comment says what happens elsewhere. */
const OPTIONAL = new Set([
  // The bundler adds the -webkit- form.
  "text-size-adjust", "user-select", "print-color-adjust", "print-color-adjust: exact",
  // Each browser has its own name for the parts of a progress bar.
  ":-webkit-progress-bar", ":-webkit-progress-value", ":-moz-progress-bar",
  // Lines break as usual, a scroll bar shows, or a slide's table stays at the top.
  "text-wrap", "text-wrap: balance", "scrollbar-width", "scrollbar-width: none", "align-content: safe",
  // It comes after Sabil's own fonts.
  "font-family: math",
  // An edit is a little slower.
  "content-visibility", "content-visibility: auto", "contain-intrinsic-block-size",
  // They turn off something that such a browser does not do.
  "overflow-anchor", "overflow-anchor: none",
  // The print dialogue chooses the paper, and a heading may end a page.
  "@page", "size", "break-after: avoid", "break-before: avoid",
  // The wasm's bindings ask for the first two before they use them. The others are names of their own.
  "detached", "run", "capture", "memory",
]);

const page = readText("dist/index.html");
/** @param {string} tag */
const contentsOf = (tag) => [...page.matchAll(new RegExp(`<${tag}[^>]*>(.*?)</${tag}>`, "gs"))].map((match) => match[1]).join("\n");
const [styles, script] = [contentsOf("style"), contentsOf("script")];
if (!styles || !script) throw new Error("dist/index.html has no styles or no script to check.");

const serviceWorker = readText("static/shell/worker/service-worker.js");
const found = [...lackingInStyles(styles), ...[script, serviceWorker].flatMap(lackingInScript)];
const needed = found.filter((feature) => !OPTIONAL.has(feature.replace(/ \([a-z, ]+\)$/, "")));
const stated = Object.entries(OLDEST_BROWSERS).map((browser) => browser.join(" ")).join(", ");
console.log(needed.length > 0 ? `Too new for ${stated}:\n  ${needed.join("\n  ")}` : `The CSS and JavaScript suit ${stated}.`);
process.exitCode = Math.sign(needed.length);
