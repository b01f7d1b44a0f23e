import type { NativeSession } from "./native.js";
import type { Result } from "./types/program.js";
import type { Found, Move, State } from "./types/timeline.js";
import { checkCount, checkMove } from "./validate.js";

/** A recorded run, any step of which can be revisited. It holds engine memory until `dispose`. */
export class Timeline {
  #native: NativeSession | undefined;

  constructor(session: NativeSession) {
    this.#native = session;
  }

  get #session(): NativeSession {
    if (!this.#native) throw new Error("This timeline has been disposed of.");
    return this.#native;
  }

  /** A step past the end means the last one. */
  #step(step: number): number {
    return Math.min(checkCount("step", step), this.length);
  }

  /** How many steps have run. Steps 0 to `length` can be visited. */
  get length(): number {
    return this.#session.length();
  }

  get result(): Result {
    return JSON.parse(this.#session.result());
  }

  /** Runs for a few milliseconds at most. True once the run has finished. */
  advance(): boolean {
    return this.#session.advance();
  }

  /** Ends the run where it is, keeping its output and its steps. */
  stop(): void {
    this.#session.stop();
  }

  /** Allows `steps` more after the step limit was reached; `advance` then goes on. */
  extend(steps: number): void {
    this.#session.extend(checkCount("steps", steps));
  }

  seek(step: number): State {
    return JSON.parse(this.#session.state(this.#step(step)));
  }

  /** Starts a search for the step that `move` leads to. */
  find(from: number, move: Move): Found {
    return JSON.parse(this.#session.find(this.#step(from), checkMove(move)));
  }

  continueFind(): Found {
    return JSON.parse(this.#session.continueFind());
  }

  dispose(): void {
    this.#native?.delete();
    this.#native = undefined;
  }
}
