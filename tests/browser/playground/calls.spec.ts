import { readFileSync } from "node:fs";
import { expect, expectNoViolations, test } from "./playground.js";

const fib = "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";
const threeDeep = "(define (h x) (car x))\n(define (g x) (h (+ x 1)))\n(define (f x) (* 2 (g x)))\n(f 1)";

test("a call leads to its step and its result to its return, with the stack marked", async ({
  playground,
  page,
}) => {
  await playground.visit({ language: "scheme", source: `${fib} (fib 5)`, view: "calls" });
  const rows = page.getByRole("treeitem");
  await expect(rows).toHaveCount(15);
  await expect(rows.first()).toHaveText("(fib 5) ⇒ 5");
  await rows.nth(2).getByText("fib").click();
  await expect(playground.sentence).toContainText("n = 3");
  await expect(rows.filter({ hasText: "on the stack" })).toHaveText([/fib 5/, /fib 4/, /fib 3/]);
  await expect(rows.nth(3)).toHaveClass(/rc-call-future/);
  await rows.nth(2).getByText("⇒").click();
  await expect(playground.sentence).toContainText(/return.* 2/i);
  await expectNoViolations(page, "calls");
});

test("the keyboard folds, unfolds and chooses", async ({ playground, page }) => {
  const source = "(define (loop i) (if (= i 0) i (loop (- i 1))))\n(list (loop 1000))";
  await playground.visit({ language: "scheme", source, view: "calls" });
  const rows = page.getByRole("treeitem");
  await expect(rows).toHaveCount(7);
  await page.getByRole("tree").press("ArrowLeft");
  await expect(rows).toHaveCount(1);
  await page.keyboard.press("ArrowRight");
  await expect(rows).toHaveCount(7);
  for (const key of ["End", "ArrowUp", "ArrowUp", "ArrowRight"]) await page.keyboard.press(key);
  await expect(rows).toHaveCount(27);
  await page.keyboard.press("Enter");
  await expect(playground.sentence).toContainText("i = 997");
});

test("the tree is limited to chosen procedures, and exports what it shows", async ({ playground, page }) => {
  await playground.visit({ language: "scheme", source: threeDeep, view: "calls" });
  await playground.button("All procedures").click();
  await page.getByRole("checkbox", { name: "f", exact: true }).check();
  await page.getByRole("checkbox", { name: "h", exact: true }).check();
  await expect(page.getByRole("treeitem")).toHaveText([/^\(f 1\) left by an error/, /^\(h 2\)/]);
  await playground.button("Export").click();
  const download = page.waitForEvent("download");
  await playground.button("Text").click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(
    "(f 1) [left by an error]\n  (h 2) [left by an error]\n",
  );
});

test("an error's calls are links, and its message stays in sight", async ({ playground, page }) => {
  const wrappers = [..."abcde"].map((name, i) => `(define (${name} x) (${"bcdef"[i]} x))`).join("\n");
  await playground.open({
    language: "scheme",
    source: `${wrappers}\n${threeDeep.replace("(f 1)", "(a 1)")}`,
  });
  await expect(playground.result.getByRole("listitem").first()).toHaveText("in (h 2) called at line 7");
  await expect(playground.result.getByText("Type error")).toBeInViewport();
  await expectNoViolations(page, "an error's calls");
  await playground.button("(g 1)").click();
  await expect(page.locator("[role=treeitem][aria-current]")).toContainText("(g 1)");
});

test("a failed check leads to its calls, from Result and from the margin", async ({ playground, page }) => {
  const checks = "(check-expect (fib 3) 3)\n(check-expect (fib 6) 8)";
  await playground.open({ language: "scheme", source: `${fib}\n${checks}` });
  const current = page.locator("[role=treeitem][aria-current]");
  await playground.result.getByRole("button", { name: "line 2" }).click();
  await expect(current).toContainText("(fib 3)");
  await expect(page.getByRole("treeitem").nth(2)).toHaveText("(fib 2) ⇒ 1");
  const step = await playground.step();
  await playground.moved(() => playground.slider.press("End"));
  expect(await playground.moved(() => page.locator(".rc-glyph-failed").click())).toBe(step);
});

test("a value that is cut short opens in the inspector, by pointer or by keyboard", async ({
  playground,
  page,
}) => {
  await playground.open({
    language: "scheme",
    view: "calls",
    source: "(define (f l) (reverse l))\n(f (range 90))",
  });
  const inspector = page.getByRole("region", { name: "Inspector" });
  await page.locator("[data-opens=result]").click();
  await expect(inspector).toContainText("2 1 0)");
  await playground.button("Close").click();
  await playground.button("Inspect this call").press("Enter");
  await expect(inspector).toContainText("87 88 89)");
});

test("a check that an error failed leads to that error's frame, and the other failures stay", async ({
  playground,
}) => {
  const source = "(define (f x) (car x))\n(check-equal? (f 7) 2)\n(check-equal? 1 2)";
  await playground.open({ language: "scheme", source });
  await playground.moved(() => playground.result.getByRole("button", { name: /^line 2/ }).click());
  await expect(playground.sentence).toContainText(/x.*7/);
  await expect(playground.result).toContainText("2 failed");
});
