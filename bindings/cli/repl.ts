import type { Engine, Language, Result } from "../api/index.js";
import type { ProgramCommand } from "./command.js";
import { Conversation } from "./conversation.js";
import type { Input } from "./input.js";
import { LineReader } from "./line-reader.js";
import { reportFaults } from "./report.js";
import { endOfFile } from "./standard-input.js";
import { harmless, print, printError, write } from "./terminal.js";
import { TranscriptPrinter } from "./transcript.js";
import { UsageError } from "./usage-error.js";

const lastLispWord = /[^\s()[\]{}"'`,;]*$/u;
const lastInfixWord = /(?:\p{L}[\p{L}\p{M}\p{N}_?*-]*)?$/u;

class Repl {
  readonly #engine: Engine;
  readonly #input: Input;
  readonly #language: Language;
  #conversation: Conversation;
  readonly #printer = new TranscriptPrinter();
  readonly #reader = new LineReader((before) => this.#complete(before));
  /** The last result whose faults have been told. */
  #reported: Result | undefined;

  constructor(engine: Engine, input: Input, language: Language) {
    this.#engine = engine;
    this.#input = input;
    this.#language = language;
    this.#conversation = new Conversation(engine, input.program);
    this.#reader.onInterrupt = () => this.#conversation.interrupt();
  }

  /** Gives the exit status. */
  async converse(): Promise<number> {
    try {
      if (this.#reader.terminal)
        print(`Ribcage, ${this.#language.name}. Ctrl+C stops a run, and Ctrl+D leaves.`);
      const take = await this.#begin();
      if (!take) return 1;
      for (let entry = await this.#readEntry(); entry !== undefined; entry = await this.#readEntry())
        await take(entry);
      return 0;
    } finally {
      this.#reader.close();
    }
  }

  /** Runs the program. Gives what is to be done with each entry, or nothing if the program cannot start. */
  async #begin(): Promise<((entry: string) => Promise<void>) | undefined> {
    const empty = this.#input.program.source.trim() === "";
    if (empty && this.#language.family !== "scheme") return (entry) => this.#runAlone(entry);
    const { status, error, steps } = await this.#settle();
    if (error && steps === 0) return undefined;
    if (status !== "limit") return (entry) => this.#enter(entry);
    printError("The program did not finish, so each entry is evaluated on a copy of its last step.");
    return async (entry) => this.#showApart(await this.#conversation.evaluate(entry), entry, "<prompt>");
  }

  /** Lines, until they make a whole entry. Gives nothing at the end of the file. */
  async #readEntry(): Promise<string | undefined> {
    let text = "";
    for (;;) {
      const typed = await this.#reader.read(text ? "  " : "> ");
      if (typeof typed === "string") {
        if (this.#reader.terminal) write("\n");
        if (typed === "end") return text.trimEnd() || undefined;
        text = "";
      } else if (text || typed.line.trim()) {
        text += `${typed.line}\n`;
        if (this.#engine.isComplete(this.#language.id, text)) return text.trimEnd();
      }
    }
  }

  async #enter(entry: string): Promise<void> {
    // A run has its files from the start.
    if (await this.#input.addFilesFor(entry)) await this.#conversation.replay();
    this.#conversation.enter(entry);
    await this.#settle();
  }

  /** Where a program is one expression, there is no empty one to go on from, and no definition to keep. */
  async #runAlone(entry: string): Promise<void> {
    this.#conversation.dispose();
    this.#conversation = new Conversation(this.#engine, { ...this.#input.program, source: entry });
    const result = await this.#conversation.run();
    this.#showApart(this.#conversation.interrupted ? undefined : result, entry, undefined);
  }

  /** The result, if it was not stopped, of text that is no part of a longer run and whose ranges have `ownFile`. */
  #showApart(result: Result | undefined, text: string, ownFile: string | undefined): void {
    if (!result) {
      printError("Stopped.");
      return;
    }
    new TranscriptPrinter().finish(result);
    const locate: Input["locate"] = (file) =>
      file === ownFile ? { path: "<prompt>", text } : this.#input.locate(file);
    reportFaults({ ...this.#input, locate }, result);
  }

  /** Runs and prints, and answers the program's reads, until the run has ended. */
  async #settle(): Promise<Result> {
    const conversation = this.#conversation;
    for (;;) {
      const result = await conversation.run();
      if (result.waiting) {
        this.#printer.catchUp(result);
        conversation.provide(await this.#readInput());
        continue;
      }
      this.#printer.finish(result);
      const limited = result.status === "limit";
      if (limited && conversation.interrupted) printError("Stopped.");
      else this.#report(result);
      const earlier = limited && (await conversation.withdraw());
      if (!earlier) return result;
      printError(`That ${earlier.waiting ? "line" : "entry"} did not finish, and was undone.`);
      this.#printer.skip(earlier);
      if (earlier.waiting) continue;
      this.#reported = earlier;
      return earlier;
    }
  }

  /** Ctrl+C ends the input as Ctrl+D does, which is the way out of a loop that reads. */
  async #readInput(): Promise<string> {
    const { terminal } = this.#reader;
    // The program's own prompt is drawn again while its line is edited, which works only within one row.
    if (terminal && 2 * this.#printer.openLine.length >= process.stdout.columns) this.#printer.endLine();
    const typed = await this.#reader.read(this.#printer.openLine);
    if (typeof typed === "string") return endOfFile;
    if (terminal) this.#printer.lineWasEnded();
    return `${typed.line}\n`;
  }

  /** Tells of the checks and the error that are new. */
  #report(result: Result): void {
    const { checkMarks = [], checks = { passed: 0, failed: 0 } } = this.#reported ?? {};
    const { entries = [] } = this.#conversation.program;
    const locate: Input["locate"] = (file) => {
      const text = entries[Number(/^<entry (\d+)>$/.exec(file ?? "")?.[1]) - 1];
      return file && text ? { path: file, text } : this.#input.locate(file);
    };
    reportFaults(
      { ...this.#input, locate },
      {
        ...result,
        checkMarks: result.checkMarks.slice(checkMarks.length),
        checks: {
          passed: result.checks.passed - checks.passed,
          failed: result.checks.failed - checks.failed,
        },
      },
    );
    this.#reported = result;
  }

  #complete(before: string): [string[], string] {
    const { family, keywords, builtins } = this.#language;
    const word = (family === "eopl" ? lastInfixWord : lastLispWord).exec(before)?.[0] ?? "";
    if (!word) return [[], word];
    const { names } = this.#engine.analyze(this.#conversation.program);
    // Readline prints these itself, so one that could drive the terminal is left out.
    const offered = [...names, ...keywords, ...builtins].filter(
      (name) => name.startsWith(word) && name === harmless(name),
    );
    return [[...new Set(offered)].sort(), word];
  }
}

export const repl: ProgramCommand = {
  name: "repl",
  operand: "FILE",
  optional: true,
  summary: "Run a program, if one is given, and then each entry that you type",
  flags: [],
  example: "ribcage repl sort.scm",
  perform(args, input, engine) {
    if (args.operands[0] === "-")
      throw new UsageError("ribcage repl reads its entries from standard input, so FILE cannot be -.");
    const language = engine.catalog().languages.find(({ id }) => id === input.program.language) as Language;
    return new Repl(engine, input, language).converse();
  },
};
