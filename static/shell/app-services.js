// What the app imports from the shell, under the name "sabil-shell".

export { copyOpeningAt } from "./copy.js";
export { hourlyResults } from "./hourly-results.js";
export { startJob } from "./jobs.js";
export { licencesAddress } from "./licences.js";
export { askToKeepStorage, mayBeErasedInAWeek } from "./storage.js";
export { hasTranslation, loadTranslation, translationOf } from "./translations.js";
