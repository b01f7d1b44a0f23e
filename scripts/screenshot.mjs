// Makes the README's picture from the built site: node scripts/screenshot.mjs
import { fileURLToPath } from "node:url";
import { withSite } from "../tests/browser/with-site.mjs";

const source = `; A closure remembers where it was made.
(define make-adder
  (lambda (amount)
    (lambda (n) (+ n amount))))

(define add-5 (make-adder 5))

(add-5 37)
(* 2 (add-5 1))`;

await withSite(async (browser, address) => {
  const page = await browser.newPage({ viewport: { width: 1366, height: 680 }, deviceScaleFactor: 1.5 });
  await page.goto(`${address}#language=l2&source=${encodeURIComponent(source)}`);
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
