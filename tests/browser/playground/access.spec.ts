import { expect, expectNoViolations, test } from "./playground.js";

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe-core finds nothing in the ${colorScheme} theme`, async ({ playground, page }) => {
    await page.emulateMedia({ colorScheme });
    await playground.open();
    await expectNoViolations(page, "the first screen");
    await playground.slider.fill("12");
    for (const name of ["Switches", "Examples", "File", "Help", "Share", "Jump"]) {
      await playground.button(name).click();
      await expectNoViolations(page, name);
      await page.keyboard.press("Escape");
    }
    for (const name of ["Derivation", "Rules", "Compare", "Substitution"]) {
      await page.getByRole("tab", { name }).click();
      await expect(page.getByRole("region", { name, exact: true })).toContainText(
        /add-5|amount|lexical|lambda/i,
      );
      await expectNoViolations(page, name);
    }
    await playground.open({ language: "lex", source: "(AND p q)", bindings: "((p 1) (p 0))" });
    await expect(playground.values).toHaveText(["not-covered"]);
    await expectNoViolations(page, "LEX");
    await playground.open({ language: "scheme", source: "(− 1 1) --> 0\n(+ 1 1) --> 3\n(car 1)" });
    await expect(playground.result).toContainText("Type error");
    await expectNoViolations(page, "checks and an error");
  });
}

test("Tab goes all the way round, and the editor is no trap", async ({ playground, page }) => {
  await playground.open();
  const names: string[] = [];
  for (let count = 0; count < 60 && !names.includes("Jump"); count += 1) {
    await page.keyboard.press("Tab");
    names.push(
      await page.evaluate(
        () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent?.trim() ?? "",
      ),
    );
  }
  expect(names).toEqual(
    expect.arrayContaining(["Language", "Run", "Share", "Program", "Step forward", "Jump"]),
  );

  await playground.replaceText("(+ 1 2)");
  const field = page.getByRole("textbox", { name: "Program" });
  await page.keyboard.press("Tab");
  await expect(field).toBeFocused();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(field).not.toBeFocused();
});

test("the chosen theme outlasts a reload", async ({ playground, page }) => {
  await playground.open();
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await ground();
  await playground.button("Help").click();
  await playground.button("Dark").click();
  await page.reload();
  await expect(playground.values).toHaveText(["42"]);
  expect(await ground()).not.toBe(light);
});

test("nothing moves when reduced motion is asked for", async ({ playground, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await playground.open();
  await playground.focusEditor();
  await playground.moved(() => page.keyboard.press("Alt+c"));
  await expect(playground.editor.locator(".cursors-layer")).toHaveClass(/cursor-solid/);
  const moving = await page.evaluate(
    () =>
      [...document.querySelectorAll("*")].filter((element) => {
        const { transitionDuration, animationName } = getComputedStyle(element);
        return transitionDuration !== "0s" || animationName !== "none";
      }).length,
  );
  expect(moving).toBe(0);
});
