import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Inspected, InspectedParts, InspectQuery } from "../../../bindings/api/types/inspect.js";
import { counted, formatCount } from "../controls/wording.js";
import { useAnswer } from "../use-answer.js";
import { itemWithKey } from "./keys.js";
import { PAGE, rangesOf } from "./ranges.js";

/** What the items of one tree share. */
export type Tree = {
  ask(query: InspectQuery): Promise<Inspected | undefined>;
  /** The path of the outermost item. */
  top: number[];
  /** What the reader has opened or folded, by key. */
  folds: Map<string, boolean>;
  hasFocus: boolean;
  fold(key: string, open: boolean): void;
  /** Makes that part the outermost item. */
  show(path: number[]): void;
  goTo(path: number[]): void;
  copy(path: number[]): void;
};

/** `closers` are the brackets of the values that end where this one does. */
type Place = { tree: Tree; path: number[]; closers: string };

/** A part with less room than this opens as the outermost item. */
const FEWEST_COLUMNS = 28;
const COLUMN_EMS = 0.61;
/** For the triangle, a scroll bar and some closing brackets. */
const SPARE_COLUMNS = 6;

export function columnsFrom(element: Element | null): number {
  if (!element) return 80;
  const column = Number.parseFloat(getComputedStyle(element).fontSize) * COLUMN_EMS;
  return Math.max(Math.floor(element.clientWidth / column) - SPARE_COLUMNS, 0);
}

/** The parts that `query` names, fetched while it is given. */
function useParts(tree: Tree, query: InspectQuery | undefined) {
  const element = useRef<HTMLDivElement>(null);
  const { answer, error } = useAnswer(
    async () => query && (await tree.ask({ ...query, width: columnsFrom(element.current) }))?.parts,
    [query && tree.ask],
  );
  return { element, fetched: query && answer, failure: query && error?.message };
}

function remarkOn({ note, backTo, sameAs }: Inspected, depth: number): string {
  const holder =
    backTo === 0 ? "the whole value" : `the value ${counted(depth - (backTo ?? 0), "level")} out`;
  const link = backTo !== undefined ? `leads back to ${holder}` : sameAs && "shared";
  return [note, link].filter(Boolean).join(", ");
}

function Line({ onClick, children }: { onClick(): void; children: ComponentChildren }) {
  const click = ({ detail }: MouseEvent) => {
    // A drag that selects text is not a click.
    if (detail === 0 || getSelection()?.isCollapsed !== false) onClick();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the tree takes the keys
    <span class="rc-i-line" onClick={click}>
      {children}
    </span>
  );
}

