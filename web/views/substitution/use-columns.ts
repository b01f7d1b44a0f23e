import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The ruler is this many characters wide. */
const rulerColumns = 10;

/** How many characters fit across the ruler's parent; 0 until it has been laid out. */
export function useColumns(ruler: RefObject<HTMLElement | null>): number {
  const [columns, setColumns] = useState(0);
  useLayoutEffect(() => {
    const element = ruler.current;
    const parent = element?.parentElement;
    if (!element || !parent) return;
    const observer = new ResizeObserver(() => {
      const unit = element.getBoundingClientRect().width / rulerColumns;
      if (unit > 0) setColumns(Math.floor(parent.getBoundingClientRect().width / unit));
    });
    observer.observe(parent);
    return () => observer.disconnect();
  }, [ruler]);
  return columns;
}
