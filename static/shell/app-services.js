// What the app imports from the shell, under the name "sabil-shell".

export { startJob } from "./jobs.js";
export { licencesAddress } from "./licences.js";
export { askToKeepStorage, mayBeErasedInAWeek } from "./storage.js";
