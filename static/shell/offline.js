// Starts the service worker, and tells the reader when it has fetched a new release.

import { button, element } from "./screen.js";

/** @param {import("./start.js").Translate} text */
export async function keepOffline(text) {
  try {
    const workers = navigator.serviceWorker;
    let hasRelease = Boolean(workers.controller);
    workers.addEventListener("controllerchange", () => {
      if (hasRelease) offerReload(text);
      hasRelease = true;
    });
    await workers.register("service-worker.js");
  } catch {
    // Plain http and some private windows have no workers. The app runs all the same.
  }
}

/** @param {import("./start.js").Translate} text */
function offerReload(text) {
  document.querySelector(".shell-update")?.remove();
  const notice = element("div", { className: "shell-update" }, element("span", {}, text("shell-update")));
  notice.append(
    button(text("shell-reload"), () => location.reload()),
    button(text("shell-later"), () => notice.remove()),
  );
  notice.setAttribute("role", "alert");
  document.body.append(notice);
}
