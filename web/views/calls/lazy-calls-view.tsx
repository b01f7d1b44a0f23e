import { useAnswer } from "../use-answer.js";
import type { ViewProps } from "../view.js";

/** The view's code is fetched when it is first shown. */
export function LazyCallsView(props: ViewProps) {
  const { answer, error } = useAnswer(() => import("./calls-view.js"), []);
  if (answer) return <answer.CallsView {...props} />;
  return <p class="rc-empty">{error ? "This view could not be fetched. Reload the page." : "Loading…"}</p>;
}
