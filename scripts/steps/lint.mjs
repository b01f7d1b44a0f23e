import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { configure } from "./compile.mjs";
import { attemptAll, bin, filesIn, outputOf, root, run } from "./shell.mjs";

const cppFolders = ["engine", "bindings", "tests"];

/** Formatting, Biome's rules and types. */
export function checkStyle() {
  const cppFiles = cppFolders.flatMap((folder) => filesIn(folder, /\.[ch]pp$/));
  return attemptAll([
    ["clang-format", "--dry-run", "--Werror", ...cppFiles],
    [bin("biome"), "ci", "--error-on-warnings", "--colors=off", "."],
    [bin("tsc"), "-p", "."],
    [bin("tsc"), "-p", "scripts"],
  ]);
}

/**
 * The embind glue is in no native build, so it is read as Emscripten would read it.
 * @param {string} folder a configured build
 */
function glueFlags(folder) {
  const includes = join(root, folder, "include");
  return [
    ...outputOf(["em++", "--cflags"]).split(/\s+/),
    ...["-std=c++20", "-fwasm-exceptions", "-Wno-unused-command-line-argument"],
    ...readdirSync(includes).map((layer) => `-I${join(includes, layer)}`),
  ];
}

/** File by file, which also shows that each compiles without the rest of its folder. */
export function runClangTidy() {
  const folder = configure("separate");
  run(["cmake", "--build", folder, "--target", "scheme_library"]);
  const database = join(root, folder, "compile_commands.json");
  /** @type {{ file: string }[]} */
  const entries = JSON.parse(readFileSync(database, "utf8"));
  const files = entries.map(({ file }) => relative(root, file)).filter((file) => !file.startsWith("build"));
  const flags = glueFlags(folder);
  const fuzzers = filesIn("tests/fuzz", /\.cpp$/);
  return attemptAll([
    ...[...new Set([...files, ...fuzzers])].map((file) => ["clang-tidy", "--quiet", "-p", folder, file]),
    ...filesIn("bindings", /\.cpp$/).map((file) => ["clang-tidy", "--quiet", file, "--", ...flags]),
  ]);
}
