import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Comparison } from "../../../bindings/api/types/lab.js";
import type { ViewProps } from "../view.js";
import { partnerOf, type Steps, stepTogether } from "./stepping.js";

type Move = { comparison: Comparison; from: Steps; to: Steps };

/**
 * Where the two sides are. The timeline is the left side's, and the right follows unless it has been put somewhere
 * for that step. Step forward and Step back also visit the steps that only the right side has.
 */
export function useBothSteps({ step, onSeek, onStepper }: ViewProps, comparison: Comparison) {
  // A key may be pressed again before the last move has been drawn.
  const last = useRef<Move>(undefined);
  const [, setMove] = useState<Move>();

  function stepsAt(left: number): Steps {
    const kept = last.current?.comparison === comparison ? [last.current.to, last.current.from] : [];
    return kept.find(([own]) => own === left) ?? [left, partnerOf(comparison, left)];
  }

  const here = stepsAt(step);
  function move(to: Steps): number {
    last.current = { comparison, from: here, to };
    setMove(last.current);
    return to[0];
  }

  useLayoutEffect(() => {
    onStepper({
      step: (from, backwards) => move(stepTogether(comparison, stepsAt(from), backwards ? -1 : 1)),
      hasEarlier: here[1] > 0,
      hasLater: here[1] < (comparison.sides[1]?.costs.steps ?? 0),
    });
    return () => onStepper(undefined);
  }, [comparison, ...here]);

  return { here, goTo: (to: Steps) => onSeek(move(to)) };
}
