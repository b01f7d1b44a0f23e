import type { TermStep, TermText } from "../../../bindings/api/types/term.js";

/** One line of the calculation, as it would go on a blackboard. */
export type Line = {
  key: string;
  term: TermText;
  /** The step that a click on the line goes to. */
  step: TermStep;
  /** The rule that made this line from the one above; absent where a new term starts. */
  by?: string | undefined;
  /** The rule of a last step that leaves no term. */
  ends?: string | undefined;
  /** Shown where a term starts inside another. */
  inside?: TermText | undefined;
  depth: number;
  current: boolean;
};

/** On an earlier line, underlining the whole term would only be clutter. */
function withoutWholeMark({ text, marks }: TermText): TermText {
  return { text, marks: marks.filter(({ begin, end }) => end - begin < text.length) };
}

/** Where one step's result is the next one's term, it is written once, with the next redex marked. */
export function linesOf(steps: TermStep[]): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  for (const step of steps) {
    const { before, after, inside } = step.term;
    const current = step === steps.at(-1);
    const depth = inside.length;
    if (open?.term.text !== before.text || open.step.term.form !== step.term.form) {
      open = { key: `${step.step}<`, term: before, step, inside: inside.at(-1), depth, current };
      lines.push(open);
    }
    Object.assign(open, {
      term: current ? before : withoutWholeMark(before),
      current,
      ends: after || step.step === 0 ? undefined : step.rule,
    });
    open = after && { key: `${step.step}>`, term: after, step, by: step.rule, depth, current };
    if (open) lines.push(open);
  }
  return lines;
}
