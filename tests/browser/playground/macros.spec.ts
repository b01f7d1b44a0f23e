import { expect, expectNoViolations, test } from "./playground.js";

const either = "(define-syntax-rule (either a b) (let ([t a]) (if t t b)))\n";

test("a use of a macro shows its expansion, one step or whole", async ({ playground, page }) => {
  await playground.open({
    language: "scheme",
    source: `${either}(define t "<b>")\n(either #f (either t 3))`,
  });
  await expect(playground.values).toHaveText(['"<b>"']);
  await playground.focusEditor();
  await page.keyboard.press("ControlOrMeta+Home");
  await expect(playground.button("Expand either")).toBeHidden();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("Home");
  await playground.button("Expand either").click();
  const expansion = page.getByRole("region", { name: "Expansion" });
  await expect(expansion).toContainText("(let ([t:1 #f]) (if t:1 t:1 (either t 3)))");
  await playground.button("Whole").click();
  await expect(expansion).toContainText("(let ([t:2 t]) (if t:2 t:2 3))");
  await expect(expansion).toBeInViewport({ ratio: 1 });
  await expectNoViolations(page, "the expansion");
});

test("a use that matches no rule lists the rules", async ({ playground }) => {
  await playground.open({ language: "scheme", source: `${either}(either 1)` });
  await expect(playground.result).toContainText("(either a b)");
});

// A worker has a smaller stack than Node's main thread.
test("an expansion that nests without end meets its limit in the worker", async ({ playground }) => {
  await playground.open({ language: "scheme", source: "1" });
  for (const template of ["(list (m x))", "(let () (define y x) (m y))", "(cond (x (match x (y (m y)))))"]) {
    await playground.run(`(define-syntax-rule (m x) ${template})\n(m 1)`);
    await expect(playground.result).toContainText("expansion");
    await playground.run("(+ 1 2)");
    await expect(playground.values).toHaveText(["3"]);
  }
});
