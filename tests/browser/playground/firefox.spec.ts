import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxOptions } from "../find-browser.mjs";

// Playwright drives only its own build of Firefox, so the system's is driven over WebDriver BiDi.
test("the main path works in Firefox", async ({ baseURL }) => {
  test.slow();
  const browser = await puppeteer.launch(firefoxOptions);
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const textOf = (selector: string) =>
      expect.poll(() =>
        page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector),
      );
    const click = (name: string) => page.click(`button::-p-text(${name})`);
    const replaceText = async (text: string) => {
      await page.click(".monaco-editor .view-lines");
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.press("Delete");
      await page.keyboard.type(text);
    };
    const result = '[aria-label="Result"]';

    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(baseURL ?? "");
    await textOf(result).toContain("42");
    await textOf('[aria-label="Environment"]').toContain("make-adder");
    await textOf(".monaco-editor .view-lines").toContain("make-adder");

    await replaceText(`(define f (lambda (n) (f (/ (* n n) n)))) (f ${"7".repeat(40)})`);
    await click("Run");
    await textOf(result).toContain("Running…");
    await click("Stop");
    await textOf(result).toContain("Stopped after");

    await page.select('[aria-label="Language"]', "proc");
    await replaceText("let twice = proc (n) +(n, n) in (twice 617)");
    await click("Run");
    await textOf(result).toContain("1234");
    await page.click('[aria-label="Step forward"]');
    await page.click('[aria-label="Step forward"]');
    await page.click('[aria-label="Step forward"]');
    await page.click('[aria-label="Step back"]');
    await textOf(".rc-step-count").toMatch(/^2 \//);
    await textOf('[aria-label="Environment"]').toContain("twice");

    await click("Share");
    await expect.poll(() => page.evaluate(() => location.hash)).toMatch(/^#v1\//);
    await page.reload();
    await textOf(".rc-step-count").toMatch(/^2 \//);
    await page.click('[aria-label="To the end"]');
    await textOf(result).toContain("1234");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
