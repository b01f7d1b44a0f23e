import { useLayoutEffect, useReducer } from "preact/hooks";

/** An immutable value that is replaced as a whole, and tells its listeners at once. */
export class Cell<T extends object> {
  #value: T;
  readonly #listeners = new Set<(value: T, previous: T) => void>();

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    return this.#value;
  }

  update(changes: Partial<T>): void {
    const previous = this.#value;
    this.#value = { ...previous, ...changes };
    for (const listener of this.#listeners) listener(this.#value, previous);
  }

  /** Gives the function that unsubscribes. */
  subscribe(listener: (value: T, previous: T) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
}

/** The cell's value, drawing the component again when it changes. */
export function useCell<T extends object>(cell: Cell<T>): T {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const { value } = cell;
  useLayoutEffect(() => {
    if (cell.value !== value) redraw();
    return cell.subscribe(() => redraw());
  }, [cell]);
  return value;
}
