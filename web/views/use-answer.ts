import { useEffect, useRef, useState } from "preact/hooks";

type Outcome<T> = { answer?: T; error?: Error };

/**
 * Asks the engine again whenever `inputs` change, keeping the last answer on screen meanwhile. One question is in
 * flight at a time and only the newest waits, so scrubbing never queues work in the worker.
 */
export function useAnswer<T>(ask: () => Promise<T>, inputs: unknown[]): Outcome<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({});
  const queue = useRef<{ busy: boolean; next?: (() => Promise<T>) | undefined }>({ busy: false }).current;

  async function drain() {
    queue.busy = true;
    for (let question = queue.next; question; question = queue.next) {
      queue.next = undefined;
      try {
        setOutcome({ answer: await question() });
      } catch (error) {
        if (!queue.next) setOutcome({ error: error instanceof Error ? error : new Error(String(error)) });
      }
    }
    queue.busy = false;
  }

  useEffect(() => {
    queue.next = ask;
    if (!queue.busy) void drain();
    return () => {
      queue.next = undefined;
    };
  }, inputs);

  return outcome;
}
