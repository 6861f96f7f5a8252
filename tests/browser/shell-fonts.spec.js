// The subset fonts still do their jobs.

import { expect, test } from "../support/app.js";

/** Puts a specimen in the page, out of reach of the app's styles. */
async function specimen(app, page, markup) {
  await app.open();
  await page.evaluate(async (html) => {
    await Promise.all([...document.fonts].map((font) => font.load()));
    document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" }).innerHTML = html;
  }, markup);
}

const box = (page, id) => page.locator(`#specimen-${id}`).boundingBox();

for (const weight of [400, 600]) {
  test(`Sabil Text ${weight} has the course's characters, and figures of one width`, async ({ app, page, context }) => {
    const text = "شبكة المياه ٠١٢٣٤٥٦٧٨٩٫ ، ؟ éèêàçôœÉ «» ΔΣαβλνεπρη −×÷‰²³₀₁₂₃≤≥≈→";
    const figures = [..."0123456789"].map((d) => `<span id="specimen-${d}">${d.repeat(8)}</span>`).join("<br>");
    await specimen(app, page, `<p style="font: ${weight} 20px 'Sabil Text'">${text}<br>${figures}</p>`);
    const widths = await Promise.all([..."0123456789"].map(async (d) => (await box(page, d)).width));
    expect(new Set(widths).size).toBe(1);

    const devtools = await context.newCDPSession(page);
    await devtools.send("DOM.getDocument");
    await devtools.send("CSS.enable");
    const expression = "document.body.lastElementChild.shadowRoot.firstChild";
    const { result } = await devtools.send("Runtime.evaluate", { expression });
    const { nodeId } = await devtools.send("DOM.requestNode", { objectId: result.objectId });
    const { fonts } = await devtools.send("CSS.getPlatformFontsForNode", { nodeId });
    expect(fonts.map((font) => font.familyName)).toEqual(["Sabil Text", "Sabil Text"]);
  });
}

test("Sabil Math stretches brackets and bars round a tall fraction", async ({ app, page }) => {
  const fraction = "<mfrac><mi>Q</mi><mi>π</mi></mfrac>";
  const signs = [..."([{|"];
  const rows = signs.map(
    (sign, i) => `<mrow><mo id="specimen-${i}" stretchy="true">${sign}</mo>
      <mfrac id="specimen-tall-${i}">${fraction}${fraction}</mfrac></mrow>`,
  );
  await specimen(app, page, `<math display="block" style="font: 20px 'Sabil Math'">${rows.join("")}</math>`);
  for (const i of signs.keys()) {
    expect((await box(page, i)).height).toBeGreaterThan(0.9 * (await box(page, `tall-${i}`)).height);
  }
});
