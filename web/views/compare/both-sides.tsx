import type { ComponentChildren } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { ComparedSide, Comparison } from "../../../bindings/api/types/lab.js";
import { Prose } from "../controls/prose.js";
import { useAnswer } from "../use-answer.js";
import type { Options, ViewProps } from "../view.js";
import { Side } from "./side.js";
import { useBothSteps } from "./use-both-steps.js";

type BothSidesProps = {
  view: ViewProps;
  comparison: Comparison;
  sides: [ComparedSide, ComparedSide];
  options: Options;
  /** The menu that chooses the comparison. */
  children: ComponentChildren;
};

/** The other side has a run of its own, for its pictures. */
function useOtherView(view: ViewProps, options: Options, steps: number, step: number) {
  const run = useMemo(
    () => view.client.start({ ...view.program, options, limits: { ...view.program.limits, steps } }),
    [view.program, options, steps],
  );
  useEffect(() => () => run.dispose(), [run]);
  const { answer } = useAnswer(
    async () => ({ run, result: await run.finished, state: await run.call("seek", step) }),
    [run, step],
  );
  if (answer?.run !== run) return undefined;
  return { ...view, ...answer, program: run.program, length: run.length, step: answer.state.step };
}

export function BothSides({ view, comparison, sides: [left, right], options, children }: BothSidesProps) {
  const { partings, verdict } = comparison;
  const { here, goTo } = useBothSteps(view, comparison);
  const other = useOtherView(view, options, right.stepLimit, here[1]);
  const seekRight = (step: number) => goTo([view.step, step]);

  const parting = partings.find((each) => each.left === here[0] && each.right === here[1]);
  // Where they end differently, the cause is where their course parts; their manner may have differed earlier.
  const main = verdict === "agree" ? partings[0] : partings.at(-1);
  const another = parting && partings.find((each) => each !== parting);
  return (
    <>
      <div class="rc-toolbar">
        {children}
        {main && (
          <button
            type="button"
            class="rc-button rc-small rc-primary"
            onClick={() => goTo([main.left, main.right])}
          >
            Where do they part?
          </button>
        )}
      </div>
      <p class={`rc-verdict rc-verdict-${parting ? "parting" : verdict}`} role="status">
        <Prose text={parting?.explanation ?? comparison.summary} />{" "}
        {another && (
          <button
            type="button"
            class="rc-button rc-small"
            onClick={() => goTo([another.left, another.right])}
          >
            {another.left < parting.left ? "An earlier difference" : "A later difference"}
          </button>
        )}
      </p>
      <div class="rc-sides">
        <Side side={left} other={right} view={view} />
        <Side side={right} other={left} view={other && { ...other, onSeek: seekRight }} />
      </div>
    </>
  );
}
