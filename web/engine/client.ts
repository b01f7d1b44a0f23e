import type { Engine } from "../../bindings/api/index.js";
import type { Program } from "../../bindings/api/types/program.js";
import { type EngineSource, Lane, PATIENCE, type Patience } from "./lane.js";
import type { Answer, Arguments, MethodOf } from "./methods.js";
import type { EngineError, Wasm } from "./protocol.js";
import { Run, type RunObserver, type RunOptions } from "./run.js";

export type { EngineSource } from "./lane.js";
export { EngineError } from "./protocol.js";
export type { Run, RunOptions } from "./run.js";

/** Whole runs would block a worker, so they go through `start`. */
export type EngineMethod = Exclude<MethodOf<Engine>, "run" | "record" | "start">;

export type ClientOptions = {
  workers?: number;
  /** How many timelines stay in memory; the rest come back by replay. */
  timelines?: number;
  /** After this long without a request the workers end, and their memory is returned. */
  idleMs?: number;
  patience?: Patience;
};

/** The API, asynchronously, over a small pool of workers. Nothing is fetched before the first request. */
export class Client {
  readonly #lanes: [Lane, ...Lane[]];
  readonly #timelines: number;
  readonly #idleMs: number;
  readonly #listeners = new Set<(error: EngineError) => void>();
  /** The least recently used first. */
  readonly #awake = new Set<Run>();
  #wasm: Promise<Wasm> | undefined;
  #nextRun = 1;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(source: EngineSource, options: ClientOptions = {}) {
    const { workers = 2, timelines = 8, idleMs = 10 * 60_000, patience = PATIENCE } = options;
    const shared: EngineSource = { spawn: () => source.spawn(), wasm: () => (this.#wasm ??= source.wasm()) };
    const lane = () => new Lane(shared, patience, (error) => this.#report(error));
    this.#lanes = [lane(), ...Array.from({ length: workers - 1 }, lane)];
    this.#timelines = timelines;
    this.#idleMs = idleMs;
  }

  /** Calls a method of the API's `Engine`. Rejects with an `EngineError`. */
  call<M extends EngineMethod>(method: M, ...args: Arguments<Engine[M]>): Promise<Answer<Engine[M]>> {
    this.#postponeRest();
    return this.#freestLane().submit<Answer<Engine[M]>>({ kind: "call", method, args }).answer;
  }

  start(program: Program, options: RunOptions = {}): Run {
    return new Run(this.#nextRun++, this.#freestLane(), program, options, this.#observer);
  }

  /** Tells of a failed load or a restarted worker. Gives the function that unsubscribes. */
  onTrouble(listener: (error: EngineError) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  close(): void {
    for (const lane of this.#lanes) lane.close();
    // The runs that closing has just ended report their last use first.
    setTimeout(() => clearTimeout(this.#idleTimer));
  }

  readonly #observer: RunObserver = {
    used: (run) => {
      this.#awake.delete(run);
      this.#awake.add(run);
      for (const oldest of this.#awake) {
        if (this.#awake.size <= this.#timelines) break;
        oldest.sleep();
        this.#awake.delete(oldest);
      }
      this.#postponeRest();
    },
    disposed: (run) => this.#awake.delete(run),
  };

  #freestLane(): Lane {
    return this.#lanes.reduce((best, lane) => (lane.load < best.load ? lane : best));
  }

  #report(error: EngineError): void {
    // The next request tries the download again.
    if (error.reason === "load") this.#wasm = undefined;
    for (const listener of this.#listeners) listener(error);
  }

  #postponeRest(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => {
      for (const lane of this.#lanes) if (lane.load === 0) lane.close();
    }, this.#idleMs);
  }
}
