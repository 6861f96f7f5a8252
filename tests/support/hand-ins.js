// The released assignment and its hand-ins, and more hand-ins made from them.

import { deflateRawSync, inflateRawSync } from "node:zlib";
import { readText } from "../../scripts/site/project.js";

const DICTIONARY = Buffer.from(readText("src/files/export/link-dictionary-1.txt"));

/** @param {string} name @param {string} text */
export const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

export const FIXTURE = textFile("assignment.json", readText("tests/fixtures/assignment-1.json"));
export const HAND_INS = readText("tests/fixtures/hand-ins-1.txt");

/**
 * The first hand-in of a text with a change, by the format in docs/formats.md.
 * @param {string} text
 * @param {(handIn: object) => object} change
 */
export function rewritten(text, change) {
  const packed = Buffer.from(/: ([^\]]+)\]/.exec(text)?.[1] ?? "", "base64");
  const json = Buffer.from(JSON.stringify(change(JSON.parse(inflateRawSync(packed.subarray(0, -4), { dictionary: DICTIONARY }).toString()))));
  const [low, high] = json.reduce(([low, high], byte) => [(low + byte) % 65521, (high + low + byte) % 65521], [1, 0]);
  const checksum = Buffer.from([high >> 8, high, low >> 8, low]);
  return `[sabil-hand-in 1: ${Buffer.concat([deflateRawSync(json, { dictionary: DICTIONARY }), checksum]).toString("base64").replaceAll("=", "")}]\n`;
}
