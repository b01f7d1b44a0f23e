import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./find-browser.mjs";

/**
 * Serves the built site and starts Chromium, for as long as `use` takes.
 * @param {(browser: import("@playwright/test").Browser, address: string) => Promise<void>} use
 */
export async function withSite(use) {
  const { serveFolder } = await import(new URL("../../lib/cli/serve.js", import.meta.url).href);
  const site = fileURLToPath(new URL("../../dist", import.meta.url));
  const server = await serveFolder(site, Number(process.env.RIBCAGE_TEST_PORT ?? 0));
  const browser = await chromium.launch(chromiumOptions);
  try {
    await use(browser, `http://127.0.0.1:${server.address().port}/`);
  } finally {
    await browser.close();
    server.close();
  }
}
