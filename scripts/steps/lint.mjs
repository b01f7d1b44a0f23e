import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buildChecked, checkedFolder } from "./compile.mjs";
import { attemptAll, bin, filesIn, outputOf, root } from "./shell.mjs";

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

/** The embind glue is in no native build, so it is read as Emscripten would read it. */
function glueFlags() {
  const includes = join(root, checkedFolder, "include");
  return [
    ...outputOf(["em++", "--cflags"]).split(/\s+/),
    ...["-std=c++20", "-fwasm-exceptions", "-Wno-unused-command-line-argument"],
    ...readdirSync(includes).map((layer) => `-I${join(includes, layer)}`),
  ];
}

export function runClangTidy() {
  buildChecked([]);
  const database = join(root, checkedFolder, "compile_commands.json");
  /** @type {{ file: string }[]} */
  const entries = JSON.parse(readFileSync(database, "utf8"));
  const files = entries.map(({ file }) => relative(root, file)).filter((file) => !file.startsWith("build"));
  const flags = glueFlags();
  return attemptAll([
    ...[...new Set(files)].map((file) => ["clang-tidy", "--quiet", "-p", checkedFolder, file]),
    ...filesIn("bindings", /\.cpp$/).map((file) => ["clang-tidy", "--quiet", file, "--", ...flags]),
  ]);
}
