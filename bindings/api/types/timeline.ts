import type { Diagnostic, Range } from "./program.js";
import type { Term } from "./term.js";

/** Work that waits for a value, such as `(+ 1 □)`. */
export type Context = { text: string; range: Range /** The frame it resumes in. */; frame?: string };

/** The program after `step` steps, and what the last of them did. Step 0 is the start. */
export type State = {
  step: number;
  /** The id of the rule that the step applied. */
  rule: string;
  sentence: string;
  range?: Range;
  /** Innermost first; `morePending` counts the outer ones left out. */
  pending: Context[];
  morePending: number;
  /** Present when so much is pending that `morePending` is judged from the size of the stack. */
  morePendingIsEstimate?: true;
  /** The current frame's name, such as "E2". */
  frame?: string;
  /** How much of the result's `output` has been written, in UTF-16 units. */
  outputLength: number;
  counters: { namesCompared: number; linksFollowed: number; closuresBuilt: number; framesMade: number };
  /** Present at the failing step. */
  error?: Diagnostic;
  /** Present under `model=substitution`. */
  term?: Term;
};

export type Move = {
  /** `change` is the next step that alters the picture or the output; `place` needs `at`. */
  to: "over" | "out" | "call" | "change" | "place" | "breakpoint";
  backwards?: boolean;
  at?: { file?: string; line: number; column: number };
  /** Every move stops early on reaching one of these lines. */
  breakpoints?: { file?: string; line: number }[];
};

/** A search may be long, so it comes in slices: until `done`, call `continueFind`. */
export type Found = { step: number; done: boolean };
