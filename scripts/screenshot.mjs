// Makes the README's picture from the built site: node scripts/screenshot.mjs
import { fileURLToPath } from "node:url";
import { withSite } from "../tests/browser/with-site.mjs";

await withSite(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 }, deviceScaleFactor: 1.5 });
  await page.goto(address);
  await page.locator(".monaco-editor").waitFor();
  const sentence = page.locator(".rc-sentence");
  // Back to the lookup that passes one frame and finds its name in the next.
  while (!/amount.*found in/.test(await sentence.innerText())) {
    const before = await sentence.innerText();
    await page.getByRole("button", { name: "Step back" }).click();
    await sentence.filter({ hasNotText: before }).waitFor();
  }
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: fileURLToPath(new URL("../docs/screenshot.png", import.meta.url)) });
});
