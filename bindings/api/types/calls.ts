import type { Range } from "./program.js";

export type CallsFormat = "text" | "svg" | "latex";

export type CallsQuery = {
  /** The calls under way at this step are open. The last step by default. */
  step?: number;
  /** Names from `Calls.procedures`; all procedures if it is empty. */
  only?: string[];
  /** Ids of rows to open, and of folds to show more of. */
  open?: string[];
  closed?: string[];
  /** How many rows to fill by opening calls, level by level: 20 by default, and 2,000 at most. */
  budget?: number;
};

/** A value as it was at the call. `text` ends in "…" if it was cut. */
export type CallArgument = {
  text: string;
  /** Its place among the procedure's parameters, counting each of the rest. */
  index: number;
  keyword?: string;
};

/** The calls of a chain of tail calls all have the same one. */
export type CallOutcome = {
  kind: "value" | "error" | "jump" | "unfinished";
  step: number;
  /** The value, as it was at `step`. */
  text?: string;
  /** In words, unless it was an ordinary return. */
  note?: string;
};

export type CallRow = {
  /** The same in every answer about one run. */
  id: string;
  /**
   * A top-level `form` that is just one call is left to that `call`. The other two are folds: `more` stands for
   * neighbours, and `deeper` for the middle of a deep stack.
   */
  kind: "form" | "call" | "more" | "deeper";
  depth: number;
  /** Such as `(fib 5)`, or `999,995 more tail calls`. */
  text: string;
  /** Its first step: of a call, the one that enters the procedure. */
  step: number;
  /** Its last step, which for a call that a tail call replaced is the one before that. */
  end: number;
  /** It replaces the call before it at this depth. */
  tail?: true;
  /** Absent if it makes no calls. */
  open?: boolean;
  /** Of the call or form in the source. For a call made by the library, of the call of the library. */
  range?: Range;
  procedure?: string;
  arguments?: CallArgument[];
  moreArguments?: true;
  outcome?: CallOutcome;
  /** Of a fold, unless it is too long to count. */
  count?: number;
};

export type Calls = {
  /** Each row is followed by those inside it. */
  rows: CallRow[];
  /** The program's procedures, in the order of the source. `lambda` or `proc` stands for the anonymous ones. */
  procedures: string[];
};
