import type { RefObject } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Diagram, DiagramOptions } from "../../../bindings/api/types/diagram.js";
import type { Run } from "../../engine/client.js";
import { InspectorPanel } from "./inspector-panel.js";

type Props = {
  run: Run;
  step: number;
  options: DiagramOptions;
  diagram: Diagram;
  stage: RefObject<HTMLElement | null>;
};

const objectKinds = /^(closure|code|thunk|promise|continuation|pair|vector|record|box)$/;
const isBinding = (id: string) => /:\d+$/.test(id);

/**
 * The parts that have more to show than a word or a number, the current frame's first. Each has a name for the
 * menu, which is empty for an object that can be reached through another.
 */
function valuesIn({ boxes, arrows }: Diagram): Map<string, string> {
  const pointers = new Set(arrows.map(({ from }) => from));
  const held = new Set(arrows.map(({ to }) => to));
  const values = new Map<string, string>();
  for (const box of [...boxes.filter(({ current }) => current), ...boxes]) {
    for (const { id, shapes, location } of box.parts) {
      const words = shapes.flatMap(({ text }) => text ?? []);
      if (objectKinds.test(box.kind)) values.set(id, held.has(id) || box.kind === "code" ? "" : box.kind);
      else if (isBinding(id) && (pointers.has(id) || location || /[…<({]/.test(words.join())))
        values.set(id, box.id === "value" ? "value" : `${words[0] ?? "slot"} in ${box.id}`);
    }
  }
  return values;
}

/** A click on a value in the picture opens it in a panel, which then follows the steps. */
export function DiagramValues({ run, step, options, diagram, stage }: Props) {
  const values = useMemo(() => valuesIn(diagram), [diagram]);
  const [chosen, setChosen] = useState<{ run: Run; part: string; name: string | undefined }>();
  const kindOf = (part: string) =>
    diagram.boxes.find(({ id }) => id === part)?.kind.replace("code", "closure");
  const choose = (part: string) => setChosen({ run, part, name: values.get(part) || kindOf(part) });

  useEffect(() => {
    const element = stage.current;
    if (!element) return;
    const valueUnder = ({ target }: Event) => {
      const holder = (target as Element).closest<HTMLElement>("[data-part]");
      const part = holder?.dataset.part ?? "";
      // The button of a summary shows more in the picture itself.
      return values.has(part) && (isBinding(part) || !holder?.matches("button")) ? part : undefined;
    };
    const onClick = (event: Event) => {
      const part = valueUnder(event);
      if (!part) return;
      event.stopPropagation();
      choose(part);
    };
    const onPointerOver = (event: Event) => element.toggleAttribute("data-on-value", !!valueUnder(event));
    const listening = new AbortController();
    element.addEventListener("click", onClick, { capture: true, signal: listening.signal });
    element.addEventListener("pointerover", onPointerOver, { signal: listening.signal });
    return () => listening.abort();
  }, [run, values]);

  if (chosen?.run !== run) {
    const [first] = values.keys();
    return first ? (
      <button type="button" class="rc-button rc-small rc-inspect-any" onClick={() => choose(first)}>
        Inspect a value
      </button>
    ) : null;
  }
  const { part, name } = chosen;
  const close = () => {
    setChosen(undefined);
    stage.current?.focus({ preventScroll: true });
  };
  return (
    <InspectorPanel
      run={run}
      value={{ step, part, options }}
      choices={[...new Map([...values, [part, name ?? ""]])].filter(([, text]) => text)}
      chosen={part}
      onChoose={choose}
      onClose={close}
    />
  );
}
