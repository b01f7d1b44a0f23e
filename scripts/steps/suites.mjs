// Each runner's own report gives its count of tests.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { attempt, bin, cores, filesIn, root } from "./shell.mjs";

/** @typedef {{ passed: number, failed: number }} Count */

/** @param {string} name */
function emptyReportFolder(name) {
  const folder = join(root, "build/reports", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** @param {string} path */
function readReport(path) {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/**
 * A runner that crashed, or found nothing to run, has failed whatever it reported.
 * @param {boolean} succeeded
 * @param {number} passed
 * @param {number} failed
 * @returns {Count}
 */
function count(succeeded, passed, failed) {
  return { passed, failed: Math.max(failed, succeeded && passed > 0 ? 0 : 1) };
}

/** @param {string} preset */
export function runGoogleTests(preset) {
  const folder = emptyReportFolder("native");
  const succeeded = attempt(["ctest", "--preset", preset, `-j${cores}`], {
    GTEST_OUTPUT: `json:${folder}/`,
  });
  const reports = readdirSync(folder).map((name) => JSON.parse(readReport(join(folder, name))));
  const total = (/** @type {string} */ field) => reports.reduce((sum, report) => sum + report[field], 0);
  return count(succeeded, total("tests") - total("failures") - total("disabled"), total("failures"));
}

/** @param {string[]} folders */
export function runNodeTests(...folders) {
  const report = join(emptyReportFolder("node"), "report.tap");
  const succeeded = attempt([
    process.execPath,
    "--test",
    `--test-concurrency=${cores}`,
    ...["--test-reporter=dot", "--test-reporter-destination=stdout"],
    ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
    ...folders.flatMap((folder) => filesIn(folder, /\.test\.mjs$/)),
  ]);
  const total = (/** @type {RegExp} */ line) => Number(line.exec(readReport(report))?.[1] ?? 0);
  return count(succeeded, total(/^# pass (\d+)/m), total(/^# fail (\d+)/m));
}

/** @param {string[]} filter Playwright's own arguments */
export function runBrowserTests(...filter) {
  const report = join(emptyReportFolder("browser"), "report.json");
  const succeeded = attempt([bin("playwright"), "test", "--reporter=dot,json", ...filter], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: report,
  });
  const { stats } = JSON.parse(readReport(report) || "{}");
  return count(succeeded, stats?.expected ?? 0, stats?.unexpected ?? 0);
}
