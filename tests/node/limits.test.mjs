// Each limit at its real size, just under and just over. Every program runs natively and as WebAssembly.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { load } from "../../lib/api/index.js";
import { folderOf } from "./support/command.mjs";
import { readCase, runFilePath } from "./support/corpus.mjs";

const megabyte = 1 << 20;
const engine = await load();

/** The result, on which both engines must agree. The source may carry the corpus's directives. */
function run(context, language, source, files = {}) {
  const path = join(folderOf(context, { ...files, main: source }), "main");
  const result = engine.run(readCase(path, language).program);
  const native = spawnSync(runFilePath, [language, path], { encoding: "utf8", maxBuffer: 64 * megabyte });
  assert.equal(native.stderr, "");
  assert.deepEqual(JSON.parse(native.stdout), result);
  return result;
}

function assertValue({ value, error }, expected) {
  assert.deepEqual({ value, error }, { value: expected, error: undefined });
}

function assertLimit({ status, error }, limit, words) {
  assert.deepEqual([status, error?.kind, error?.limit], ["limit", "limit", limit]);
  assert.match(error.message, words);
}

const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);
const defineDouble = "(define (double n x) (if (= n 0) x (double (- n 1) (cons x x))))";
const defineDeep = "(define (deep n x) (if (= n 0) x (deep (- n 1) (list x))))";

test("source: 2 MB, counted in bytes", (context) => {
  assertValue(run(context, "l1", "7".padEnd(2 * megabyte)), "7");
  assertLimit(run(context, "l1", "7".padEnd(2 * megabyte + 1)), "source", /2 MB/);
  assertLimit(run(context, "let", "7 %é".padEnd(2 * megabyte)), "source", /2 MB/);
});

test("source: all files together", (context) => {
  const main = '; files: a.scm\n(load "a.scm") a'.padEnd(megabyte);
  assertValue(run(context, "scheme", main, { "a.scm": "(define a 7)".padEnd(megabyte) }), "7");
  assertLimit(
    run(context, "scheme", main, { "a.scm": "(define a 7)".padEnd(megabyte + 1) }),
    "source",
    /2 MB/,
  );
});

for (const [language, before, open, core, close, value] of [
  ["lex", "; bindings: ((x 1))\n", "(NOT ", "x", ")", "#t"],
  ["l1", "", "(+ 1 ", "0", ")", "1000"],
  ["l2", "; options: model=substitution\n", "(if #t ", "1", " 0)", "1"],
  ["scheme", "", "(when 1 ", "1", ")", "1"],
  ["let", "", "add1(", "0", ")", "1000"],
  ["letrec", "", "let y = 1 in ", "y", "", "1"],
]) {
  test(`nesting: 1,000 levels of ${open}in ${language}`, (context) => {
    const nested = (depth) => run(context, language, before + nest(depth, open, core, close));
    assertValue(nested(1000), value);
    assertLimit(nested(1001), "nesting", /1,000/);
    assertLimit(nested(100_000), "nesting", /1,000/);
  });
}

test("nesting: marks that need no parentheses count too", (context) => {
  for (const mark of ["'", "`,", "#("]) {
    assertLimit(run(context, "scheme", `${mark.repeat(500_000)}x`), "nesting", /1,000/);
  }
});

test("memory: 256 MB", (context) => {
  const vectorOf = (megabytes) => `(vector-length (make-vector ${(megabytes * megabyte) / 8} 0))`;
  assertValue(run(context, "scheme", vectorOf(255)), String((255 * megabyte) / 8));
  assertLimit(run(context, "scheme", vectorOf(257)), "memory", /256 MB/);
});

test("memory: recursion a million deep fits, and endless recursion does not", (context) => {
  const count = "letrec f(n) = if zero?(n) then 0 else add1((f -(n, 1))) in";
  assertValue(run(context, "letrec", `${count} (f 1000000)`), "1000000");
  assertLimit(run(context, "letrec", `${count} (f -1)`), "memory", /256 MB/);
});

