// What keeps a browser from clearing the user's work.

let hasAsked = false;

/** Asks once in a visit, since Firefox puts the question to the user. */
export function askToKeepStorage() {
  if (hasAsked) return;
  hasAsked = true;
  // Plain http has no `storage`. A refusal changes nothing that the user can see.
  navigator.storage?.persist().catch(() => {});
}

/** WebKit clears a site's storage after seven days of use without a visit, unless the site is installed. */
export function mayBeErasedInAWeek() {
  const agent = navigator.userAgent;
  const isWebKit = /iPhone|iPad|iPod/.test(agent) || (/Macintosh.*Safari/.test(agent) && !/Chrom/.test(agent));
  return isWebKit && !matchMedia("(display-mode: standalone)").matches;
}
