import { setUp, tools } from "./setup.mjs";
import { announce } from "./shell.mjs";

/**
 * @typedef {import("./suites.mjs").Count} Count
 * @typedef {object} Stage
 * @property {string} about
 * @property {(keyof typeof tools)[]} tools
 * @property {(() => unknown)[]} builds
 * @property {() => Count | Promise<Count>} run
 */

/** @param {number} start */
function secondsSince(start) {
  return Math.round((Date.now() - start) / 1000);
}

/**
 * Sets up, builds, runs each stage, and ends with the count of tests.
 * @param {(Stage & { name: string })[]} stages
 */
export async function runStages(stages) {
  setUp(stages.flatMap((stage) => stage.tools.flatMap((group) => tools[group])));
  const buildStart = Date.now();
  for (const build of new Set(stages.flatMap((stage) => stage.builds))) await build();

  const summary = [`${"build".padEnd(8)} ok (${secondsSince(buildStart)} s)`];
  const total = { passed: 0, failed: 0 };
  for (const { name, about, run } of stages) {
    announce(`${name}: ${about}`);
    const start = Date.now();
    const { passed, failed } = await run();
    const verdict = failed ? "FAILED" : "ok";
    summary.push(`${name.padEnd(8)} ${verdict} (${passed} of ${passed + failed}, ${secondsSince(start)} s)`);
    total.passed += passed;
    total.failed += failed;
  }
  console.log(`\n${summary.join("\n")}\n\n${total.passed} passed, ${total.failed} failed`);
  process.exitCode = total.failed > 0 ? 1 : 0;
}
