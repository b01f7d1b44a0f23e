import { useLayoutEffect, useRef, useState } from "preact/hooks";

type SplitterProps = {
  name: string;
  /** Of the line itself: a vertical one parts two columns. */
  orientation: "vertical" | "horizontal";
  /** The parent's CSS variable that takes the first part's share once the user moves the line. */
  variable: string;
};

const LEAST = 20;
const MOST = 90;
const KEY_STEP = 3;

export function Splitter({ name, orientation, variable }: SplitterProps) {
  const [chosen, setChosen] = useState<number>();
  const [measured, setMeasured] = useState(50);
  const percent = chosen ?? measured;
  const bar = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    bar.current?.parentElement?.style.setProperty(variable, chosen === undefined ? null : `${chosen}%`);
  }, [chosen]);
  useLayoutEffect(() => {
    const [whole, first] = [bar.current?.parentElement, bar.current?.previousElementSibling];
    if (!whole || !first) return;
    const size = orientation === "vertical" ? "clientWidth" : "clientHeight";
    const observer = new ResizeObserver(() => setMeasured((100 * first[size]) / (whole[size] || 1)));
    observer.observe(first);
    return () => observer.disconnect();
  }, []);
  const set = (wanted: number) => setChosen(Math.max(LEAST, Math.min(wanted, MOST)));

  function drag({ pointerId, clientX, clientY }: PointerEvent) {
    const box =
      bar.current?.hasPointerCapture(pointerId) && bar.current.parentElement?.getBoundingClientRect();
    if (box)
      set(
        100 *
          (orientation === "vertical" ? (clientX - box.left) / box.width : (clientY - box.top) / box.height),
      );
  }

  function nudge(event: KeyboardEvent) {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    set(percent + direction * KEY_STEP);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> is not a control
    <div
      ref={bar}
      class="splitter"
      data-moved={chosen === undefined ? undefined : ""}
      role="separator"
      tabIndex={0}
      aria-label={name}
      aria-orientation={orientation}
      aria-valuenow={Math.round(percent)}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={drag}
      onDblClick={() => setChosen(undefined)}
      onKeyDown={nudge}
    />
  );
}
