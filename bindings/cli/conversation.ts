import { setImmediate } from "node:timers/promises";
import type { Engine, Program, Result, Timeline } from "../api/index.js";

/** A run that grows by entries and input, and that can take back the last of them. */
export class Conversation {
  readonly #engine: Engine;
  #program: Program;
  /** Before the last entry or input. */
  #earlier: Program | undefined;
  #timeline: Timeline;
  #interrupted = false;

  constructor(engine: Engine, program: Program) {
    this.#engine = engine;
    this.#program = program;
    this.#timeline = engine.start(program, { interactive: true });
  }

  /** With its entries and its input so far. */
  get program(): Program {
    return this.#program;
  }

  /** Whether the latest `run` was cut short by `interrupt`. */
  get interrupted(): boolean {
    return this.#interrupted;
  }

  interrupt(): void {
    this.#interrupted = true;
  }

  /** Runs until there is nothing more to do, letting the keyboard be heard between slices. */
  async run(): Promise<Result> {
    this.#interrupted = false;
    while (!this.#timeline.advance()) {
      await setImmediate();
      if (this.#interrupted) this.#timeline.stop();
    }
    return this.#timeline.result;
  }

  /** On a copy of the last step. Gives nothing if it was interrupted. */
  async evaluate(text: string): Promise<Result | undefined> {
    const timeline = this.#timeline;
    this.#interrupted = false;
    while (!timeline.prepareEvaluation(timeline.length, text)) {
      await setImmediate();
      if (this.#interrupted) return undefined;
    }
    return timeline.evaluate(timeline.length, text);
  }

  enter(text: string): void {
    this.#grow({ entries: [...(this.#program.entries ?? []), text] });
    this.#timeline.enter(text);
  }

  provide(text: string): void {
    this.#grow({ input: (this.#program.input ?? "") + text });
    this.#timeline.provide(text);
  }

  /** Replays without the last entry or input. Gives nothing if there was none. */
  async withdraw(): Promise<Result | undefined> {
    if (!this.#earlier) return undefined;
    this.#program = this.#earlier;
    return this.replay();
  }

  /** All of it has ended once before, so nothing need stop it. */
  async replay(): Promise<Result> {
    this.#timeline.dispose();
    this.#timeline = this.#engine.start(this.#program, { interactive: true });
    while (!this.#timeline.advance()) await setImmediate();
    return this.#timeline.result;
  }

  dispose(): void {
    this.#timeline.dispose();
  }

  #grow(changes: Partial<Program>): void {
    this.#earlier = this.#program;
    this.#program = { ...this.#program, ...changes };
  }
}
