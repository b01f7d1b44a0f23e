import { expect, test } from "./playground.js";

const source = `(define sum
  (lambda (n)
    (if (= n 0)
        0
        (+ n (sum (- n 1))))))
(sum 3)
(* 7 6)`;

test.beforeEach(({ playground }) => playground.open({ language: "l2", source }));

test("steps go both ways, with a highlight, a sentence and rewinding values", { tag: "@main" }, async ({
  playground,
}) => {
  const length = await playground.step();
  expect(await playground.moved(() => playground.button("Step forward").click())).toBe(1);
  await expect(playground.result).toContainText("No value yet");
  await expect(playground.editor.locator(".rc-mark-step").first()).toBeVisible();
  const first = (await playground.sentence.textContent()) ?? "";
  await playground.button("Step forward").click();
  await expect(playground.sentence).not.toHaveText(first);
  await playground.button("Step back").click();
  await expect(playground.sentence).toHaveText(first);
  await expect(playground.sentence).toHaveAttribute("aria-live", "polite");

  await playground.slider.fill(String(length - 2));
  await expect(playground.values).toHaveText(["6"]);
  await playground.button("To the end").click();
  await expect(playground.values).toHaveText(["6", "42"]);
  await expect(playground.button("Step forward")).toBeDisabled();
});

test("each jump has a key, and works backwards", async ({ playground, page }) => {
  const press = (key: string) => playground.moved(() => page.keyboard.press(key));
  expect(await press("Home")).toBe(0);
  const calls = [await press("c"), await press("c"), await press("c")];
  await expect(page.locator(".rc-pending li")).toContainText(["(+ 2 □)", "(+ 3 □)"]);
  expect(await press("Shift+C")).toBe(calls[1]);
  expect(await press("ArrowRight")).toBe(calls[1] + 1);
  expect(await press("ArrowLeft")).toBe(calls[1]);
  for (const key of ["U", "O", "V"]) {
    await playground.slider.fill(String(calls[1] + 2));
    const ahead = await press(key.toLowerCase());
    expect(ahead).toBeGreaterThan(calls[1] + 2);
    expect(await press(`Shift+${key}`)).toBeLessThan(ahead);
  }
});

test("in the editor the keys take Alt, and one goes to the cursor", async ({ playground, page }) => {
  await playground.focusEditor();
  expect(await playground.moved(() => page.keyboard.press("Alt+."))).toBe(1);
  await page.keyboard.press("ControlOrMeta+End");
  for (let count = 0; count < 4; count += 1) await page.keyboard.press("ArrowLeft");
  await playground.moved(() => page.keyboard.press("Alt+h"));
  await expect(playground.sentence).toContainText("7");
  await expect(playground.values).toHaveText(["6"]);
  expect(await playground.savedText()).toBe(source);
});

test("Run opens at a breakpoint, which follows its line through an edit", async ({ playground, page }) => {
  await playground.editor.locator(".line-numbers", { hasText: "7" }).click();
  await playground.focusEditor();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await playground.moved(() => playground.button("Run").click());
  await expect(playground.values).toHaveText(["6"]);
  const stop = await playground.step();
  await playground.button("To the start").click();
  await playground.button("Jump").click();
  expect(await playground.moved(() => playground.button("To a breakpoint, forwards").click())).toBe(stop);
});

test("play runs to the end at the chosen speed, and backwards to the start", async ({ playground, page }) => {
  const length = await playground.step();
  await playground.button("Jump").click();
  await page.getByLabel("Speed").selectOption("100");
  await playground.button("Animate, backwards").click();
  await expect(playground.slider).toHaveValue("0");
  await playground.button("Play").click();
  await expect(playground.slider).toHaveValue(String(length));
  await expect(playground.button("Play")).toBeVisible();
});

test("Jump covers none of the picture, and moves no button", async ({ playground, page }) => {
  const button = await playground.button("Step forward").boundingBox();
  await playground.button("Jump").click();
  await playground.moved(() => playground.button("To a call, forwards").click());
  const [picture, jumps] = [
    await playground.environment.boundingBox(),
    await page.locator(".rc-jumps").boundingBox(),
  ];
  expect(jumps.y).toBeGreaterThanOrEqual(picture.y + picture.height);
  expect(await playground.button("Step forward").boundingBox()).toEqual(button);
  await page.keyboard.press("Escape");
  await expect(page.locator(".rc-jumps")).toHaveCount(0);
  await expect(playground.button("Jump")).toBeFocused();
});

test("a step can be reached by its number", async ({ playground, page }) => {
  await playground.button("Jump").click();
  await page.getByLabel("To step").fill("17");
  await page.keyboard.press("Enter");
  await expect(playground.slider).toHaveValue("17");
});

test("an error opens at its step, and is gone one step earlier", async ({ playground }) => {
  await playground.run("(define half (lambda (n) (/ n 0)))\n(+ 1 (half 4))");
  await expect(playground.result).toContainText("Division by zero");
  await expect(playground.editor.locator(".rc-mark-fault")).toBeVisible();
  await playground.button("Step back").click();
  await expect(playground.result).not.toContainText("Division by zero");
});

test("a step after an edit runs the new program", async ({ playground }) => {
  await playground.replaceText("(+ 1234 1)");
  await playground.button("Step forward").click();
  await expect(playground.sentence).toContainText("1234");
});
