// Finds the parts of a lesson by their keys, which are the same in every language.

import { expect } from "./app.js";

export const STAGES = {
  lecture: ["population", "peak-flow", "distribution", "diameters", "hardy-cross", "tank-height", "pressures", "tank-volume", "tank-design", "day"],
  tank: ["tank-volume", "tank-design"],
  omdurman: ["population", "peak-flow", "distribution", "diameters", "hardy-cross", "pressures", "cost", "day"],
  ouargla: ["population", "peak-flow", "distribution", "diameters", "hardy-cross", "pressures", "tank-volume", "tank-design", "cost", "day"],
};

export const LESSON_ROUTES = Object.entries(STAGES).flatMap(([example, stages]) => stages.map((stage) => `${example}/${stage}`));

export const cell = (page, key) => page.locator(`.blocks [data-cell="${key}"]`).first();
export const field = (page, key) => cell(page, key).locator("input");
export const next = (page) => page.locator(".pager [rel=next]").click();

/** Goes from stage to stage by Next, and checks some cells of each. */
export async function walk(page, example, expected) {
  for (const [place, [stage, cells]] of Object.entries(expected).entries()) {
    if (place > 0) await next(page);
    await expect(page).toHaveURL(new RegExp(`#/${example}/${stage}`));
    for (const [key, text] of Object.entries(cells)) await expect(cell(page, key)).toHaveText(text);
  }
}
