import { expect, expectNoViolations, test } from "./playground.js";

test("a result opens into a tree that the keyboard can walk and copy", async ({
  playground,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const source = "(struct leaf (label) #:transparent)\n'(1 2)\n(vector (leaf 'a) (iota 5000))";
  await playground.open({ language: "scheme", source });
  await expect(playground.values.last()).toContainText("#((leaf 'a) (0 1 2");
  await expect(playground.values.first().getByRole("button")).toHaveCount(0);
  const step = await playground.step();

  await playground.button("Inspect").press("Enter");
  const item = (name: string) => page.getByRole("treeitem", { name, exact: true });
  await expect(page.getByRole("treeitem").first()).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(item("label: 'a")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+c");
  await expect(playground.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("(leaf 'a)");
  for (const range of ["… 4,900 more", "4,000 to 4,999", "4,900 to 4,999"]) await item(range).press("Enter");
  await expect(item("4999")).toHaveText("4999))");
  await expectNoViolations(page, "the inspector");

  await page.keyboard.press("Escape");
  await expect(playground.button("Inspect")).toBeFocused();
  expect(await playground.step()).toBe(step);
});

test("a value that the diagram cuts short opens beside it", async ({ playground, page }) => {
  await playground.open({ language: "scheme", source: `(define words "${"many ".repeat(30)}last")\n1` });
  await playground.button("Open the rest").click();
  const panel = page.getByRole("region", { name: "Inspector" });
  await expect(panel.getByRole("tree")).toContainText('last"');
  await expectNoViolations(page, "the diagram's inspector");
  await panel.getByRole("button", { name: "Close" }).click();
  await playground.button("Inspect a value").press("Enter");
  await expect(panel.getByRole("combobox")).toHaveText("words in GE");
});

test("a variable shows its value at this step, until the text is edited", async ({ playground, page }) => {
  await playground.open({ language: "l2", source: "(define total 42)\ntotal" });
  await playground.editor
    .locator(".view-line")
    .last()
    .click({ position: { x: 15, y: 8 } });
  const status = page.locator(".rc-status");
  await expect(status).toContainText("total is 42 in GE. total is global");
  await page.mouse.move(0, 0);
  await playground.editor
    .locator(".view-line")
    .last()
    .hover({ position: { x: 25, y: 8 } });
  await expect(page.locator(".monaco-hover:visible")).toContainText("total is 42 in GE.");
  await playground.slider.press("Home");
  await expect(status).toContainText("total has no value now");
  await playground.slider.press("End");
  await playground.focusEditor();
  await page.keyboard.press("End");
  await page.keyboard.type(" ");
  await page.keyboard.press("ArrowLeft");
  await expect(status).toContainText("total is global");
  await expect(status).not.toContainText("42");
});
