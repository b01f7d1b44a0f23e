// npm run check [-- engine|page]
import { buildAll, buildNative } from "./steps/compile.mjs";
import { checkStyle } from "./steps/lint.mjs";
import { Failure, main, outputOf } from "./steps/shell.mjs";
import { runStages } from "./steps/stages.mjs";
import { runBrowserTests, runGoogleTests } from "./steps/suites.mjs";

/** @type {(import("./steps/stages.mjs").Stage & { name: string, paths: string[] })[]} */
const parts = [
  {
    name: "engine",
    paths: ["engine", "tests/corpus", "tests/engine", "tests/support", "CMakeLists.txt"],
    about: "GoogleTest and the corpus, without sanitizers",
    tools: ["native"],
    builds: [() => buildNative("quick")],
    run: () => runGoogleTests("quick"),
  },
  {
    name: "page",
    paths: ["web", "bindings", "index.html", "tests/browser", "vite.config.ts"],
    about: "the main paths through the playground and a widget, in Chromium",
    tools: ["build", "browser"],
    builds: [() => buildAll(true)],
    run: () => runBrowserTests("--grep", "@main"),
  },
];

/** The parts that have uncommitted changes, or all if none has. */
function changedParts() {
  const changed = parts.filter(({ paths }) => outputOf(["git", "status", "--porcelain", "--", ...paths]));
  return changed.length > 0 ? changed : parts;
}

await main(() => {
  const names = process.argv.slice(2);
  const chosen = names.length > 0 ? parts.filter(({ name }) => names.includes(name)) : changedParts();
  if (chosen.length < names.length) throw new Failure("Usage: npm run check -- [engine] [page]");
  return runStages([
    {
      name: "style",
      about: "formatting, lint rules and types",
      tools: ["lint"],
      builds: [],
      run: checkStyle,
    },
    ...chosen,
  ]);
});
