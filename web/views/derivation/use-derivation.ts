import { useEffect, useState } from "preact/hooks";
import type { Derivation, DerivationQuery, Judgement } from "../../../bindings/api/types/lab.js";
import type { Run } from "../../engine/client.js";
import { useWhenReady } from "../use-when-ready.js";

export function isAt(judgement: Judgement, step: number): boolean {
  return judgement.first <= step && step <= (judgement.last ?? Number.POSITIVE_INFINITY);
}

/** Premises follow their conclusion, so the last that spans the step is the innermost. */
export function innermostAt({ judgements }: Derivation, step: number): Judgement | undefined {
  return judgements.filter((judgement) => isAt(judgement, step)).pop();
}

/** The query that shows `step`, if the tree on show does not. */
function following(
  tree: Derivation,
  query: DerivationQuery,
  step: number,
  rule: string,
): DerivationQuery | undefined {
  const [root] = tree.judgements;
  if (step === query.step || !root) return step === query.step ? undefined : { step };
  const isReported =
    !tree.hasBelow && step === (root.last ?? -2) + 1 && (rule === "result" || rule === "check");
  if (isReported) return undefined;
  if (!isAt(root, Math.max(step, 1))) return { step, open: query.open ?? [], closed: query.closed ?? [] };
  if (step > tree.until) return { ...query, step };
  const current = innermostAt(tree, step);
  const isHidden = current?.omission && step !== current.last && !query.closed?.includes(current.id);
  return isHidden && !query.root ? { ...query, step } : undefined;
}

/** A tree that stays as it is while the timeline moves within it, and is replaced when the timeline leaves. */
export function useDerivation(run: Run, length: number, step: number, rule: string, columns: number) {
  const [asked, setAsked] = useState<{ run: Run; query: DerivationQuery }>({ run, query: { step } });
  if (asked.run !== run) setAsked({ run, query: { step } });
  const { query } = asked;

  const { answer, error, working } = useWhenReady(
    () => asked.run.call("prepareDerivation", query),
    async () => ({ query, tree: await asked.run.call("derivation", { ...query, columns }) }),
    [asked, length, columns],
  );

  useEffect(() => {
    if (!answer || (answer.query !== query && !working)) return;
    const next = answer.query === query ? following(answer.tree, query, step, rule) : { step };
    if (next) setAsked({ run, query: next });
  }, [answer, step]);

  const without = (ids: string[] | undefined, id: string) => (ids ?? []).filter((each) => each !== id);
  const change = (changes: Partial<DerivationQuery>) => setAsked({ run, query: { ...query, ...changes } });
  return {
    tree: answer?.tree,
    query,
    error,
    working,
    unfold: (id: string) =>
      change({ open: [...without(query.open, id), id], closed: without(query.closed, id) }),
    fold: (id: string) =>
      change({ open: without(query.open, id), closed: [...without(query.closed, id), id] }),
    reroot: (root: "form" | "at" | "below", id = "") =>
      change({ step, root, id, closed: without(query.closed, id) }),
  };
}
