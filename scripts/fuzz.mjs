// npm run fuzz -- TARGET [MINUTES]
import { buildNative } from "./steps/compile.mjs";
import { fuzzCommand, fuzzers } from "./steps/fuzz.mjs";
import { setUp, tools } from "./steps/setup.mjs";
import { Failure, main, run } from "./steps/shell.mjs";

await main(() => {
  const [name = "", minutes = "10"] = process.argv.slice(2);
  if (!Object.hasOwn(fuzzers, name) || !(Number(minutes) > 0)) {
    throw new Failure(`Usage: npm run fuzz -- ${Object.keys(fuzzers).join("|")} [MINUTES]`);
  }
  setUp(tools.native);
  buildNative("checked", `fuzz_${name}`);
  run([...fuzzCommand(name, "kept"), `-max_total_time=${Math.ceil(Number(minutes) * 60)}`]);
});
