import { test as playgroundTest } from "../browser/playground/playground.js";
import { expect, test, Widget } from "../browser/widget/notes.js";
import { releases } from "./releases.mjs";

for (const release of releases) {
  playgroundTest(`${release.name}: a saved draft opens whole`, async ({ playground, page }) => {
    const draft = release.json("draft.json");
    await page.goto("icon.svg");
    await page.evaluate((items) => {
      for (const [key, item] of Object.entries(items)) localStorage.setItem(key, JSON.stringify(item));
    }, draft.localStorage);
    await playground.open();
    await expect(playground.values).toHaveText(draft.values);
    await expect(page.getByRole("region", { name: draft.region })).toBeVisible();
    const [{ snapshot }] = Object.values(draft.localStorage);
    expect(await playground.savedText()).toBe(snapshot.source);
  });

  playgroundTest(`${release.name}: links of both forms open at their steps`, async ({ playground, page }) => {
    const stepped = release.json("links.json").filter(({ snapshot }) => snapshot.step > 0);
    for (const form of ["#v1/", "#language="]) {
      const { link, snapshot } = stepped.find((entry) => entry.link.startsWith(form));
      for (const file of ["./", "embed.html"]) {
        await page.goto("about:blank");
        await page.goto(file + link);
        await expect(playground.slider).toHaveValue(String(snapshot.step));
      }
    }
  });
}

test("15cb9cf: every attribute of a widget keeps its meaning", async ({ notes, page }) => {
  const script = `<script type="module" src="${notes.site}embed.js" data-upgrade="eopl=proc"
    data-playground="https://example.edu/elsewhere/"></script>`;
  await notes.open(releases.find(({ name }) => name === "15cb9cf").text("widgets.html"), { script });
  const reach = async (selector: string) => {
    await page.locator(selector).scrollIntoViewIfNeeded();
    return new Widget(page.locator(selector));
  };

  const dynamic = await reach("#dynamic");
  await dynamic.expectValue("2");
  for (const name of ["Run", "Step forward", "Step back"]) await expect(dynamic.button(name)).toBeVisible();
  await expect(dynamic.region("Environment")).toBeVisible();
  await expect(dynamic.root.locator('a[href^="https://example.edu/elsewhere/#"]')).toHaveCount(1);

  const lazy = await reach("#lazy");
  await expect(lazy.slider).toHaveValue("1");
  await expect(lazy.region("Substitution")).toBeVisible();
  await lazy.expectValue("5");

  const bound = await reach("#bound");
  await bound.expectValue("#t");
  await expect(bound.region("Environment")).toHaveCount(0);
  await expect(bound.region("Result")).toHaveCSS("color-scheme", "dark");

  const stepped = await reach("#stepped");
  await expect(stepped.slider).toHaveValue("3");
  await expect(stepped.region("Derivation")).toBeVisible();
  await expect(stepped.editor).not.toBeEditable();

  await expect((await reach("#compared")).region("Compare")).toContainText(/dynamic/i);
  await (await reach("#files")).expectValue("(9 16)");
  await expect((await reach("#asked")).root).toContainText("How many?");
  await (await reach("#fenced rib-cage")).expectValue("3");
  await expect(page.locator("#left rib-cage")).toHaveCount(0);
});
