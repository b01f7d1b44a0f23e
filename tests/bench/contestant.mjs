// Runs one program on one JavaScript-hosted engine, in a process of its own so that its memory can be measured.
// Reads { engine, program, rounds } on standard input; prints the answer and the best time.
import { readFileSync } from "node:fs";
import { bestOf } from "./measure.mjs";

const { engine, program, rounds } = JSON.parse(readFileSync(0, "utf8"));

const contestants = {
  async ribcage() {
    const ribcage = await (await import("../../lib/api/index.js")).load();
    return bestOf(rounds, () => {
      const result = ribcage.run(program);
      return result.value ?? result.error.message;
    });
  },
  async biwascheme() {
    const { default: biwa } = await import("biwascheme");
    const prelude = "(define (quotient a b) (div a b)) (define (remainder a b) (mod a b))";
    return bestOf(rounds, () => biwa.to_write(new biwa.Interpreter().evaluate(prelude + program.source)));
  },
  async lips() {
    const lips = await import("lips");
    const library = new URL("std.xcb", import.meta.resolve("lips"));
    await lips.exec(`(let-env lips.env.__parent__ (load ${JSON.stringify(library.pathname)}))`);
    const start = performance.now();
    const values = await lips.exec(program.source);
    return { answer: String(values.at(-1)), ms: performance.now() - start };
  },
};

const { answer, ms } = await contestants[engine]();
console.log(`${answer}\n${ms}`);
