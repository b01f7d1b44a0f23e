import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, expectNoViolations, type Playground, test } from "./playground.js";

const twoRibs = "((lambda (a b) (+ a (* b ((lambda (a c) (+ (* a c) b)) 3 4)))) 1 2)";
const factorial = "(define fact (lambda (n) (if (= n 0) 1 (* n (fact (- n 1))))))\n";
const nested = `${"let y = -(x,1) in ".repeat(13)}y`;

const box = (page: Page, id: string) => page.locator(`[data-box="${id}"]`);
const part = (page: Page, id: string) => page.locator(`.rc-d-part[data-part="${id}"]`);
const stage = (page: Page) => page.getByRole("group", { name: /^Picture/ });

async function topOf(page: Page, id: string) {
  return (await box(page, id).boundingBox())?.y ?? Number.NaN;
}

async function show(playground: Playground, name: string) {
  await playground.button("Show").click();
  await playground.page.getByRole("checkbox", { name }).click();
  await playground.page.keyboard.press("Escape");
}

async function exported(playground: Playground, kind: string) {
  const download = playground.page.waitForEvent("download");
  await playground.button("Export").click();
  await playground.button(kind).click();
  return readFileSync(await (await download).path());
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("a lookup lights its path, and a shadowed binding is struck out", { tag: "@main" }, async ({
  page,
  playground,
}) => {
  await playground.visit({ language: "l2", source: twoRibs, step: "14" });
  await expect(part(page, "E1:1")).toHaveAttribute("data-mark", "found");
  await expect(page.locator('.rc-d-lit[data-kind="parent"]')).toHaveAttribute("data-to", "E1");
  await expect(part(page, "E1:0").locator(".rc-d-strike")).toHaveCount(1);
  await expect(part(page, "E2:0").locator(".rc-d-strike")).toHaveCount(0);
  await expect(playground.environment.locator(".rc-diagram-line")).toHaveText(
    "ρ = [a=3, c=4][a=1, b=2]GEb: E2 → E1",
  );
  await expect(playground.environment).toContainText("a = 1 (shadowed)");
});

test("every text fits the room that the engine gave it", async ({ page, playground }) => {
  const source = '(define 環境 "مرحبا 🙂") (define f (lambda (très-long-nom) (list très-long-nom))) (f 1)';
  await playground.visit({ language: "l3", source });
  await expect(box(page, "E1")).toBeVisible();
  const spills = await page.locator(".rc-d-part:has(.rc-d-cell)").evaluateAll((parts) =>
    parts.flatMap((one) => {
      const cells = [...one.querySelectorAll("rect")].map((cell) => cell.getBBox());
      const fits = ({ x, width }: DOMRect) =>
        cells.some((cell) => x >= cell.x && x + width <= cell.x + cell.width);
      return [...one.querySelectorAll("text")]
        .filter((text) => !fits(text.getBBox()))
        .map((text) => text.textContent);
    }),
  );
  expect(spills).toEqual([]);
});

test("hovering links source, binding and arrow, both ways", async ({ page, playground }) => {
  await playground.open({ language: "l2", source: "(define f (lambda (n)\nn))\n(f 1) (f 2)" });
  await part(page, "GE:0").locator("text").hover();
  await expect(page.locator('.rc-d-arrow.rc-d-linked[data-kind="value"]')).toHaveCount(1);
  await expect(playground.editor.locator(".rc-mark-hover").first()).toBeVisible();

  await playground.editor
    .locator(".view-line")
    .nth(1)
    .hover({ position: { x: 4, y: 10 } });
  await expect(part(page, "E1:0")).toHaveClass(/rc-d-linked/);
  await expect(part(page, "E2:0")).toHaveClass(/rc-d-linked/);
  await expect(part(page, "GE:0")).not.toHaveClass(/rc-d-linked/);
});

test("the switches change the picture", async ({ page, playground }) => {
  await playground.visit({ language: "l3", source: `${factorial}(define xs '(1 2)) (fact 20)` });
  await expect(box(page, "GE")).toContainText("(1 2)");
  await expect(box(page, "E17")).toHaveCount(0);
  await show(playground, "Show all");
  await expect(box(page, "E17")).toHaveCount(1);
  await expect(page.locator('[data-kind="pair"]')).toHaveCount(2);
  await show(playground, "Pairs as boxes");
  await expect(box(page, "GE")).toContainText("(1 2)");
  await show(playground, "Control links");
  await expect(box(page, "E17")).toContainText("↩24");
  await show(playground, "Block labels");
  await expect(box(page, "E1")).toContainText("fact · B1");
  await show(playground, "In words");
  await expect(page.locator(".rc-diagram-words")).toContainText("E17 (fact · B1), finished, extends GE");
});

test("after a long run the calls are counted, and their frames can be shown or hidden", async ({
  page,
  playground,
}) => {
  await playground.visit({ language: "l2", source: `${factorial}(fact 15)` });
  const frames = page.locator('[data-kind="rib"]');
  await expect(playground.environment.locator(".rc-diagram-readout")).toHaveText(
    "16 finished calls: see Calls",
  );
  await expect(playground.button("Zoom in")).toHaveCount(0);
  await expectNoViolations(page, "the end of a long run");
  await show(playground, "Finished frames");
  await expect(frames).toHaveCount(16);
  await show(playground, "Finished frames");
  await expect(frames).toHaveCount(0);
});

test("a short run ends unfaded, with the counters of its language", async ({ page, playground }) => {
  await playground.visit({ language: "let", source: "let y = 1 in y" });
  await expect(box(page, "E1")).toHaveClass("rc-d-box");
  await expect(page.locator(".rc-diagram-counters")).toHaveText("names compared 1links followed 0");
});

test("a large picture keeps its type readable, and the failing frame in sight", async ({
  page,
  playground,
}) => {
  await playground.visit({ language: "let", source: `${"let y = -(x,1) in ".repeat(13)}car(y)` });
  await expect(page.locator(".rc-d-failed")).toBeInViewport({ ratio: 0.99 });
  const sizes = await page
    .locator(".rc-diagram-world text")
    .evaluateAll((texts: SVGTextElement[]) =>
      texts.map((text) => Number(text.getAttribute("font-size")) * (text.getScreenCTM()?.a ?? 0)),
    );
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(11);
});

test("a summary opens by keyboard, and folds again", async ({ page, playground }) => {
  const source = "(define down (lambda (n) (if (= n 0) oops (+ 1 (down (- n 1))))))\n(down 9999)";
  await playground.visit({ language: "l2", source });
  await playground.button("Open 9,992 more live frames").press("Enter");
  await expect(box(page, "live")).toContainText("9,968");
  await expect(stage(page)).toBeFocused();
  await expect(box(page, "GE")).toBeInViewport();
  await playground.button("Fold again").click();
  await expect(box(page, "live")).toContainText("9,992");
});

test("the view follows the current frame, and pans, zooms and fits by keyboard", async ({
  page,
  playground,
}) => {
  await playground.visit({ language: "let", source: nested, step: "53" });
  await expect(box(page, "E13")).toBeInViewport({ ratio: 0.99 });
  await expect(box(page, "ρ₀")).not.toBeInViewport();

  const before = await topOf(page, "E13");
  await stage(page).press("ArrowUp");
  await expect.poll(() => topOf(page, "E13")).toBeCloseTo(before + 60, 0);
  expect(await playground.step()).toBe(53);

  await stage(page).press("0");
  await expect(box(page, "ρ₀")).toBeInViewport({ ratio: 0.99 });
  await expect(box(page, "E13")).toBeInViewport({ ratio: 0.99 });
  const width = async () => (await box(page, "E7").boundingBox())?.width ?? 0;
  const fitted = await width();
  await stage(page).press("+");
  await expect.poll(width).toBeGreaterThan(fitted * 1.2);

  await stage(page).press("f");
  await expect(playground.button("Follow the current frame")).toHaveAttribute("aria-pressed", "false");
});

test("the wheel is left to a page that scrolls", async ({ page, playground }) => {
  await playground.visit({ language: "let", source: nested, step: "53" });
  await expect(box(page, "E13")).toBeVisible();
  const wheelIsTaken = () =>
    stage(page).evaluate(
      (element) => !element.dispatchEvent(new WheelEvent("wheel", { deltaY: -40, cancelable: true })),
    );
  expect(await wheelIsTaken()).toBe(true);
  await page.addStyleTag({ content: "html, body { height: 3000px !important; overflow: auto !important }" });
  expect(await wheelIsTaken()).toBe(false);
});

test("exports SVG, PNG and TikZ in which the user's text is text", async ({ page, playground }) => {
  await playground.visit({ language: "l3", source: '(define s "<img onerror=x>\\\\input{x}")' });
  await expect(box(page, "GE")).toContainText("<img onerror=x>");
  const svg = (await exported(playground, "SVG")).toString();
  const texts = await page.evaluate(
    (markup) =>
      [...new DOMParser().parseFromString(markup, "image/svg+xml").querySelectorAll("svg > text")].map(
        (text) => text.textContent,
      ),
    svg,
  );
  expect(texts).toContain('"<img onerror=x>\\\\input{x}"');
  const png = await exported(playground, "PNG");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.readUInt32BE(16)).toBe(3 * Number(/width="(\d+)"/.exec(svg)?.[1]));
  const tikz = (await exported(playground, "TikZ")).toString();
  expect(tikz).toContain("\\begin{tikzpicture}");
  expect(tikz).not.toContain("\\input");
});

test("the key explains the shapes", async ({ playground, page }) => {
  await playground.open({ language: "l2", source: twoRibs });
  await playground.button("Key to the picture").click();
  await expect(page.getByRole("listitem").filter({ hasText: "A finished frame" })).toBeVisible();
  await expectNoViolations(page, "the key");
});

test("a program that cannot start shows why there is no picture, and no tools", async ({ playground }) => {
  await playground.open({ language: "l2", source: "(+ 1" });
  await expect(playground.environment.getByRole("status")).toContainText("no environment to draw");
  await expect(playground.button("Export")).toBeHidden();
  await expect(playground.button("Play")).toBeDisabled();
  await playground.run(twoRibs);
  await expect(playground.button("Export")).toBeVisible();
});
