import type { CheckMark } from "../../../bindings/api/types/program.js";
import { freshRecording } from "../../state/model.js";
import type { Store } from "../../state/store.js";

/** Moves the timeline to the step, and shows the calls around it. Under substitution the view stays. */
export function goToCalls(store: Store, step: number): void {
  const { program, view } = store.value;
  // A widget whose author wants no picture gets none.
  if (program.options?.model !== "substitution" && view !== "none") store.update({ view: "calls" });
  void store.timeline.seek(step);
}

/** A check that failed by an error is best seen just before it, while the frame at fault is still there. */
export function stepOfCheck({ step, errorStep }: CheckMark): number {
  return errorStep === undefined ? step : errorStep - 1;
}

/** After an edit the check's step means nothing, and only its place is shown. */
export function goToCheck(store: Store, mark: CheckMark): void {
  store.reveal(mark.range);
  if (freshRecording(store.value)) goToCalls(store, stepOfCheck(mark));
}

/** For the cross in the margin, which stands at a check's last line. */
export function goToCheckAt(store: Store, file: string | undefined, line: number): void {
  const marks = store.value.recording?.result.checkMarks;
  const mark = marks?.find(({ passed, range }) => !passed && range.file === file && range.endLine === line);
  if (mark) goToCheck(store, mark);
}