/** `base` is the path of the request that gave `item`. */
export function Item({ tree, item, path, base, closers }: Place & { item: Inspected; base: number[] }) {
  const key = path.join(".");
  const isTop = path.length === tree.top.length;
  const wanted = item.opens === true && (tree.folds.get(key) ?? item.parts !== undefined);
  const { element, fetched, failure } = useParts(tree, wanted && !item.parts ? { path } : undefined);
  const parts = wanted ? (item.parts ?? fetched) : undefined;
  const remark = failure ?? remarkOn(item, path.length);
  const other =
    item.backTo === undefined ? item.sameAs && [...base, ...item.sameAs] : path.slice(0, item.backTo);
  const label = item.label === undefined ? "" : `${item.label}: `;
  const summary = `${label}${item.text}${remark && `, ${remark}`}`;

  function activate() {
    if (!item.opens) return other && tree.goTo(other);
    const isCramped = path.length > tree.top.length + 2 && columnsFrom(element.current) < FEWEST_COLUMNS;
    if (!wanted && !item.parts && isCramped) tree.show(path);
    else tree.fold(key, !wanted);
  }

  function markOther(marked: boolean) {
    const root = element.current?.closest("[role=tree]") ?? null;
    if (other) itemWithKey(root, other.join("."))?.toggleAttribute("data-marked", marked);
  }

  function onKeyDown(event: KeyboardEvent) {
    const copies = event.key === "c" && (event.ctrlKey || event.metaKey) && event.target === element.current;
    if (copies && getSelection()?.isCollapsed !== false) tree.copy(path);
  }

  return (
    <div
      ref={element}
      role="treeitem"
      class="rc-i-item"
      // An open item is named by what it shows, which is more than its one line of text.
      aria-label={parts ? undefined : summary}
      aria-description={parts && summary}
      aria-expanded={item.opens && wanted}
      tabIndex={isTop && !tree.hasFocus ? 0 : -1}
      data-key={key}
      data-layout={parts && (item.note ? "block" : parts.layout)}
      data-whole={item.whole}
      data-leads={other && ""}
      onKeyDown={onKeyDown}
      onFocus={() => markOther(true)}
      onBlur={() => markOther(false)}
      onPointerEnter={() => markOther(true)}
      onPointerLeave={() => markOther(false)}
    >
      <Line onClick={activate}>
        {item.tail && ". "}
        {label && <span class="rc-i-label">{label}</span>}
        {parts ? parts.open : item.text + closers}
        {remark && !(parts && !item.note) && <span class="rc-i-note"> {remark}</span>}
      </Line>
      {parts && (
        <Group
          {...{ tree, path, parts }}
          base={item.parts ? base : path}
          to={parts.count}
          closers={parts.close + closers}
        />
      )}
    </div>
  );
}

/** The parts that have been fetched, and then the rest up to `to`, folded. */
function Group({
  parts,
  to,
  closers,
  ...shared
}: Place & { parts: InspectedParts; base: number[]; to: number }) {
  const { from, items, layout } = parts;
  const end = from + items.length;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a tree's group is no fieldset
    <div role="group" class="rc-i-group" data-fills={layout === "fill" || undefined}>
      {items.flatMap((item, offset) => [
        // It takes no room, but keeps the items apart in the element's text.
        layout === "fill" && offset > 0 && " ",
        <Item
          key={from + offset}
          {...shared}
          item={item}
          path={[...shared.path, from + offset]}
          closers={from + offset === to - 1 ? closers : ""}
        />,
      ])}
      {end < to && (
        <Range {...shared} from={end} to={to} closers={closers} name={`… ${formatCount(to - end)} more`} />
      )}
    </div>
  );
}

/** Some of a long value's parts: a page of them, or else smaller ranges. */
function Range({ tree, path, closers, from, to, name }: Place & { from: number; to: number; name: string }) {
  const key = `${path.join(".")}:${from}-${to}`;
  const wanted = tree.folds.get(key) ?? false;
  const isPage = to - from <= PAGE;
  const { element, fetched, failure } = useParts(
    tree,
    wanted && isPage ? { path, from, count: to - from } : undefined,
  );
  const isOpen = wanted && (!isPage || fetched);
  return (
    <div
      ref={element}
      role="treeitem"
      class="rc-i-item rc-i-range"
      aria-label={isOpen ? undefined : name}
      aria-expanded={wanted}
      tabIndex={-1}
    >
      <Line onClick={() => tree.fold(key, !wanted)}>
        <span class="rc-i-note">{failure ?? name}</span>
        {!isOpen && closers}
      </Line>
      {fetched && <Group {...{ tree, path, to, closers }} parts={fetched} base={path} />}
      {wanted && !isPage && (
        // biome-ignore lint/a11y/useSemanticElements: a tree's group is no fieldset
        <div role="group" class="rc-i-group">
          {rangesOf(from, to).map(([start, end]) => (
            <Range
              key={start}
              {...{ tree, path }}
              from={start}
              to={end}
              closers={end === to ? closers : ""}
              name={`${formatCount(start)} to ${formatCount(end - 1)}`}
            />
          ))}
        </div>
      )}
    </div>
  );
}
