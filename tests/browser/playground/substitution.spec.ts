import { expect, expectNoViolations, test } from "./playground.js";

const factorial = "(define fact (lambda (n) (if (= n 0) 1 (* n (fact (- n 1))))))\n(fact 3)";
const byRewriting = { language: "l2", model: "substitution" };

test("a step shows its redex, its result, its rule and the steps before it", async ({ playground, page }) => {
  await playground.open({ ...byRewriting, source: factorial, step: "5" });
  const view = page.getByRole("region", { name: "Substitution" });
  const current = view.locator("[aria-current]");
  await expect(current.locator(".rc-term-redex")).toHaveText("(- 3 1)");
  await expect(current.locator(".rc-term-result")).toHaveText("2");
  await expect(current.last()).toContainText("primitive");

  await playground.button("Step forward").click();
  await expect(current.locator(".rc-term-redex")).toHaveText("(fact 2)");
  await expect(view.locator(".rc-trace-where")).toContainText("(define fact");
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectNoViolations(page, colorScheme);
  }

  expect(await playground.moved(() => view.getByRole("button", { name: "if-false" }).click())).toBe(4);
});

test("a copied step is a program with the same answer", async ({ playground, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await playground.open({ ...byRewriting, source: factorial, step: "9" });
  await playground.button("Copy as a program").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("(* 3 (* 2 (fact 1)))");
  await playground.run(`${copied}(+ 40 2)`);
  await expect(playground.values).toHaveText(["6", "42"]);
});

test("omega says that it repeats", async ({ playground, page }) => {
  await playground.open({ ...byRewriting, source: "((lambda (x) (x x)) (lambda (x) (x x)))" });
  await expect(playground.result).toContainText("step limit");
  await expect(page.getByRole("region", { name: "Substitution" })).toContainText("repeats for ever");
});

test("markup in a term stays text", async ({ playground, page }) => {
  const text = '"<img src=x onerror=alert(1)>"';
  await playground.open({ ...byRewriting, language: "l3", source: `((lambda (s) s) ${text})`, step: "1" });
  await expect(page.locator("[aria-current] .rc-term-result")).toHaveText(text);
  await expect(page.locator(".rc-trace img")).toHaveCount(0);
});
