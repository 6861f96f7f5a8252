// The release carries its licence and the notices of what it holds, and the app links to them.

import { linkedCrates } from "../../scripts/site/licences.js";
import { expect, test } from "../support/app.js";

for (const from of ["site", "file"]) {
  test(`the home page of the ${from} links to the licences`, async ({ app, page, context }) => {
    await app.open("", { from });
    const [notices] = await Promise.all([context.waitForEvent("page"), page.locator("a[rel=license]").click()]);
    await notices.waitForLoadState();
    const text = await notices.locator("pre").textContent();
    for (const words of ["Sabil: the MIT licence", "Apache License", "SIL OPEN FONT LICENSE", "The Rust standard library"]) {
      expect(text).toContain(words);
    }
    // faer's metadata says only MIT.
    expect(text).toMatch(/AMD, Copyright .* Timothy A\. Davis/);
    const crates = linkedCrates().map(({ name, version }) => `${name} ${version} (`);
    expect(crates.join()).toMatch(/calamine.*encoding_rs.*faer.*rust_xlsxwriter.*yew/);
    expect(crates.filter((crate) => !text.includes(crate))).toEqual([]);
  });
}
