// Writes a copy of sabil.html that opens at a given address, and goes to that address in such a copy.

import { element } from "./screen.js";

const OPENS_AT = "opens-at";

/** The body as the file has it, since a page that runs from a file cannot read that file. @type {Node[]} */
const ownBody = [];

/** In sabil.html, before the app changes the page. */
export function rememberStart() {
  ownBody.push(...[document.getElementById("app")?.cloneNode(true), document.currentScript].flatMap((node) => node ?? []));
}

/** In sabil.html, once it is parsed. */
export function rememberPayload() {
  ownBody.push(...document.querySelectorAll(`body > script[type="text/plain"]:not(#${OPENS_AT})`));
  const address = document.getElementById(OPENS_AT)?.textContent;
  if (address?.startsWith("#/") && !location.hash) location.replace(address);
}

async function original() {
  if (ownBody.length === 0) {
    const response = await fetch("sabil.html");
    if (!response.ok) throw new Error(`sabil.html: ${response.status}`);
    return response.text();
  }
  const body = ownBody.map((node) => /** @type {Element} */ (node).outerHTML).join("\n");
  return `<!doctype html>\n<html lang="en" dir="ltr">${document.head.outerHTML}<body>${body}\n</body></html>\n`;
}

/**
 * @param {string} address From its # on. It is a query, so it holds no `<`.
 * @returns {Promise<string>}
 */
export async function copyOpeningAt(address) {
  const page = await original();
  const end = page.lastIndexOf("</body>");
  if (!page.includes("sabil-wasm")) throw new Error("That is not sabil.html.");
  const holder = element("script", { type: "text/plain", id: OPENS_AT }, address);
  return `${page.slice(0, end)}${holder.outerHTML}\n${page.slice(end)}`;
}
