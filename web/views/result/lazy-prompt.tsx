import { useLayoutEffect, useState } from "preact/hooks";
import type { Store } from "../../state/store.js";

/** Fetches the prompt's code when it is first shown, so that most widgets never do. */
export function LazyPrompt({ store }: { store: Store }) {
  const [loaded, setLoaded] = useState<typeof import("./prompt/prompt.js") | "failed">();
  useLayoutEffect(() => void import("./prompt/prompt.js").then(setLoaded, () => setLoaded("failed")), []);
  if (typeof loaded === "object") return <loaded.Prompt store={store} />;
  return (
    <div class="rc-prompt rc-muted">
      {loaded && "The prompt could not be loaded. Reload the page to try again."}
    </div>
  );
}
