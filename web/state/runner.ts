import type { Program, Result } from "../../bindings/api/types/program.js";
import type { Client, Run } from "../engine/client.js";
import type { Cell } from "./cell.js";
import { hasTab, type Model } from "./model.js";
import { reportTrouble } from "./trouble.js";

/** As many steps again as the default limit allows. */
const FURTHER_STEPS = 1_000_000_000;

/** Starts and stops runs. The last recording stays on screen until the next is ready, so nothing flickers. */
export class Runner {
  readonly #store: Cell<Model>;
  readonly #client: Client;
  readonly #beforeRun: () => void;
  #active: { run: Run; stopped: boolean } | undefined;
  /** Settles when the newest run is on screen, or has failed. */
  settled = Promise.resolve(false);

  constructor(store: Cell<Model>, client: Client, beforeRun: () => void) {
    this.#store = store;
    this.#client = client;
    this.#beforeRun = beforeRun;
  }

  /** Opens at `step`, or else at the end. Gives false if the run failed or a newer one took its place. */
  start(step?: number): Promise<boolean> {
    this.cancel();
    const store = this.#store;
    const { program } = store.value;
    const run: Run = this.#client.start(program, {
      onProgress: (steps) => {
        if (this.#active?.run === run) store.update({ running: steps });
      },
    });
    this.settled = this.#follow(program, run, run.finished, step);
    return this.settled;
  }

  /** Goes on past the step limit, or after Stop. */
  extend(): void {
    const { recording } = this.#store.value;
    if (!recording || this.#active) return;
    this.settled = this.#follow(
      recording.program,
      recording.run,
      recording.run.extend(FURTHER_STEPS),
      undefined,
    );
  }

  stop(): void {
    if (!this.#active) return;
    this.#active.stopped = true;
    this.#active.run.stop();
  }

  /** Drops the run under way, with no result. */
  cancel(): void {
    const run = this.#active?.run;
    if (!run) return;
    this.#active = undefined;
    run.dispose();
    const { recording } = this.#store.value;
    this.#store.update({ running: undefined, recording: recording?.run === run ? undefined : recording });
  }

  async #follow(program: Program, run: Run, finished: Promise<Result>, step: number | undefined) {
    const store = this.#store;
    const active = { run, stopped: false };
    this.#active = active;
    this.#beforeRun();
    store.update({ running: run.length, trouble: undefined });
    try {
      const result = await finished;
      const { length } = run;
      const target = step === undefined ? undefined : Math.min(step, length);
      const state = await run.call("seek", target ?? length);
      if (this.#active !== active) return false;
      this.#active = undefined;
      const { recording: previous, file } = store.value;
      const stopped = active.stopped && result.status === "limit";
      const fault = stopped ? undefined : state.error;
      store.update({
        recording: { program, run, result, length, state, stopped },
        running: undefined,
        target,
        file: fault && hasTab(store.value.program, fault.file) ? fault.file : file,
      });
      if (previous?.run !== run) previous?.run.dispose();
      return true;
    } catch (error) {
      if (this.#active !== active) return false;
      this.cancel();
      reportTrouble(store, error);
      return false;
    }
  }
}
