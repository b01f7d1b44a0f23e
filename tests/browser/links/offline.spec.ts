import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { serveFolder } from "../../../lib/cli/serve.js";
import { expect, test } from "../playground/playground.js";

test.use({ serviceWorkers: "allow" });

test("after one visit the site works offline, from a sub-path, and a new release replaces it", async ({
  playground,
  page,
}, info) => {
  const site = info.outputPath("host/course/ribcage");
  cpSync("dist", site, { recursive: true });
  let server = await serveFolder(info.outputPath("host"), 0);
  const { port } = server.address();
  const address = `http://127.0.0.1:${port}/course/ribcage/`;
  const goOffline = () => server.close().closeAllConnections();
  const edit = (file, pattern, text) =>
    writeFileSync(`${site}/${file}`, readFileSync(`${site}/${file}`, "utf8").replace(pattern, text));
  const release = (name) => {
    edit("index.html", /<title>.*</, `<title>${name}<`);
    edit("index.html", /\.js[^"]*"/, `.js?${name}"`);
    edit("service-worker.js", /"id":"\w+"/, `"id":"${name}"`);
  };

  try {
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    goOffline();
    await page.goto(`${address}chapter.html`);
    await expect(page.locator("#bindings .rc-value")).toHaveText("42");
    await page.goto(`${address}?from=notes#language=l2&source=(*%207%208)`);
    await expect(playground.values).toHaveText(["56"]);
    await expect(page.locator(".monaco-editor")).toBeVisible();

    server = await serveFolder(info.outputPath("host"), port);
    release("second");
    await page.reload();
    await expect(page).toHaveTitle("second");
    await expect.poll(() => page.evaluate(() => caches.keys())).toContain(`ribcage ${address} second`);
    const update = () => navigator.serviceWorker.ready.then((registration) => void registration.update());
    const settled = () =>
      navigator.serviceWorker.ready.then(({ installing, waiting }) => !installing && !waiting);
    await expect.poll(() => page.evaluate(settled)).toBe(true);
    await expect(page.getByText("A new version")).toHaveCount(0);

    release("third");
    await page.evaluate(update);
    await expect(page.getByText("A new version")).toBeVisible();
    // The notice may come from the second release's worker, so only the caches tell that the third has taken over.
    const kept = ["second", "third"].map((name) => `ribcage ${address} ${name}`);
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(kept);
    goOffline();
    await page.reload();
    await expect(page).toHaveTitle("third");
    await expect(playground.values).toHaveText(["56"]);
  } finally {
    goOffline();
  }
});
