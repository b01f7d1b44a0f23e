import type { Engine, Timeline } from "../api/index.js";
import type { Input } from "./input.js";
import { exitStatusOf, reportFaults } from "./report.js";
import { UsageError } from "./usage-error.js";

/** Runs only until `step` is behind it, so the start of an endless program comes at once. */
export function recordPast(engine: Engine, { program }: Input, step = Number.POSITIVE_INFINITY): Timeline {
  const timeline = engine.start(program);
  while (!timeline.advance()) {
    if (timeline.length > step) timeline.stop();
  }
  return timeline;
}

/** The step that a flag asks for. A program that could not start has its own error to give instead. */
export function reachedStep(timeline: Timeline, flag: string, step: number): number {
  if (step <= timeline.length) return step;
  if (timeline.length === 0 && timeline.result.error) return 0;
  throw new UsageError(`--${flag} ${step} is past the end: the last step is ${timeline.length}.`);
}

/** Faults count only when what was shown reaches the end of the run. Gives the exit status. */
export function conclude(input: Input, timeline: Timeline, lastShown: number): number {
  if (lastShown < timeline.length) return 0;
  reportFaults(input, timeline.result);
  return exitStatusOf(timeline.result);
}
