import { encodeLink, LinkError, parseSwitches } from "../links/index.js";
import type { ProgramCommand } from "./command.js";
import { checkOptions } from "./input.js";
import { usualPort } from "./site.js";
import { print, printError } from "./terminal.js";
import { UsageError } from "./usage-error.js";

const localSite = `http://127.0.0.1:${usualPort}/`;
const views = ["environment", "substitution", "derivation", "rules", "compare"];

function siteAddress(text: string): URL {
  if (!URL.canParse(text) || !/^(https?|file):$/.test(new URL(text).protocol)) {
    throw new UsageError(`--base must be a whole address, such as ${localSite}`);
  }
  return new URL(text);
}

export const link: ProgramCommand = {
  name: "link",
  operand: "FILE",
  summary: "Print a permalink that opens the program in the playground",
  flags: [
    { name: "base", value: "URL", about: `where the site is hosted; ${localSite} by default` },
    { name: "step", value: "N", about: "the step to open at" },
    { name: "view", value: "VIEW", about: views.join(", ") },
    { name: "compare", value: "SWITCHES", about: "the other side of a comparison, such as scope=dynamic" },
  ],
  example: "ribcage link counter.letrec --step 12 --base https://example.edu/ribcage/",
  async perform(args, { program, unread }, engine) {
    const { language, source, options, bindings, files } = program;
    const address = siteAddress(args.text("base") ?? localSite);
    const compare = args.has("compare")
      ? { ...options, ...parseSwitches(args.text("compare") ?? "") }
      : undefined;
    if (args.has("compare") && !/[=:]./.test(args.text("compare") ?? "")) {
      throw new UsageError("--compare needs a switch and its value, such as scope=dynamic.");
    }
    if (compare) checkOptions(engine, language, compare);
    try {
      address.hash = await encodeLink({
        language,
        source,
        options,
        bindings,
        files,
        view: args.choice("view", views) ?? (compare && "compare"),
        compare,
        step: args.count("step"),
      });
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      printError(error.message);
      return 1;
    }
    print(address.href);
    for (const reason of unread) printError(reason);
    return 0;
  },
};
