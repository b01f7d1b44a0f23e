import type { CallRow } from "../../../bindings/api/types/calls.js";
import { Icon } from "../controls/icon.js";
import { isFold } from "./use-calls.js";

/** A click on one that was cut short opens it. */
function Value({ text, id }: { text: string; id: number | "result" }) {
  const isCut = text.includes("…");
  return (
    <span
      class={`rc-call-value ${text.length > 10 ? "rc-call-long" : ""}`}
      data-opens={isCut ? id : undefined}
      title={isCut ? "Inspect" : undefined}
    >
      {text}
    </span>
  );
}

function CallText({ row }: { row: CallRow }) {
  if (!row.arguments) return <>{isFold(row) ? `… ${row.text}` : row.text}</>;
  return (
    <>
      (<b>{row.procedure}</b>
      {row.arguments.map(({ text, index, keyword }) => (
        <>
          <span>{keyword ? ` ${keyword} ` : " "}</span>
          <Value text={text} id={index} />
        </>
      ))}
      {row.moreArguments && " …"})
    </>
  );
}

type Props = {
  row: CallRow;
  id: string;
  step: number;
  isCurrent: boolean;
  isActive: boolean;
  onChoose(part: "call" | "outcome" | "toggle"): void;
  onInspect(id: string): void;
  onHover(isOver: boolean): void;
};

export function Row({ row, id, step, isCurrent, isActive, onChoose, onInspect, onHover }: Props) {
  const { outcome } = row;
  const isLive = row.step <= step && step <= row.end;
  const time = isLive ? "live" : step < row.step ? "future" : "past";
  // The calls of a chain share one outcome, which its two ends show.
  const showsOutcome = outcome && !(row.tail && row.end < outcome.step);
  // An interpreter's rows would wrap into a wall of text, and still not be whole.
  const isClipped = !isCurrent && row.arguments?.some(({ text }) => text.endsWith("…"));
  const onClick = ({ target }: MouseEvent) => {
    const isOn = (part: string) => target instanceof Element && target.closest(part) !== null;
    onChoose(isOn(".rc-call-toggle") ? "toggle" : isOn(".rc-call-outcome") ? "outcome" : "call");
    const opens = target instanceof HTMLElement ? target.dataset.opens : undefined;
    if (opens) onInspect(opens);
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys
    // biome-ignore lint/a11y/useFocusableInteractive: the tree keeps the focus, and names its active descendant
    <div
      id={id}
      role="treeitem"
      class={`rc-call rc-call-${row.kind} rc-call-${time}`}
      style={{ "--rc-call-depth": row.depth }}
      aria-level={row.depth + 1}
      aria-expanded={row.open}
      aria-selected={isActive}
      aria-current={isCurrent ? "step" : undefined}
      onClick={onClick}
      onPointerEnter={() => onHover(true)}
      onPointerLeave={() => onHover(false)}
    >
      <span class={row.open === undefined ? "rc-call-leaf" : "rc-call-toggle"}>
        {row.open !== undefined && <Icon name={row.open ? "down" : "next"} />}
      </span>
      <span class={`rc-call-line ${isClipped ? "rc-call-clipped" : ""}`}>
        {row.tail && !isFold(row) && (
          <span class="rc-call-tail" role="img" aria-label="tail call" title="A tail call">
            ↳{" "}
          </span>
        )}
        <span class="rc-call-text">
          <CallText row={row} />
        </span>{" "}
        {showsOutcome && (
          <span
            class={`rc-call-outcome rc-call-by-${outcome.kind} ${step < outcome.step ? "rc-call-awaited" : ""}`}
            title="Go to where it ends"
          >
            {outcome.text && (
              <>
                ⇒ <Value text={outcome.text} id="result" />{" "}
              </>
            )}
            {outcome.note && <i>{outcome.note}</i>}
          </span>
        )}
        {isLive && row.kind === "call" && <span class="rc-visually-hidden">, on the stack</span>}
      </span>
    </div>
  );
}
