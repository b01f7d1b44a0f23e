import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./tests/browser/find-browser.mjs";

const port = Number(process.env.RIBCAGE_TEST_PORT ?? 4173);
const baseURL = `http://127.0.0.1:${port}/`;

export default defineConfig({
  testDir: "tests",
  testMatch: "**/*.spec.ts",
  forbidOnly: Boolean(process.env.CI),
  workers: Math.min(availableParallelism(), 4),
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1366, height: 768 },
    screenshot: "only-on-failure",
    launchOptions: chromiumOptions,
  },
  webServer: { command: `node lib/cli/main.js serve --port ${port}`, url: baseURL },
});
