import { reasonOf, UsageError } from "./usage-error.js";

/** What stands in a program's input for an end of file. */
export const endOfFile = "\u0004";

/** A run keeps all of its input, so an endless stream stops here. */
const mostCharacters = 64 << 20;
const mostEndsAtOnce = 1 << 16;

/** Standard input as it arrives. It is not opened until it is first read. */
export class StandardInput {
  #chunks: AsyncIterator<string> | undefined;
  #characters = 0;
  #ends = 0;

  /** Past the end it gives ends of file, more each time, for a program that keeps on reading. */
  async next(): Promise<string> {
    this.#chunks ??= process.stdin.setEncoding("utf8")[Symbol.asyncIterator]();
    const { done, value } = await this.#chunks.next().catch((error) => {
      throw new UsageError(`Cannot read standard input: ${reasonOf(error)}.`);
    });
    if (done) {
      this.#ends = Math.min(2 * this.#ends || 1, mostEndsAtOnce);
      return endOfFile.repeat(this.#ends);
    }
    this.#characters += value.length;
    if (this.#characters > mostCharacters)
      throw new UsageError(`A program may read at most ${mostCharacters >> 20} MB of standard input.`);
    return value;
  }

  /** Else a pipe that is still open would keep the command alive. */
  async close(): Promise<void> {
    await this.#chunks?.return?.();
  }
}
