import { useAnswer } from "../use-answer.js";
import type { InspectorProps } from "./props.js";

/** A value as an indented, foldable tree. The code for it is fetched when the first one is shown. */
export function Inspector(props: InspectorProps) {
  const { answer, error } = useAnswer(() => import("./value-tree.js"), []);
  if (answer) return <answer.ValueTree {...props} />;
  return <p class="rc-muted">{error ? "The inspector could not be fetched." : "…"}</p>;
}
