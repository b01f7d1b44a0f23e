import type { Result } from "../api/index.js";
import type { ProgramCommand } from "./command.js";
import { exitStatusOf, reportFaults } from "./report.js";
import { print, printJson } from "./terminal.js";

/** Output and values in the order in which they came, each value on a line of its own. */
function printTranscript({ output, values, forms, value }: Result): void {
  let written = 0;
  for (const [index, text] of values.entries()) {
    const before = forms[index]?.outputLength ?? output.length;
    print(output.slice(written, before));
    print(text);
    written = before;
  }
  print(output.slice(written));
  if (value !== undefined && value !== values.at(-1)) print(value);
}

export const run: ProgramCommand = {
  name: "run",
  operand: "FILE",
  summary: "Run a program, and print its output and values",
  flags: [{ name: "json", about: "print the whole result as one line of JSON" }],
  example: "ribcage run counter.letrec --scope dynamic",
  perform(args, input, engine) {
    const result = engine.run(input.program);
    if (args.has("json")) printJson(result);
    else printTranscript(result);
    reportFaults(input, result);
    return exitStatusOf(result);
  },
};
