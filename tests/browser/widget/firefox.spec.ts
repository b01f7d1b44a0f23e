import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { firefoxOptions } from "../find-browser.mjs";
import { expect, SQUARE, test, widget } from "./notes.js";

test("widgets work in Firefox, from another origin and from a file", async ({ notes }, info) => {
  test.slow();
  const body = widget(SQUARE, 'language="l2" view="environment"');
  notes.html = notes.document(body);
  const script = `<script src="${pathToFileURL("dist/embed-classic.js")}"></script>`;
  writeFileSync(info.outputPath("notes.html"), notes.document(body, { script }));

  const browser = await puppeteer.launch(firefoxOptions);
  try {
    const page = await browser.newPage();
    const region = (name) =>
      document.querySelector("rib-cage").shadowRoot?.querySelector(`[aria-label=${name}]`)?.textContent ?? "";
    for (const address of [notes.origin, pathToFileURL(info.outputPath("notes.html")).href]) {
      await page.goto(address);
      await expect.poll(() => page.evaluate(region, "Result")).toContain("144");
      await expect.poll(() => page.evaluate(region, "Environment")).toContain("E1");
    }
  } finally {
    await browser.close();
  }
});
