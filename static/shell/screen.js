// Builds the shell's few screens. Text always goes in as text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** @param {string} label @param {() => void} onclick */
export const button = (label, onclick) => element("button", { className: "shell-button", onclick }, label);

/** @param {string} summary @param {string} cause */
export const details = (summary, cause) =>
  element("details", { className: "shell-note" }, element("summary", {}, summary), element("pre", { dir: "ltr" }, cause));

/**
 * Takes the place of #app, whose old listeners go with it.
 * @param {"status" | "alert"} role
 * @param {string} kind A class name.
 * @param {Node[]} content
 */
export function showScreen(role, kind, content) {
  const icon = /** @type {HTMLLinkElement} */ (document.querySelector("link[rel=icon]"));
  const logo = element("img", { src: icon.href, alt: "", width: 88, height: 88 });
  const screen = element("div", { className: `shell-screen ${kind}`, tabIndex: -1 }, logo, ...content);
  screen.setAttribute("role", role);
  document.getElementById("app")?.replaceWith(element("div", { id: "app" }, screen));
  if (role === "alert") screen.focus();
}
