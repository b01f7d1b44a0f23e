import { type EngineSource, Lane, type Patience } from "./lane.js";
import type { EngineError, Wasm } from "./protocol.js";

/** A few workers, each started only when the others are busy, that share one download of one engine. */
export class Pool {
  readonly lanes: [Lane, ...Lane[]];
  #wasm: Promise<Wasm> | undefined;

  constructor(
    source: EngineSource,
    workers: number,
    patience: Patience,
    report: (error: EngineError) => void,
  ) {
    const shared: EngineSource = { spawn: () => source.spawn(), wasm: () => (this.#wasm ??= source.wasm()) };
    const lane = () =>
      new Lane(shared, patience, (error) => {
        // The next request tries the download again.
        if (error.reason === "load") this.#wasm = undefined;
        report(error);
      });
    this.lanes = [lane(), ...Array.from({ length: workers - 1 }, lane)];
  }

  get freestLane(): Lane {
    return this.lanes.reduce((best, lane) => (lane.load < best.load ? lane : best));
  }
}
