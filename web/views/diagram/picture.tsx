import { useEffect, useMemo, useState } from "preact/hooks";
import type { Diagram, Rectangle } from "../../../bindings/api/types/diagram.js";
import type { ViewProps } from "../view.js";
import { union } from "./camera.js";
import { Drawing } from "./drawing.js";
import { linksOf, type Pointed, partsOf } from "./links.js";

type PictureProps = Pick<ViewProps, "hoveredRange" | "onHighlight"> & {
  diagram: Diagram;
  onOpen(summary: string): void;
  onReveal(area: Rectangle): void;
};

function summariesOf({ boxes }: Diagram) {
  return boxes.flatMap(({ parts, origin }) =>
    parts.flatMap(({ id, opens, shapes }) => {
      if (opens === undefined) return [];
      const { x, y, width, height } = shapes.reduce<Rectangle>(union, shapes[0] as Rectangle);
      const words = shapes.flatMap(({ text }) => text ?? []).join(" ");
      return words ? { id, opens, words, area: { x: x + origin.x, y: y + origin.y, width, height } } : [];
    }),
  );
}

/** The drawing, linked to the source by hovering, with a button over each summary. */
export function Picture({ diagram, hoveredRange, onHighlight, onOpen, onReveal }: PictureProps) {
  const [pointed, setPointed] = useState<Pointed>();
  const links = useMemo(() => linksOf(diagram, pointed, hoveredRange), [diagram, pointed, hoveredRange]);
  const summaries = useMemo(() => summariesOf(diagram), [diagram]);

  // At once, not in an effect: by then the pointer may be in the editor, whose own mark would be cleared.
  function pointAt(next: Pointed | undefined) {
    setPointed(next);
    onHighlight(next && partsOf(diagram).find(({ id }) => id === next.part)?.range);
  }
  useEffect(() => () => onHighlight(undefined), []);

  function point({ target }: PointerEvent) {
    const { part, arrow } = (target as Element).closest<HTMLElement>("[data-part]")?.dataset ?? {};
    const found = diagram.arrows[Number(arrow)];
    pointAt(part === undefined ? undefined : { part, ...(found && { arrow: found }) });
  }

  return (
    <div onPointerOver={point} onPointerLeave={() => pointAt(undefined)}>
      {useMemo(
        () => (
          <Drawing diagram={diagram} links={links} />
        ),
        [diagram, links],
      )}
      {summaries.map(({ id, opens, words, area }) => (
        <button
          key={id}
          type="button"
          class="rc-diagram-opener"
          data-part={id}
          // The program's own words stay out of the name, where they could pass for another control's.
          aria-label={/^[\d…]/.test(words) ? `Open ${words}` : "Open the rest"}
          title="Show more"
          style={{
            left: `${area.x - 2}px`,
            top: `${area.y - 2}px`,
            width: `${area.width + 4}px`,
            height: `${area.height + 4}px`,
          }}
          onClick={() => onOpen(opens)}
          onFocus={({ currentTarget }) => currentTarget.matches(":focus-visible") && onReveal(area)}
        />
      ))}
    </div>
  );
}
