// Finds the text of the licences: beside the site, or inside sabil.html.

/** @type {string | undefined} */
let address;

export function licencesAddress() {
  const held = () => document.getElementById("licences")?.textContent;
  address ??= held() ? URL.createObjectURL(new Blob([held() ?? ""], { type: "text/plain;charset=utf-8" })) : "licences.txt";
  return address;
}
