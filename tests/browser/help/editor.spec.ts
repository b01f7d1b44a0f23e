import type { Page } from "@playwright/test";
import { expect, expectNoViolations, type Playground, test } from "../playground/playground.js";

const FOLDL = /\(foldl combine start list …\)\s*Combines the items from the left/;
const statusLine = (page: Page) => page.locator(".source-pane .rc-status");

async function moveCursor(playground: Playground, line: number, column: number) {
  const { keyboard } = playground.page;
  await playground.focusEditor();
  await keyboard.press("ControlOrMeta+Home");
  for (let at = 1; at < line; at++) await keyboard.press("ArrowDown");
  for (let at = 1; at < column; at++) await keyboard.press("ArrowRight");
}

test("a built-in shows its help under the pointer, at the cursor and in completion", {
  tag: "@main",
}, async ({ playground, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await playground.open({ language: "scheme", source: "(foldl + 0 '(1 2))\n(define folded 1)\n" });
  expect(fetched.filter((url) => url.includes("help-texts"))).toEqual([]);

  await playground.editor.locator(".view-line", { hasText: "foldl" }).hover({ position: { x: 30, y: 10 } });
  await expect(page.locator(".monaco-hover:visible")).toContainText(FOLDL);
  expect(fetched.filter((url) => url.includes("help-texts"))).toHaveLength(1);
  await page.mouse.move(0, 0);

  await moveCursor(playground, 1, 3);
  await expect(statusLine(page)).toContainText(FOLDL);
  await expectNoViolations(page, "help at the cursor");

  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("(filter-n");
  await expect(page.locator(".suggest-details")).toContainText("(filter-not drop? list)");
  await expect(page.locator(".suggest-details p").last()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Tab");
  await expect(playground.editor.locator(".squiggly-error")).toBeVisible();
  await expect(statusLine(page)).toContainText("The items that fail the test");
});

for (const [language, source, column, help] of [
  ["let", "-(1, 2)", 1, "-(a, b) Subtracts b from a."],
  ["let", "print(1)", 3, "and gives 1"],
  ["l1", "(- 1 2)", 2, "(- number …)"],
  ["lex", "(nOt p)", 3, "(NOT a)"],
] as const) {
  test(`${language} has its own line for ${source}`, async ({ playground, page }) => {
    await playground.open({ language, source });
    await moveCursor(playground, 1, column);
    await expect(statusLine(page)).toContainText(help);
  });
}

test("the program's own names, strings and comments get no help", async ({ playground, page }) => {
  const lines = [
    "(define (square rest) 1)",
    "(define-syntax-rule (unless) 1)",
    '(display "a',
    '         length")',
    ";        length",
  ];
  await playground.open({ language: "scheme", source: lines.join("\n") });
  for (const [line, column] of [
    [1, 11],
    [1, 19],
    [2, 24],
    [4, 12],
    [5, 12],
  ]) {
    await moveCursor(playground, 3, 3);
    await expect(statusLine(page)).toContainText("(display value");
    await moveCursor(playground, line, column);
    await expect(statusLine(page)).toContainText(/leaves the editor|^(square is|`?rest)/);
  }
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\n(string-leng");
  await expect(page.locator(".suggest-details")).toContainText("(string-length string)");
  await page.keyboard.type(" squar");
  await expect(page.locator(".suggest-widget .monaco-list-row")).toHaveText(["square"]);
  await expect(page.locator(".suggest-details")).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("the line under the plain editor gives the help", async ({ playground, page }) => {
    await playground.visit({ language: "scheme", source: "(foldl + 0 '(1 2))" });
    await expect(playground.values).toHaveText(["3"]);
    await moveCursor(playground, 1, 3);
    await expect(statusLine(page)).toContainText(FOLDL);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
