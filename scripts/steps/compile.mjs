import { existsSync, rmSync } from "node:fs";
import { chmod } from "node:fs/promises";
import { join } from "node:path";
import { announce, bin, onPath, root, run } from "./shell.mjs";

export const checkedFolder = "build/checked";

/** With paths taken from the root, every clone of the project shares one cache. */
const cacheSettings = { CCACHE_BASEDIR: root, CCACHE_NOHASHDIR: "1" };

/**
 * @param {string} folder
 * @param {string[]} settings
 */
function configuration(folder, settings) {
  return ["cmake", "-S", ".", "-B", folder, "-G", "Ninja", "--log-level=WARNING", ...settings];
}

/** @param {boolean} quick leaves out wasm-opt, which makes the engine smaller and a little faster */
export function buildWasm(quick) {
  announce("Building the engine as WebAssembly");
  const env = { ...cacheSettings, ...(onPath("ccache") && { EM_COMPILER_WRAPPER: "ccache" }) };
  const optimiser = `-DRIBCAGE_WASM_OPT=${quick ? "" : `${process.execPath};${bin("wasm-opt")}`}`;
  run(["emcmake", ...configuration("build/wasm", [optimiser])], env);
  run(["cmake", "--build", "build/wasm"], env);
}

/**
 * Configures a native build, and builds the given targets, or all.
 * @param {string} folder
 * @param {string[]} settings
 * @param {string[]} [targets]
 */
export function buildNative(folder, settings, targets = ["all"]) {
  const launcher = `-DCMAKE_CXX_COMPILER_LAUNCHER=${onPath("ccache") ? "ccache" : ""}`;
  const compiler = existsSync(join(root, folder, "CMakeCache.txt")) ? [] : ["-DCMAKE_CXX_COMPILER=clang++"];
  run(configuration(folder, [launcher, ...compiler, ...settings]), cacheSettings);
  if (targets.length > 0) run(["cmake", "--build", folder, "--target", ...targets], cacheSettings);
}

/**
 * The one native build that tests and fuzzers share, under AddressSanitizer and UBSan.
 * @param {string[]} [targets]
 */
export function buildChecked(targets) {
  announce("Building the engine natively, with sanitizers");
  buildNative(checkedFolder, ["-DRIBCAGE_SANITIZE=ON"], targets);
}

export async function buildLibrary() {
  announce("Building the API and the command");
  rmSync(join(root, "lib"), { recursive: true, force: true });
  run([bin("tsc"), "-p", "bindings"]);
  await chmod(join(root, "lib/cli/main.js"), 0o755);
}

export function buildSite() {
  announce("Building the site");
  run([bin("vite"), "build", "--logLevel", "warn"]);
}

export async function buildAll(quick = false) {
  buildWasm(quick);
  await buildLibrary();
  buildSite();
}
