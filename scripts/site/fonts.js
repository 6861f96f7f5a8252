// Cuts the fonts of the npm packages down to the characters that Sabil writes.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cached } from "./project.js";

const require = createRequire(import.meta.url);

/** @typedef {{ name: string, family: string, weight: number, source: string, text: string, extra?: boolean }} Face */
/** @typedef {Face & { woff2: Buffer }} Font */

/** @param {number} first @param {number} last */
const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const ASCII = range(0x20, 0x7e);
const LATIN = `${ASCII}${range(0xa0, 0xff)}ŒœŸ–—‘’“”‹›•…‰€`;
const ARABIC = `${range(0x621, 0x63a)}${range(0x640, 0x655)}${range(0x660, 0x66c)}${range(0x6f0, 0x6f9)}،؛؟؉\u0670ٱپچژڤڨکگی`;
const SCRIPTS = `⁰⁴⁵⁶⁷⁸⁹${range(0x2080, 0x2089)}`;
const SIGNS = "−≤≥≈≠√∞←↑→↓↔↺↻✓";
const GREEK = "ΔΣΦΩαβγδεζηθλμνπρστφω";
const MATH_ITALIC_LATIN = `${range(0x1d434, 0x1d467)}ℎ`;
const MATH_ITALIC_GREEK = `𝛥𝛴𝛷𝛺${range(0x1d6fc, 0x1d714)}`;
const OPERATORS = "\u00a0°±²³·×÷‰′…−∆∑∂∫√∞≈≠≤≥⋅←→⇒⌈⌉⌊⌋‖∣¯‾⁻⁄";

/** Shaping, kerning and accents. The fonts' stylistic alternatives are left out. */
const FEATURES = ["ccmp", "locl", "init", "medi", "fina", "rlig", "calt", "liga", "kern", "mark", "mkmk", "curs"];

/** @param {number} weight @param {string} style @returns {Face[]} */
const textFaces = (weight, style) => [
  {
    name: `text-${weight}`,
    family: "Sabil Text",
    weight,
    source: `@expo-google-fonts/ibm-plex-sans-arabic/${style}/IBMPlexSansArabic_${style}.ttf`,
    text: LATIN + ARABIC + SCRIPTS + SIGNS,
  },
  // Plex Sans Arabic has no Greek, which its Latin sister supplies.
  {
    name: `greek-${weight}`,
    family: "Sabil Text",
    weight,
    source: `@expo-google-fonts/ibm-plex-sans/${style}/IBMPlexSans_${style}.ttf`,
    text: `${GREEK}′″\u2009\u202f`,
    extra: true,
  },
];

/** @type {Face[]} */
const FACES = [
  ...textFaces(400, "400Regular"),
  ...textFaces(600, "600SemiBold"),
  {
    name: "math",
    family: "Sabil Math",
    weight: 400,
    source: "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    text: ASCII + GREEK + MATH_ITALIC_LATIN + MATH_ITALIC_GREEK + OPERATORS + "éè",
  },
];

/**
 * Overwrites a font's names with shorter ones: the licence reserves "Plex" for the unaltered font.
 * @param {Buffer} sfnt
 * @param {Face} face
 */
function rename(sfnt, { family, name }) {
  const names = Object.entries({ 1: family, 2: "Regular", 4: `Sabil ${name}`, 6: `Sabil-${name}` });
  const entry = sfnt.indexOf("name", 12, "latin1");
  const words = [0, names.length, 6 + 12 * names.length];
  const [WINDOWS, UNICODE, ENGLISH] = [3, 1, 0x409];
  let text = "";
  for (const [id, value] of names) {
    words.push(WINDOWS, UNICODE, ENGLISH, Number(id), 2 * value.length, 2 * text.length);
    text += value;
  }
  words.push(...Buffer.from(text, "latin1"));
  if (2 * words.length > sfnt.readUInt32BE(entry + 12)) throw new Error(`No room for the names of ${name}`);
  const table = sfnt.readUInt32BE(entry + 8);
  words.forEach((word, i) => sfnt.writeUInt16BE(word, table + 2 * i));
  sfnt.writeUInt32BE(2 * words.length, entry + 12);
}

/** @param {Face} face @returns {Promise<Buffer>} */
async function subset(face) {
  const options = { targetFormat: "sfnt", keepFeatures: FEATURES, noHinting: true, dropTables: ["STAT", "meta"] };
  const sfnt = await require("subset-font")(readFileSync(require.resolve(face.source)), face.text, options);
  rename(sfnt, face);
  return require("fontverter").convert(sfnt, "woff2");
}

/** @returns {Promise<Font[]>} */
export async function buildFonts() {
  const recipe = readFileSync(import.meta.filename);
  const fonts = [];
  for (const face of FACES) {
    fonts.push({ ...face, woff2: await cached(`${face.name}.woff2`, [recipe], () => subset(face)) });
  }
  return fonts;
}

/** @param {Font} font @param {string} url */
export function fontFace({ family, weight, text, extra }, url) {
  const only = extra ? `unicode-range:${[...text].map((c) => `U+${c.charCodeAt(0).toString(16)}`)};` : "";
  return `@font-face{font-family:"${family}";font-weight:${weight};font-display:swap;${only}src:url(${url}) format("woff2")}`;
}