test("steps: a run may take exactly its allowance", (context) => {
  for (const model of ["environment", "substitution"]) {
    const source = `; options: model=${model}\n((lambda (x) (* x (+ x 1))) 6)`;
    const { steps } = run(context, "l2", source);
    assertValue(run(context, "l2", `; limits: steps=${steps}\n${source}`), "42");
    assertLimit(run(context, "l2", `; limits: steps=${steps - 1}\n${source}`), "steps", /steps/);
  }
});

test("steps: a thousand million by default", () => {
  const result = engine.run({ language: "scheme", source: '(display "kept") (define (f) (f)) (f)' });
  assertLimit(result, "steps", /1,000,000,000/);
  assert.deepEqual([result.steps, result.output], [1e9, "kept"]);
});

test("output: 1 MB is kept, and the run goes on", (context) => {
  const displaying = (length) => run(context, "scheme", `(display (make-string ${length} #\\a)) 7`);
  assert.equal(displaying(megabyte).output, "a".repeat(megabyte));
  const over = displaying(megabyte + 1);
  assert.equal(over.output, `${"a".repeat(megabyte)}…`);
  assertValue(over, "7");
});

test("a printed value: 1 MB, then an ellipsis", (context) => {
  const symbol = (length) => run(context, "scheme", `(string->symbol (make-string ${length} #\\a))`);
  assertValue(symbol(megabyte), "a".repeat(megabyte));
  assertValue(symbol(megabyte + 1), `${"a".repeat(megabyte)}…`);
});

test("an integer: 2^20 bits", (context) => {
  const largest = `(define half (expt 2 ${megabyte - 1})) (define largest (+ half (- half 1)))`;
  assertValue(run(context, "scheme", `${largest} (odd? largest)`), "#t");
  assertLimit(run(context, "scheme", `${largest} (+ largest 1)`), "integer", /bits/);
  assertLimit(run(context, "let", "9".repeat(400_000)), "integer", /bits/);
});

for (const [limit, language, source] of [
  ["integer", "l2", "(define f (lambda (n) (f (* n n)))) (f 3)"],
  ["integer", "l2", "(define f (lambda (n) (f (* n n)))) (f 2/3)"],
  ["integer", "letrec", "letrec f(n) = (f *(n, n)) in (f 3)"],
  ["integer", "scheme", "(expt 7 (expt 10 100))"],
  ["integer", "scheme", "(expt 2/3 -100000000)"],
  ["integer", "scheme", '(string->number "#e1e999999999")'],
  ["memory", "scheme", "(make-vector 4294967297 0)"],
  ["memory", "scheme", "(make-vector (expt 10 30) 0)"],
  ["memory", "scheme", "(make-string 4294967297)"],
  ["memory", "scheme", '(define (f s) (f (string-append s s))) (f "ab")'],
  ["term", "l2", "; options: model=substitution\n(define f (lambda (g) (f (lambda (x) (g (g x)))))) (f +)"],
  ["term", "l2", "; options: model=substitution passing=name\n(define f (lambda (x) (f (+ x x)))) (f 1)"],
]) {
  test(`a step that would run long is refused within a few: ${source}`, (context) => {
    const result = run(context, language, source);
    assertLimit(result, limit, /\d/);
    assert.ok(result.steps < 500, `${result.steps} steps`);
  });
}

test("a value with exponential sharing is printed in part, and compared at once", (context) => {
  const { value, output } = run(context, "scheme", `${defineDouble} (display (double 200 1)) (double 200 1)`);
  for (const text of [value, output]) assert.ok(text.length <= megabyte + 1 && text.endsWith("…"));
  assertValue(run(context, "scheme", `${defineDouble} (equal? (double 200 1) (double 200 1))`), "#t");
  assertValue(run(context, "scheme", `${defineDouble} (equal? (double 200 1) (double 200 2))`), "#f");
});

test("a value a million levels deep is printed and compared", (context) => {
  assertValue(run(context, "scheme", `${defineDeep} (deep 500000 1)`), nest(500_000, "(", "1", ")"));
  assertValue(run(context, "scheme", `${defineDeep} (equal? (deep 1000000 1) (deep 1000000 1))`), "#t");
  assertValue(run(context, "scheme", `${defineDeep} (equal? (deep 1000000 1) (deep 1000000 2))`), "#f");
});
