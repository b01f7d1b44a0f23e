import { expect, test } from "./playground.js";

test("if the WebAssembly does not load, the page says so, and Run tries again", async ({
  playground,
  page,
}) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await playground.visit();
  await expect(playground.result.getByRole("alert")).toContainText("could not be loaded");
  await expect(playground.editor).toContainText("make-adder");
  await page.unroute("**/*.wasm");
  await playground.button("Run").click();
  await expect(playground.values).toHaveText(["42"]);
  await expect(playground.notices).toHaveCount(0);
});

test("a worker that dies is restarted, the user is told, and the text is safe", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.run("(* 11 11)");
  await expect(playground.values).toHaveText(["121"]);
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error("the test's crash");
    });
  });
  await expect(playground.notices).toContainText("restarted");
  await playground.button("Step forward").click();
  await expect(playground.sentence).toContainText("11");
  expect(await playground.savedText()).toBe("(* 11 11)");
});

test("if Monaco does not load, the plain editor serves", async ({ playground, page }) => {
  await page.route("**/assets/mount-*.js", (route) => route.abort());
  await playground.visit();
  await expect(playground.values).toHaveText(["42"]);
  await playground.run("(- 10 1)");
  await expect(playground.values).toHaveText(["9"]);
});

test("a link's unknown language or switch is named, and its text is kept", async ({ playground }) => {
  await playground.open({ language: "cobol", source: "(+ 1 2)" });
  await expect(playground.result).toContainText("cobol");
  await playground.language.selectOption("l1");
  await expect(playground.values).toHaveText(["3"]);
  await playground.open({ language: "l1", source: "(+ 1 3)", scope: "sideways" });
  await expect(playground.result).toContainText("sideways");
  await playground.button("Reset Scope: sideways").click();
  await expect(playground.values).toHaveText(["4"]);
});

test("the content security policy forbids eval, and nothing comes from elsewhere", async ({
  playground,
  page,
  baseURL,
}) => {
  const addresses: string[] = [];
  page.on("request", (request) => addresses.push(request.url()));
  await playground.open();
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");
  expect(addresses.filter((address) => !address.startsWith(baseURL ?? ""))).toEqual([]);
});
