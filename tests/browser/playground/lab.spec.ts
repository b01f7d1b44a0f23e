import { readFileSync } from "node:fs";
import { expect, test } from "./playground.js";

const scopes = { language: "proc", source: "let a = 3 in let p = proc (z) a in let a = 5 in (p 2)" };
const fib = "(define fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))";

test("the derivation grows with the timeline, and a click seeks", async ({ playground, page }) => {
  await playground.visit({ language: "let", source: "-(7, -(x, 1))", view: "derivation", step: "1" });
  const judgements = page.locator(".rc-judgement");
  await expect(judgements).toHaveText([/«-\(7, -\(x, 1\)\)» ρ₀\) = \?$/, /\(value-of 7 ρ₀\) = 7$/]);
  await playground.button("Step forward").click();
  await expect(judgements).toHaveCount(4);
  await judgements.filter({ hasText: "«-(x, 1)»" }).click();
  await expect(playground.slider).toHaveValue("4");
  await expect(page.locator(".rc-judgement[aria-current]")).toHaveText(/«-\(x, 1\)» ρ₀\) = 9$/);
});

test("a derivation of a million judgements opens on demand and follows the slider", async ({
  playground,
  page,
}) => {
  await playground.visit({ language: "l2", source: `${fib} (fib 24)`, view: "derivation" });
  const judgements = page.locator(".rc-judgement");
  await expect(judgements.first()).toHaveText(/\(fib 24\) ρ₀\) = 46368$/);
  const before = await judgements.count();
  await page.locator(".rc-omission", { hasText: /\d,\d/ }).first().click();
  await expect.poll(() => judgements.count()).toBeGreaterThan(before);
  await expect(page.locator(".rc-proof")).toContainText("(value-of (fib (- n 2)) ρ₁) = 17711");

  await playground.slider.fill("1000000");
  await expect(playground.button("Whole")).toBeVisible();
  await expect(page.locator(".rc-judgement[aria-current]")).toBeInViewport();
  expect(await judgements.count()).toBeLessThan(100);
  await playground.button("Whole").click();
  await expect(judgements.first()).toHaveText(/\(fib 24\) ρ₀\) = \?$/);
});

test("a failing branch is ⊥, and names stay text in the view and its SVG", async ({ playground, page }) => {
  await playground.visit({ language: "l3", source: '(cons "<img src=x>" (car 1))', view: "derivation" });
  await expect(page.locator(".rc-bottom")).toHaveCount(2);
  await expect(page.locator(".rc-proof")).toContainText('"<img src=x>"');
  await playground.button("Export").click();
  const download = page.waitForEvent("download");
  await playground.button("SVG").click();
  const svg = readFileSync(await (await download).path(), "utf8");
  const parsed = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, "image/svg+xml");
    return {
      strays: picture.querySelectorAll("parsererror, img").length,
      text: picture.documentElement.textContent,
    };
  }, svg);
  expect(parsed.strays).toBe(0);
  expect(parsed.text).toContain('"<img src=x>"');
});

test("the rules follow the switches, and the current one is lit", async ({ playground, page }) => {
  await playground.visit({ ...scopes, scope: "dynamic", view: "rules", step: "9" });
  const lit = page.locator(".rc-rule[aria-current]");
  await expect(lit).toContainText("extends the caller's environment");
  await expect(lit).toBeInViewport();
  await playground.button("Step forward").click();
  await expect(lit).toHaveAttribute("data-rule", "var");
  await expect(lit).toBeInViewport();
});

test("one click finds where lexical and dynamic scope part", { tag: "@main" }, async ({
  playground,
  page,
}) => {
  await playground.visit({ ...scopes, view: "compare" });
  await page.getByRole("button", { name: /Lexical and dynamic/ }).click();
  await expect(page.locator(".rc-verdict")).toHaveText(/lexical scope gives 3; dynamic scope gives 5/);
  await playground.button("Where do they part?").click();
  await expect(page.locator(".rc-verdict")).toHaveText(/lexical finds a in E1, 3; dynamic finds it in E3, 5/);
  await expect(page.locator(".rc-side-step")).toHaveText([/found in E1: 3/, /found in E3: 5/]);
  await expect(page.locator(".rc-side .rc-diagram")).toHaveCount(2);
});

