// When the wasm dies, says so and hands the student's work back.

import { button, details, element, showScreen } from "./screen.js";

/** @typedef {import("./start.js").Translate} Translate */

const PROJECT_KEY = "sabil.project.";

/**
 * @param {Translate} text
 * @returns {(cause: string) => void} Reports a panic that the window will not hear of.
 */
export function watchForPanic(text) {
  let shown = false;
  /** @param {string} cause @param {string | null} [project] The open project's file. */
  const panic = (cause, project) => {
    // The first report has the cause. The traps that follow are its echoes.
    if (!shown) showPanic(text, cause, project ? [["project", project]] : savedProjects());
    shown = true;
  };
  /** @param {unknown} error */
  const onError = (error) => {
    if (typeof WebAssembly !== "undefined" && error instanceof WebAssembly.RuntimeError) panic(String(error));
  };
  addEventListener("sabil-panic", (event) => {
    const { detail } = /** @type {CustomEvent} */ (event);
    panic(String(detail?.cause), detail?.project);
  });
  addEventListener("error", (event) => onError(event.error));
  addEventListener("unhandledrejection", (event) => onError(event.reason));
  return panic;
}

/** @returns {[name: string, file: string][]} */
function savedProjects() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PROJECT_KEY));
    return keys.sort().map((key) => [key.slice(PROJECT_KEY.length), localStorage[key]]);
  } catch {
    // Storage may be forbidden.
    return [];
  }
}

/** @param {Translate} text @param {string} cause @param {[name: string, file: string][]} projects */
function showPanic(text, cause, projects) {
  const downloads = projects.map(([name, file]) => {
    const href = URL.createObjectURL(new Blob([file], { type: "application/json" }));
    const label = projects.length > 1 ? `${text("shell-download-work")} (${name})` : text("shell-download-work");
    return element("a", { className: "shell-button shell-primary", href, download: `${name}.sabil.json` }, label);
  });
  // A way out when this page would only panic again.
  const goHome = () => {
    history.replaceState(null, "", "#/");
    location.reload();
  };
  showScreen("alert", "shell-panic", [
    element("h1", { className: "shell-title" }, text("shell-panic-title")),
    element("p", {}, text(projects.length > 0 ? "shell-panic-work" : "shell-panic-no-work")),
    element(
      "div",
      { className: "shell-actions" },
      ...downloads,
      button(text("shell-reload"), () => location.reload()),
      button(text("shell-home"), goHome),
    ),
    details(text("shell-details"), cause),
  ]);
}
