// Finds what a style sheet or a script uses that the oldest browsers lack, by MDN's data.

import { tokenizer, tokTypes } from "acorn";
import * as css from "css-tree";
import { createRequire } from "node:module";
import { OLDEST_BROWSERS } from "./oldest-browsers.js";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @typedef {Map<string, Feature[]>} Index The features that go by each name. */

/** @type {import("@mdn/browser-compat-data").CompatData} */
const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** @param {Feature} feature @param {keyof typeof OLDEST_BROWSERS} browser */
function isIn(feature, browser) {
  const statements = [feature.__compat?.support[browser] ?? []].flat();
  const isOldEnough = (/** @type {string | false} */ added) =>
    added && added.replace("≤", "").localeCompare(OLDEST_BROWSERS[browser], "en", { numeric: true }) <= 0;
  return statements.some((it) => isOldEnough(it.version_added) && !it.flags && !it.prefix && !it.alternative_name);
}

/**
 * A name may stand for several features, such as a method of many objects. One is enough.
 * @param {string} name @param {Feature[] | undefined} features
 * @returns {string[]} Nothing where all the browsers have it, or where MDN does not know it.
 */
function lacking(name, features) {
  const browsers = /** @type {(keyof typeof OLDEST_BROWSERS)[]} */ (Object.keys(OLDEST_BROWSERS));
  const without = browsers.filter((browser) => features?.every((feature) => !isIn(feature, browser)));
  return without.length > 0 ? [`${name} (${without.join(", ")})`] : [];
}

/** @param {Feature} parent @param {number} depth @param {Index} [index] */
function indexOf(parent, depth, index = new Map()) {
  for (const [key, child] of Object.entries(parent)) {
    if (key === "__compat") continue;
    const feature = /** @type {Feature} */ (child);
    const name = key.replace(/_static$/, "");
    if (feature.__compat) index.set(name, [...(index.get(name) ?? []), feature]);
    if (depth > 1) indexOf(feature, depth - 1, index);
  }
  return index;
}

const [properties, selectors, atRules] = ["properties", "selectors", "at-rules"].map((kind) => indexOf(data.css[kind], 1));
const functions = indexOf(data.css.types, 3);
const units = indexOf(data.css.types.length, 1);
const members = indexOf(data.javascript.builtins, 3, indexOf(data.api, 2));

/** What stands within `@supports` has been asked for first, and is passed over. @param {string} text */
export function lackingInStyles(text) {
  /** @type {string[]} */
  const found = [];
  const note = (/** @type {string} */ name, /** @type {Feature[] | undefined} */ features) => found.push(...lacking(name, features));
  css.walk(css.parse(text, { parseCustomProperty: true }), function (node) {
    const property = this.declaration?.property ?? "";
    if (node.type === "Atrule" && node.name === "supports") return css.walk.skip;
    if (node.type === "Atrule") note(`@${node.name}`, atRules.get(node.name));
    if (node.type === "NestingSelector") note("&", selectors.get("nesting"));
    if (node.type === "PseudoClassSelector" || node.type === "PseudoElementSelector") note(`:${node.name}`, selectors.get(node.name));
    if (node.type === "Declaration") note(node.property, properties.get(node.property));
    if (node.type === "Function") note(`${node.name}()`, functions.get(node.name));
    if (node.type === "Dimension") note(node.unit, units.get(node.unit));
    if (node.type === "Identifier") {
      const keyword = data.css.properties[property]?.[node.name];
      note(`${property}: ${node.name}`, keyword && [keyword]);
    }
  });
  return [...new Set(found)];
}

/**
 * Goes by the names of classes and of members, so it sees the calls that the wasm's bindings make too.
 * It throws on syntax that is newer than the browsers.
 * @param {string} text
 */
export function lackingInScript(text) {
  const tokens = [...tokenizer(text, { ecmaVersion: 2022 })];
  const names = tokens.flatMap((token, place) => {
    const name = text.slice(token.start, token.end);
    const isMember = [tokTypes.dot, tokTypes.questionDot].includes(tokens[place - 1]?.type);
    const isGlobalCall = tokens[place + 1]?.type === tokTypes.parenL && name in data.api.Window;
    return token.type === tokTypes.name && (isMember || /^[A-Z]\w{3}/.test(name) || isGlobalCall) ? [name] : [];
  });
  return [...new Set(names)].flatMap((name) => lacking(name, members.get(name)));
}
