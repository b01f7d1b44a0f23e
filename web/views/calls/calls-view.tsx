import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { ExportMenu } from "../controls/export-menu.js";
import type { ViewProps } from "../view.js";
import { CallTree } from "./call-tree.js";
import { type CallValue, CallValues, valuesOf } from "./call-values.js";
import { ProcedureMenu } from "./procedure-menu.js";
import { useCalls } from "./use-calls.js";

/** In pixels, as calls.css has them. */
const ROW_HEIGHT = 22;
const TOOLBAR_HEIGHT = 40;
const LEAST_ROWS = 16;

/** The tree of the run's calls, opened as far as fits and along the current step's stack. */
export function CallsView({ run, length, step, onSeek, onHighlight }: ViewProps) {
  const box = useRef<HTMLDivElement>(null);
  const [budget, setBudget] = useState(LEAST_ROWS);
  const { calls, query, error, working, toggle, keepOpen, choose } = useCalls(run, length, step, budget);

  const [inspected, setInspected] = useState<CallValue>();
  const current = calls?.rows
    .filter((row) => row.step <= step && step <= row.end && valuesOf(row).length > 0)
    .at(-1);

  // Once a run: the pane's height changes with the sentence under it, and the tree must not.
  useLayoutEffect(() => {
    const room = (box.current?.offsetHeight ?? 0) - TOOLBAR_HEIGHT;
    setBudget(Math.max(LEAST_ROWS, Math.floor(room / ROW_HEIGHT)));
    setInspected(undefined);
  }, [run]);

  const nothing =
    query.only.length > 0 ? "This run makes no call of those." : "This run calls no procedure of its own.";
  return (
    <div class="rc-calls" ref={box}>
      {calls && (calls.rows.length > 0 || query.only.length > 0) && (
        <div class="rc-toolbar">
          {(calls.procedures.length > 1 || query.only.length > 0) && (
            <ProcedureMenu procedures={calls.procedures} only={query.only} onChoose={choose} />
          )}
          <span class="rc-spacer rc-muted" role="status">
            {working && "Replaying…"}
          </span>
          {current && (
            <button
              type="button"
              class="rc-button rc-quiet rc-small"
              onClick={() => setInspected({ row: current, id: "" })}
            >
              Inspect this call
            </button>
          )}
          <ExportMenu name="calls" textIn={(format) => run.call("exportCalls", format, query)} />
        </div>
      )}
      {calls && calls.rows.length > 0 ? (
        <CallTree
          key={calls.only.join(" ")}
          rows={calls.rows}
          rowsStep={calls.step}
          step={step}
          onToggle={toggle}
          onInspect={setInspected}
          onHighlight={onHighlight}
          onSeek={(target) => {
            keepOpen();
            onSeek(target);
          }}
        />
      ) : (
        <p class="rc-empty">{error?.message ?? (calls ? nothing : "Replaying…")}</p>
      )}
      {inspected && <CallValues run={run} {...inspected} onChoose={setInspected} />}
    </div>
  );
}
