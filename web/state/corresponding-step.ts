import { partnerOf } from "../views/compare/stepping.js";
import type { Options } from "../views/view.js";
import type { Recording } from "./model.js";

/** The user is waiting, and this takes a whole run under the other switches. */
const LONGEST_RUN = 200_000;
const MOST_SLICES = 400;

/** The step that a run under `options` has reached when this one is at `step`, if Compare can pair them soon. */
export async function correspondingStep(
  { run, length }: Recording,
  step: number,
  options: Options,
): Promise<number | undefined> {
  if (step === 0) return 0;
  if (step === length) return Infinity;
  if (length > LONGEST_RUN) return undefined;
  for (let slices = 1; !(await run.call("prepareComparison", options)); slices += 1) {
    if (slices === MOST_SLICES) return undefined;
  }
  const comparison = await run.call("compare", options);
  const [first = 0, , count = 0] = comparison.stretches.at(-1) ?? [];
  if (step < first + count) return partnerOf(comparison, step);
  // Pairing stops after some thousands of steps. The same share of what is left is the best guess.
  const [paired, end] = [first + count - 1, comparison.sides[1]?.costs.steps];
  const partner = partnerOf(comparison, paired);
  return end && partner + Math.round(((step - paired) / (length - paired)) * (end - partner));
}
