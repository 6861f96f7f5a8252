// Gives the page the reader's language and theme before the app starts, so that nothing flashes.

/** @returns {{ language?: unknown, theme?: unknown }} */
function savedSettings() {
  try {
    return JSON.parse(localStorage.getItem("sabil.settings") ?? "{}") ?? {};
  } catch {
    // Storage may be forbidden or damaged.
    return {};
  }
}

/** @param {string[]} languages The codes of the translations. */
export function applyPreferences(languages) {
  const saved = savedSettings();
  const wishes = [/[?&]lang=([\w-]+)/.exec(location.hash)?.[1], saved.language, ...navigator.languages];
  const codes = wishes.map((wish) => String(wish).split("-")[0].toLowerCase());
  const root = document.documentElement;
  root.lang = codes.find((code) => languages.includes(code)) ?? "ar";
  root.dir = root.lang === "ar" ? "rtl" : "ltr";
  root.dataset.theme = typeof saved.theme === "string" ? saved.theme : "auto";
}
