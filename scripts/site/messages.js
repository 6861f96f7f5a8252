// Reads the shell's words from the translations. They are needed when the wasm, and Fluent with it, is not running.

import { readdirSync } from "node:fs";
import { inProject, readText } from "./project.js";

/** @returns {Record<string, Record<string, string>>} The texts by language, then by id. */
export function readMessages() {
  return Object.fromEntries(readdirSync(inProject("static/locales")).map((language) => [language, read(language)]));
}

/** @param {string} language */
function read(language) {
  const path = `static/locales/${language}/shell.ftl`;
  const lines = readText(path).split(/\r?\n/);
  return Object.fromEntries(
    lines
      .filter((line) => line.trim() && !line.startsWith("#"))
      .map((line) => {
        const message = /^(shell-[a-z-]+) = ([^{}]+)$/.exec(line);
        if (!message) throw new Error(`${path} may hold only plain one-line shell-… messages, not: ${line}`);
        return [message[1], message[2]];
      }),
  );
}
