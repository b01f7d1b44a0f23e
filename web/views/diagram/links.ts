import type { Diagram, DiagramArrow, DiagramPart } from "../../../bindings/api/types/diagram.js";
import type { Range } from "../../../bindings/api/types/program.js";

/** What is under the pointer in the picture: a part, or an arrow and the part that it starts from. */
export type Pointed = { part: string; arrow?: DiagramArrow };

export type Links = { parts: Set<string>; arrows: Set<DiagramArrow> };

const same = (a: Range, b: Range) =>
  a.file === b.file &&
  a.line === b.line &&
  a.column === b.column &&
  a.endLine === b.endLine &&
  a.endColumn === b.endColumn;

export const partsOf = (diagram: Diagram): DiagramPart[] => diagram.boxes.flatMap((box) => box.parts);

/** The parts and arrows that belong with what the pointer is on, here or in the source. */
export function linksOf(diagram: Diagram, pointed: Pointed | undefined, range: Range | undefined): Links {
  const all = partsOf(diagram);
  let chosen: DiagramPart[] = [];
  if (pointed) {
    const part = all.find(({ id }) => id === pointed.part);
    // A label of the legend stands for every frame and closure of its block.
    const block = diagram.boxes.find(({ kind }) => kind === "legend")?.parts.includes(part as DiagramPart);
    chosen = all.filter(
      (other) =>
        other === part ||
        (part?.location !== undefined && other.location === part.location) ||
        (block && part?.range && other.range && same(other.range, part.range)),
    );
  } else if (range) {
    const binder =
      diagram.variables.find(({ uses }) => uses.some((use) => same(use, range)))?.binder ?? range;
    chosen = all.filter((part) => part.range && same(part.range, binder));
  }
  const parts = new Set(chosen.map(({ id }) => id));
  const arrows = new Set(
    pointed?.arrow
      ? [pointed.arrow]
      : diagram.arrows.filter(({ from, to }) => parts.has(from) || parts.has(to)),
  );
  for (const { kind, from, to } of arrows) {
    if (pointed?.arrow || kind === "value" || kind === "code") parts.add(from).add(to);
  }
  return { parts, arrows };
}
