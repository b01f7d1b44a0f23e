import { readFileSync } from "node:fs";
import { decodeLink, encodeLink } from "../../../lib/links/index.js";
import { snapshotOf, topics } from "../../../web/examples/topics.js";
import { expect, type Playground, test } from "../playground/playground.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function share(playground: Playground) {
  await playground.button("Share").click();
  await expect(playground.page.getByText("Link copied.")).toBeVisible();
  await playground.page.keyboard.press("Escape");
  return new URL(await playground.page.evaluate(() => navigator.clipboard.readText()));
}

const snapshots = [
  {
    language: "proc",
    source: "let f = proc (n) k in let k = 2 in (f 0)",
    bindings: "((k 7))",
    options: { frames: "chain" },
    view: "compare",
    compare: { scope: "dynamic" },
    step: 4,
  },
  {
    language: "scheme",
    source: '(load "λ.scm")\n(+ one 1)',
    files: { "λ.scm": "(define one 1)" },
    view: "derivation",
    step: 2,
  },
];

for (const snapshot of snapshots) {
  test(`Share copies all that a ${snapshot.language} link restored`, async ({ playground, page }) => {
    await page.goto(`./#${await encodeLink(snapshot)}`);
    await expect(playground.language).toHaveValue(snapshot.language);
    await expect(playground.slider).toHaveValue(String(snapshot.step));
    await expect(page.getByRole("tab", { name: snapshot.view })).toHaveAttribute("aria-selected", "true");
    expect(await decodeLink((await share(playground)).hash)).toEqual(snapshot);
  });
}

test("editing, running and sharing add nothing to the history", { tag: "@main" }, async ({
  playground,
  page,
}) => {
  await playground.open({ language: "l2", source: "1" });
  const before = await page.evaluate(() => history.length);
  await playground.run("(* 6 7)");
  await expect(playground.values).toHaveText(["42"]);
  expect((await decodeLink((await share(playground)).hash)).source).toBe("(* 6 7)");
  await playground.run("(* 6 8)");
  expect(await page.evaluate(() => [history.length, location.hash])).toEqual([before, ""]);
});

test("a link that cannot be opened says why, and the page still works", async ({ playground, page }) => {
  const cut = (await encodeLink(snapshots[0])).slice(0, -9);
  for (const [fragment, message] of [
    [cut, "incomplete or damaged"],
    ["v2/abc", "newer version"],
  ]) {
    await page.goto(`./#${fragment}`);
    await expect(page.getByText(message)).toBeVisible();
    await expect(playground.values).not.toHaveCount(0);
  }
});

test("each example's permalink holds it, and a click opens it", async ({ playground, page }) => {
  await playground.open();
  await playground.button("Examples").click();
  const examples = topics.flatMap((topic) => topic.examples);
  const links = page.locator('.rc-gallery a[href^="#v1/"]');
  await expect(links).toHaveCount(examples.length);
  const held = await Promise.all(
    (await links.evaluateAll((all) => all.map(({ hash }) => hash))).map(decodeLink),
  );
  expect(held).toEqual(
    examples.map((example) =>
      snapshotOf(example, readFileSync(`web/examples/programs/${example.file}`, "utf8")),
    ),
  );
  await page.getByRole("link", { name: "Two counters" }).click();
  await expect(playground.values).toHaveText(["'(1 2 101)"]);
});
