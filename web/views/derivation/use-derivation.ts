import { useEffect, useState } from "preact/hooks";
import type { Derivation, DerivationQuery, Judgement } from "../../../bindings/api/types/lab.js";
import type { Run } from "../../engine/client.js";
import { useWhenReady } from "../use-when-ready.js";

/** How many judgements one unfolding adds, at most. */
const unfoldedAtOnce = 12;

/** `kept` are the judgements that the reader has folded, which stepping does not unfold. */
type Asked = { run: Run; query: DerivationQuery; kept: string[] };

function isAt(judgement: Judgement, step: number): boolean {
  return judgement.first <= step && step <= (judgement.last ?? Number.POSITIVE_INFINITY);
}

/** Premises follow their conclusion, so the last that spans the step is the innermost. */
export function innermostAt({ judgements }: Derivation, step: number): Judgement | undefined {
  return judgements.filter((judgement) => isAt(judgement, step)).pop();
}

function shows(tree: Derivation, { query, kept }: Asked, step: number, rule: string): boolean {
  const [root] = tree.judgements;
  if (step === query.step || !root) return step === query.step;
  const isReported = step - 1 === root.last && (rule === "result" || rule === "check");
  if (isReported && !tree.hasBelow) return true;
  if (!isAt(root, Math.max(step, 1)) || step > tree.until) return false;
  // A root that the reader chose stays, with the folded judgement lit.
  const current = innermostAt(tree, step);
  return query.root !== undefined || !current?.omission || step === current.last || kept.includes(current.id);
}

/** A tree that stays as it is while the timeline moves within it, and is replaced when the timeline leaves. */
export function useDerivation(run: Run, length: number, step: number, rule: string, columns: number) {
  const [asked, setAsked] = useState<Asked>({ run, query: { step }, kept: [] });
  if (asked.run !== run) setAsked({ run, query: { step }, kept: [] });
  const { query, kept } = asked;

  const { answer, error, working } = useWhenReady(
    () => asked.run.call("prepareDerivation", query),
    async () => ({ asked, tree: await asked.run.call("derivation", { ...query, columns }) }),
    [asked, length, columns],
  );

  useEffect(() => {
    // A quick answer is waited for, so that scrubbing shows trees on the way; a slow one is given up.
    const isStale =
      answer?.asked === asked ? !shows(answer.tree, asked, step, rule) : working && step !== query.step;
    if (isStale) setAsked({ run, query: { step, closed: kept }, kept });
  }, [answer, step]);

  /** Everything else is told to stay as it is. */
  function toggle({ id, folded }: Judgement) {
    const all = answer?.tree.judgements ?? [];
    const ids = (closed: boolean) =>
      all.filter((each) => (each.folded !== (each.id === id)) === closed).map((each) => each.id);
    setAsked({
      run,
      query: { ...query, open: ids(false), closed: ids(true), budget: all.length + unfoldedAtOnce },
      kept: folded ? kept.filter((each) => each !== id) : [...kept, id],
    });
  }

  const reroot = (root: "form" | "at" | "below", id = "") =>
    setAsked({ run, query: { step, root, id }, kept: [] });
  return { tree: answer?.tree, query, error, working, toggle, reroot };
}
