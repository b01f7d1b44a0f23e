import { expect, test } from "./playground.js";

test.use({ viewport: { width: 1366, height: 768 } });

const heightOf = async (part) => (await part.boundingBox()).height;

test("Result is as tall as its content, and holds still through steps and typing", async ({ playground }) => {
  await playground.open({ language: "l2", source: "1" });
  const short = await heightOf(playground.result);
  expect(short).toBeLessThan(130);
  await playground.run("1 2 3 4 5");
  await expect(playground.values).toHaveCount(5);
  const tall = await heightOf(playground.result);
  expect(tall).toBeGreaterThan(short + 60);
  await playground.button("To the start").click();
  await expect(playground.values).toHaveCount(0);
  await playground.replaceText("1\n".repeat(200));
  expect(Math.abs((await heightOf(playground.result)) - tall)).toBeLessThan(1);
  await playground.button("Run").click();
  await expect(playground.values).not.toHaveCount(0);
  expect(await heightOf(playground.result)).toBeLessThan(768 * 0.45);
});

test("a line that the user has moved stays there", async ({ playground, page }) => {
  await playground.open({ language: "l2", source: "1" });
  await page.getByRole("separator", { name: "Editor height" }).hover();
  await page.mouse.down();
  await page.mouse.move(200, 400);
  await page.mouse.up();
  await playground.run("1 2 3");
  await expect(playground.values).toHaveCount(3);
  expect(Math.abs((await playground.result.boundingBox()).y - 400)).toBeLessThan(4);
});

test("the editor widens for long lines, and wraps those that are longer still", async ({ playground }) => {
  const rows = playground.editor.locator(".view-line");
  await playground.open({ language: "l2", source: `(define sum (+${" 1".repeat(24)}))` });
  await expect(rows).toHaveCount(1);
  await playground.run(`(define sum (+${" 1".repeat(50)}))`);
  await expect(rows).toHaveCount(2);
});
