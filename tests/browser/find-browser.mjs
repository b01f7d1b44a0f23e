import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @param {string[]} names */
function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

// The headless shell is the same browser without its windows, and runs the tests in two thirds of the time.
export const chromiumOptions = {
  executablePath:
    process.env.RIBCAGE_CHROMIUM ??
    findOnPath(["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-gpu", "--disable-quic"],
};

export const firefoxOptions = {
  browser: "firefox",
  executablePath: findOnPath(["firefox-esr", "firefox"]),
  timeout: 120_000,
};