test("a side waits while the other takes steps of its own, in both directions", async ({
  playground,
  page,
}) => {
  const source = "((lambda (a) (+ a a)) (* 2 3))";
  await playground.visit({
    language: "l2",
    source,
    passing: "need",
    view: "compare",
    compare: "passing=name",
    step: "7",
  });
  const numbers = page.locator(".rc-side-step > .rc-muted");
  const path = ["7 7", "8 8", "9 9", "9 10", "9 11", "9 12", "9 13", "10 14"].map((pair) => pair.split(" "));
  await expect(numbers).toHaveText(["7", "7"]);
  for (const steps of path.slice(1)) {
    await playground.button("Step forward").click();
    await expect(numbers).toHaveText(steps);
  }
  for (const steps of path.reverse().slice(1)) {
    await playground.button("Step back").click();
    await expect(numbers).toHaveText(steps);
  }
});

test("Compare offers the pairs that bear on the program, and says which change its answer", async ({
  playground,
  page,
}) => {
  await playground.visit({ ...scopes, view: "compare" });
  await expect(page.locator(".rc-preset")).toHaveText([
    /^Lexical and dynamic.*Changes the answer$/,
    /^Applicative and normal.*Same answer$/,
    /^Call by name and by need.*Same answer$/,
    /^Substitution and environments.*Same answer$/,
  ]);
  const source = "(define loop (lambda () (loop))) ((lambda (unused) 1) (loop))";
  await playground.visit({ language: "l2", source, passing: "name", view: "compare" });
  await expect(page.locator(".rc-preset").nth(1)).toContainText("No answer under applicative order in");
});

test("a line of a term that must wrap stays right of its indentation", async ({ playground, page }) => {
  const source = `(list (list (list (list "${"word ".repeat(30)}" "${"more ".repeat(30)}" (+ 1 2)))))`;
  const sides = { model: "substitution", view: "compare", compare: "model=substitution,passing=name" };
  await playground.visit({ language: "l3", source, ...sides, step: "1" });
  const line = page.locator(".rc-term-line", { hasText: /^ +"more/ }).first();
  const [first, ...rest] = await line.evaluate((element) => {
    const range = document.createRange();
    range.selectNodeContents(element);
    return [...range.getClientRects()].filter(({ width }) => width > 20).map(({ left }) => left);
  });
  expect(rest.length).toBeGreaterThan(0);
  expect(Math.min(...rest)).toBeGreaterThan(first);
});

test("LEX calls a pair unused only beside a well-formed expression", async ({ playground }) => {
  await playground.visit({ language: "lex", source: "(NOT p)", bindings: "((p 1) (q 0))" });
  await expect(playground.environment.getByText("not used")).toHaveCount(1);
  await playground.visit({ language: "lex", source: "(AND p q q)", bindings: "((p 1) (q 0))" });
  await expect(playground.environment).toContainText("takes exactly 2");
  await expect(playground.environment.getByText("not used")).toHaveCount(0);
});

test("a preset may change this side too, and each side draws its own model", async ({ playground, page }) => {
  await playground.visit({ ...scopes, view: "compare" });
  await page.getByRole("button", { name: /Applicative and normal/ }).click();
  await expect(page.locator(".rc-side-head")).toHaveText([/applicative order/, /normal order/]);
  await page.getByRole("button", { name: /Applicative and normal/ }).click();
  await page.getByRole("button", { name: /Substitution and env/ }).click();
  await expect(page.locator(".rc-verdict")).toHaveText(/They agree/);
  await expect(page.locator(".rc-side .rc-diagram")).toHaveCount(1);
});
