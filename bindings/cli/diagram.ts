import type { ProgramCommand } from "./command.js";
import { conclude, reachedStep, recordPast } from "./recording.js";
import { print } from "./terminal.js";
import { UsageError } from "./usage-error.js";

const formats = ["text", "svg", "tikz"] as const;
const pairStyles = ["auto", "boxes", "text"] as const;

export const diagram: ProgramCommand = {
  name: "diagram",
  operand: "FILE",
  summary: "Print the environment diagram at a step",
  flags: [
    { name: "step", value: "N", about: "the last by default; `ribcage trace` lists them" },
    { name: "format", value: formats.join("|"), about: "text by default" },
    { name: "pairs", value: pairStyles.join("|"), about: "draw pairs as boxes and pointers, or as text" },
    { name: "show-all", about: "fold nothing away, as in a textbook's figure" },
    { name: "control-links", about: "add dotted arrows to where each call returns" },
    { name: "block-labels", about: "tie frames to the source with labels B1, B2 and so on" },
    { name: "width", value: "PIXELS", about: "where rows of frames wrap" },
  ],
  example: "ribcage diagram counter.letrec --step 12 --format svg > counter.svg",
  perform(args, input, engine) {
    if (args.text("model") === "substitution") {
      throw new UsageError("Substitution has no environment to draw. `ribcage trace` prints its steps.");
    }
    const format = args.choice("format", formats) ?? "text";
    const options = {
      pairs: args.choice("pairs", pairStyles),
      showAll: args.has("show-all"),
      controlLinks: args.has("control-links"),
      blockLabels: args.has("block-labels"),
      width: args.count("width"),
    };
    const timeline = recordPast(engine, input, args.count("step"));
    const step = reachedStep(timeline, "step", args.count("step") ?? timeline.length);
    if (timeline.length > 0 || !timeline.result.error) print(timeline.exportDiagram(step, format, options));
    return conclude(input, timeline, step);
  },
};
