import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { InspectQuery } from "../../../bindings/api/types/inspect.js";
import { counted } from "../controls/wording.js";
import { useAnswer } from "../use-answer.js";
import { columnsFrom, Item, type Tree } from "./items.js";
import { itemWithKey, moveInTree } from "./keys.js";
import type { InspectorProps } from "./props.js";

const COPIED_MS = 2000;

/** The body of `Inspector`. */
export function ValueTree({ run, value, onClose }: InspectorProps) {
  const element = useRef<HTMLDivElement>(null);
  const content = JSON.stringify(value);
  const identity = JSON.stringify({ ...value, step: 0, options: 0 });
  // `top` is the part that fills the tree, once indentation has used up its width.
  const view = useMemo(() => ({ folds: new Map<string, boolean>(), top: [] as number[] }), [run, identity]);
  const [, redraw] = useState({});
  const [hasFocus, setHasFocus] = useState(false);
  const [notice, setNotice] = useState<string>();
  const wantsFocus = useRef(onClose !== undefined);

  const ask = useMemo(() => (query: InspectQuery) => run.call("inspect", value, query), [run, content]);
  const { answer, error } = useAnswer(async () => {
    const { top } = view;
    return { view, top, ask, item: await ask({ path: top, width: columnsFrom(element.current) }) };
  }, [ask, view.top]);

  useLayoutEffect(() => {
    const first = element.current?.querySelector<HTMLElement>("[role=treeitem]");
    if (!wantsFocus.current || !first || answer?.top !== view.top) return;
    wantsFocus.current = false;
    first.focus({ preventScroll: true });
    first.firstElementChild?.scrollIntoView({ block: "nearest" });
  });
  useEffect(() => {
    const timer = setTimeout(() => setNotice(undefined), COPIED_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  function show(top: number[]) {
    view.top = top;
    wantsFocus.current = true;
    redraw({});
  }

  async function copy(path: number[]) {
    try {
      await navigator.clipboard.writeText((await run.call("exportValue", value, path)) ?? "");
      setNotice("Copied");
    } catch {
      setNotice("Not copied");
    }
  }

  const tree: Tree | undefined = answer && {
    ask: answer.ask,
    top: answer.top,
    folds: answer.view.folds,
    hasFocus,
    show,
    copy,
    fold(key, open) {
      if (onClose && key === "" && !open) return onClose();
      view.folds.set(key, open);
      redraw({});
    },
    goTo(path) {
      if (path.length < view.top.length) show(path);
      else itemWithKey(element.current, path.join("."))?.focus();
    },
  };

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape" && onClose) onClose();
    else if (!moveInTree(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="rc-inspector" ref={element} dir="ltr" aria-busy={!answer && !error}>
      {error && <p class="rc-muted">{error.message}</p>}
      {answer && !answer.item && <p class="rc-muted">It is not there at this step.</p>}
      {answer && answer.top.length > 0 && (
        <p class="rc-muted">
          {counted(answer.top.length, "level")} down.{" "}
          <button type="button" class="rc-link" onClick={() => show([])}>
            Back to the whole value
          </button>
        </p>
      )}
      {tree && answer?.item && (
        <>
          <div
            role="tree"
            aria-label="Value"
            onKeyDown={onKeyDown}
            onFocusIn={() => setHasFocus(true)}
            onFocusOut={() => setHasFocus(false)}
          >
            <Item tree={tree} item={answer.item} path={tree.top} base={tree.top} closers="" />
          </div>
          <button
            type="button"
            class="rc-link rc-inspector-copy"
            aria-live="polite"
            onClick={() => copy(tree.top)}
          >
            {notice ?? "Copy"}
          </button>
        </>
      )}
    </div>
  );
}
