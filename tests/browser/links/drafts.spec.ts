import { expect, Playground, test } from "../playground/playground.js";

async function newTab(context, settings = {}) {
  const tab = new Playground(await context.newPage());
  await tab.open(settings);
  return tab;
}

const storedSources = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("ribcage:draft:"))
      .map(([, text]) => JSON.parse(text).snapshot.source)
      .sort(),
  );

test("a draft survives a reload, and a crash", async ({ playground, page, context }) => {
  await playground.open();
  await playground.replaceText("(* 11 11)");
  await page.reload();
  await expect(playground.values).toHaveText(["121"]);
  await playground.replaceText("(* 12 12)");
  await expect.poll(() => storedSources(page)).toEqual(["(* 12 12)"]);
  const crashed = page.waitForEvent("crash");
  (await context.newCDPSession(page)).send("Page.crash").catch(() => {});
  await crashed;
  await expect((await newTab(context)).values).toHaveText(["144"]);
});

test("two tabs keep a draft each, even when one is a copy of the other", async ({
  playground,
  page,
  context,
}) => {
  await playground.open();
  await playground.replaceText("101");
  const second = await newTab(context);
  await expect(second.values).toHaveText(["101"]);
  await second.replaceText("202");
  const opened = context.waitForEvent("page");
  await page.evaluate(() => void open(location.href));
  const copy = new Playground(await opened);
  await expect(copy.editor.locator(".monaco-editor")).toBeVisible();
  await copy.replaceText("303");
  await playground.replaceText("104");
  for (const [tab, value] of [
    [playground, "104"],
    [second, "202"],
    [copy, "303"],
  ]) {
    await tab.page.reload();
    await expect(tab.values).toHaveText([value]);
  }
  expect(await storedSources(page)).toEqual(["104", "202", "303"]);
});

test("a link wins over the draft, and destroys nothing even when it is edited", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.replaceText("777");
  await page.goto("about:blank");
  await playground.open({ language: "l2", source: "(+ 1 1)" });
  await expect(playground.values).toHaveText(["2"]);
  await playground.button("Step back").click();
  await playground.open();
  await expect(playground.values).toHaveText(["777"]);

  await playground.open({ language: "l2", source: "(+ 2 2)" });
  await expect(playground.values).toHaveText(["4"]);
  await playground.replaceText("888");
  await page.reload();
  await expect(playground.values).toHaveText(["888"]);
  await playground.button("File").click();
  await page.getByRole("button", { name: /^777/ }).click();
  await expect(playground.values).toHaveText(["777"]);
});

test("damaged drafts and those of a newer version are left alone", async ({ playground, page }) => {
  const stored = {
    "ribcage:draft:a":
      '{"version":1,"id":"a","saved":1700000000000,"snapshot":{"language":"let","source":"-(x,3)"}}',
    "ribcage:draft:b":
      '{"version":2,"id":"b","saved":1800000000000,"snapshot":{"language":"l1","source":"2"}}',
    "ribcage:draft:c": '{"version":1,"id":"c"',
  };
  await page.goto("icon.svg");
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await playground.open();
  await expect(playground.values).toHaveText(["7"]);
  await playground.replaceText("5");
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(stored);
});

test("blocked storage breaks nothing, and the user is told", async ({ playground, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
  });
  await playground.open();
  await playground.run("(* 6 9)");
  await expect(playground.values).toHaveText(["54"]);
  await expect(page.getByText("your draft is not kept")).toBeVisible();
});
