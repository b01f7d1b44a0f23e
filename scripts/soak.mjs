// npm run soak
import { buildNative } from "./steps/compile.mjs";
import { main } from "./steps/shell.mjs";
import { runStages } from "./steps/stages.mjs";
import { runGoogleTests } from "./steps/suites.mjs";

await main(() =>
  runStages([
    {
      name: "soak",
      about: "generated programs in their full numbers, on an optimised build",
      tools: ["native"],
      builds: [() => buildNative("release")],
      run: () => runGoogleTests("soak"),
    },
  ]),
);
