import { useState } from "preact/hooks";
import type { CallRow } from "../../../bindings/api/types/calls.js";
import type { Run } from "../../engine/client.js";
import { useWhenReady } from "../use-when-ready.js";

/** The rows that the reader has opened and closed. Ids mean nothing in another run. */
type Choices = { run: Run; open: string[]; closed: string[] };

export function isFold({ kind }: CallRow): boolean {
  return kind === "more" || kind === "deeper";
}

/** The tree at `step`. The engine remembers what it has replayed, so asking at each step is cheap. */
export function useCalls(run: Run, length: number, step: number, budget: number) {
  const [only, setOnly] = useState<string[]>([]);
  const [made, setChoices] = useState<Choices>({ run, open: [], closed: [] });
  const { open, closed } = made.run === run ? made : { open: [], closed: [] };
  const query = { step, only, open, closed, budget };

  const { answer, error, working } = useWhenReady(
    () => run.call("prepareCalls", query),
    async () => ({ run, step, only, ...(await run.call("calls", query)) }),
    [run, length, step, only, made, budget],
  );
  const calls = answer?.run === run ? answer : undefined;

  // The choice outlasts an edit, but not the procedure.
  const known = calls?.only === only ? only.filter((name) => calls.procedures.includes(name)) : only;
  if (known.length < only.length) setOnly(known);

  function toggle(row: CallRow) {
    const without = (ids: string[]) => ids.filter((id) => id !== row.id);
    setChoices({
      run,
      open: row.open ? without(open) : [...without(open), row.id],
      closed: row.open ? [...closed, row.id] : without(closed),
    });
  }

  /** Before a click moves the timeline, or the rows would close under the pointer. */
  function keepOpen() {
    const shown = calls?.rows.filter((row) => row.open).map(({ id }) => id) ?? [];
    setChoices({ run, open: [...new Set([...open, ...shown])], closed });
  }

  function choose(names: string[]) {
    setOnly(names);
    setChoices({ run, open: [], closed: [] });
  }

  return { calls, query, error, working, toggle, keepOpen, choose };
}
