import type { Comparison } from "../../../bindings/api/types/lab.js";

/** A step on the left and one on the right. */
export type Steps = [left: number, right: number];

/** The pairs of corresponding steps just before and just after `here`, the two ends included. */
function neighbours({ stretches, sides }: Comparison, [left, right]: Steps): { before: Steps; after: Steps } {
  let before: Steps = [0, 0];
  for (const [fromLeft, fromRight, count] of stretches) {
    const behind = Math.min(count - 1, left - fromLeft - 1, right - fromRight - 1);
    if (behind >= 0) before = [fromLeft + behind, fromRight + behind];
    const ahead = Math.max(0, left - fromLeft + 1, right - fromRight + 1);
    if (ahead < count) return { before, after: [fromLeft + ahead, fromRight + ahead] };
  }
  return { before, after: [(sides[0]?.costs.steps ?? 0) + 1, (sides[1]?.costs.steps ?? 0) + 1] };
}

/** Where the right side is when the timeline puts the left at `left`. */
export function partnerOf({ stretches, sides }: Comparison, left: number): number {
  const end = sides[1]?.costs.steps ?? 0;
  if (left > 0 && left === sides[0]?.costs.steps) return end;
  const stretch = stretches.filter(([fromLeft]) => fromLeft <= left).pop() ?? [0, 0, 1];
  const [fromLeft, fromRight, count] = stretch;
  // Between two stretches the right side waits; after the last, nothing corresponds, and both just go on.
  const offset = stretch === stretches.at(-1) ? left - fromLeft : Math.min(left - fromLeft, count - 1);
  return Math.min(fromRight + offset, end);
}

/** One move of both sides: each takes the steps that it alone has, and corresponding steps are taken together. */
export function stepTogether(comparison: Comparison, here: Steps, direction: 1 | -1): Steps {
  const { after } = neighbours(comparison, here);
  const [left, right] = here;
  const ends = comparison.sides.map((side) => side.costs.steps);
  const within = (step: number, side: number) => Math.max(0, Math.min(step, ends[side] ?? 0));
  if (direction === 1) {
    const [leftWaits, rightWaits] = [left + 1 >= after[0], right + 1 >= after[1]];
    const together = leftWaits && rightWaits;
    return [
      within(left + Number(together || !leftWaits), 0),
      within(right + Number(together || !rightWaits), 1),
    ];
  }
  // The side that has gone further from the last pair comes back first; from a pair, both do.
  const last = neighbours(comparison, [left + 1, right + 1]).before;
  const [leftGone, rightGone] = [left - last[0], right - last[1]];
  return [within(left - Number(leftGone >= rightGone), 0), within(right - Number(rightGone >= leftGone), 1)];
}
