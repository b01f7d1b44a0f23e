import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const cores = availableParallelism();

/** A failure whose message says all that the user needs. */
export class Failure extends Error {}

/** @param {string} text */
export function announce(text) {
  console.error(`\n== ${text}`);
}

/** @param {string} command */
export function onPath(command) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, command)));
}

/**
 * The command of an installed npm package.
 * @param {string} name
 */
export function bin(name) {
  return join(root, "node_modules", ".bin", name);
}

/**
 * Paths from the project's root, in order.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesIn(folder, pattern) {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();
}

/**
 * Runs a command in the project's root, and says whether it succeeded.
 * Its output goes to standard error, which leaves standard output to `npm pack`.
 * @param {string[]} words
 * @param {Record<string, string>} [env]
 */
export function attempt([command = "", ...args], env = {}) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: [0, 2, 2],
  });
  if (error) console.error(error.message);
  return status === 0;
}

/**
 * @param {string[]} words
 * @param {Record<string, string>} [env]
 */
export function run(words, env) {
  if (!attempt(words, env)) throw new Failure(`This command failed: ${words.join(" ")}`);
}

/**
 * What a command prints, or "" if it cannot run.
 * @param {string[]} words
 */
export function outputOf([command = "", ...args]) {
  return spawnSync(command, args, { cwd: root, encoding: "utf8" }).stdout?.trim() ?? "";
}

/**
 * Runs commands on every core, shows the output of those that fail, and counts them.
 * @param {string[][]} commands
 * @param {number} [width] how many run at once
 */
export async function attemptAll(commands, width = cores) {
  const waiting = [...commands];
  let failed = 0;
  const work = async () => {
    for (let words = waiting.shift(); words; words = waiting.shift()) {
      const child = spawn(words[0] ?? "", words.slice(1), { cwd: root, stdio: ["ignore", "pipe", "pipe"] });
      let output = "";
      const keep = (/** @type {unknown} */ text) => {
        output = (output + text).slice(-20_000);
      };
      child.stdout.on("data", keep);
      child.stderr.on("data", keep);
      if ((await new Promise((done) => child.on("error", keep).on("close", done))) !== 0) {
        failed += 1;
        console.error(`This command failed: ${words.join(" ")}\n${output}`);
      }
    }
  };
  await Promise.all(Array.from({ length: width }, work));
  return { passed: commands.length - failed, failed };
}

/**
 * Runs a script's body, reporting a Failure without a stack trace.
 * @param {() => unknown} body
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
