import { createInterface, type Interface } from "node:readline";
import { harmless } from "./terminal.js";

/** A line, the end of the file (Ctrl+D), or Ctrl+C. */
export type Typed = { line: string } | "end" | "interrupt";

const mostHistory = 500;

/** Lines of standard input: with editing, history and completion from a terminal, and plain from a pipe. */
export class LineReader {
  readonly terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
  /** Called for a Ctrl+C that comes while no line is being asked for. */
  onInterrupt = () => {};
  readonly #complete: (before: string) => [string[], string];
  /** Pasted or typed ahead. */
  readonly #queue: Typed[] = [];
  #history: string[] = [];
  #lines: Interface | undefined;
  #wake: (() => void) | undefined;
  #closed = false;

  /** `complete` gives the names that would finish the text, and the word that they replace. */
  constructor(complete: (before: string) => [string[], string]) {
    this.#complete = complete;
    this.#open();
  }

  /** In a terminal, `prompt` replaces whatever is on the cursor's line. */
  async read(prompt: string): Promise<Typed> {
    if (this.#queue.length === 0 && this.#lines) {
      this.#lines.setPrompt(harmless(prompt));
      if (this.terminal) this.#lines.prompt(true);
      else this.#lines.resume();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      this.#lines?.setPrompt("");
    }
    return this.#queue.shift() ?? "end";
  }

  close(): void {
    this.#closed = true;
    this.#lines?.close();
  }

  #open(): void {
    const { terminal } = this;
    const lines = createInterface({
      input: process.stdin,
      ...(terminal && { output: process.stdout, completer: this.#complete }),
      terminal,
      prompt: "",
      history: this.#history,
      historySize: mostHistory,
      crlfDelay: Infinity,
    });
    this.#lines = lines;
    lines.on("history", (history) => {
      this.#history = history;
    });
    lines.on("line", (line) => {
      if (!terminal) lines.pause();
      this.#deliver({ line });
    });
    lines.on("SIGINT", () => {
      this.#queue.length = 0;
      lines.write(null, { ctrl: true, name: "e" });
      lines.write(null, { ctrl: true, name: "u" });
      if (this.#wake) this.#deliver("interrupt");
      else this.onInterrupt();
    });
    lines.on("close", () => {
      this.#lines = undefined;
      // Ctrl+D may only have ended a program's input, and the terminal is still there.
      if (terminal && !this.#closed && process.stdin.readable) this.#open();
      this.#deliver("end");
    });
  }

  #deliver(typed: Typed): void {
    this.#queue.push(typed);
    this.#wake?.();
    this.#wake = undefined;
  }
}
