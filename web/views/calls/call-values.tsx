import type { CallRow } from "../../../bindings/api/types/calls.js";
import type { ValueRef } from "../../../bindings/api/types/inspect.js";
import type { Run } from "../../engine/client.js";
import { InspectorPanel } from "../inspector/inspector-panel.js";

/** A call, and one of its values: the index of an argument, or "result". */
export type CallValue = { row: CallRow; id: string };

export function valuesOf(row: CallRow): { id: string; name: string; value: ValueRef }[] {
  const { step, procedure, outcome } = row;
  const given = (row.arguments ?? []).map(({ index, keyword }) => ({
    id: String(index),
    name: `${keyword ?? `argument ${index + 1}`} of ${procedure}`,
    value: { step, argument: index },
  }));
  if (!outcome?.text) return given;
  const name = procedure ? `result of ${procedure}` : "result";
  return [...given, { id: "result", name, value: { step: outcome.step, result: true } }];
}

type Props = CallValue & { run: Run; onChoose(chosen: CallValue | undefined): void };

/** The arguments and the result of one call, in the inspector. */
export function CallValues({ run, row, id, onChoose }: Props) {
  const values = valuesOf(row);
  const chosen = values.find((each) => each.id === id) ?? values[0];
  if (!chosen) return null;
  return (
    <InspectorPanel
      run={run}
      value={chosen.value}
      choices={values.map((each) => [each.id, each.name])}
      chosen={chosen.id}
      onChoose={(other) => onChoose({ row, id: other })}
      onClose={() => onChoose(undefined)}
    />
  );
}
