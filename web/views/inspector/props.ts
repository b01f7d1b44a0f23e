import type { ValueRef } from "../../../bindings/api/types/inspect.js";
import type { Run } from "../../engine/client.js";

export type InspectorProps = {
  run: Run;
  /** Compared by content. What the reader has folded stays so while only its step changes. */
  value: ValueRef;
  /** If given, the tree takes the focus, and Escape or folding the whole value calls this. */
  onClose?: (() => void) | undefined;
};
