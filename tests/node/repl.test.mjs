// Standard input: for a program under `ribcage run`, and for `ribcage repl`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { commandPath, folderOf, ribcage } from "./support/command.mjs";

const greeter = '(display "Name? ") (define name (read-line)) (display "Hello, ") (display name)';
const summer = "(let loop ((sum 0)) (let ((n (read))) (if (eof-object? n) sum (loop (+ sum n)))))";

/** Starts the command with its standard input left open. */
function start(context, words, files) {
  const child = spawn(process.execPath, [commandPath, ...words], { cwd: folderOf(context, files) });
  context.after(() => child.kill());
  let printed = "";
  child.stdout.on("data", (data) => {
    printed += data;
  });
  const closed = once(child, "close");
  const until = async (text) => {
    while (!printed.includes(text)) await once(child.stdout, "data");
  };
  return { stdin: child.stdin, until, ended: async () => [(await closed)[0], printed] };
}

const repl = (input, words = [], settings = {}) => ribcage(["repl", ...words], { input, ...settings });

test("run passes standard input, to its end", (context) => {
  const cwd = folderOf(context, { "sum.scm": summer });
  const input = Array.from({ length: 30_000 }, (_, n) => n).join("\n");
  assert.equal(ribcage(["run", "sum.scm"], { cwd, input }).stdout, "449985000\n");
  assert.equal(JSON.parse(ribcage(["run", "sum.scm", "--json"], { cwd, input: "1 2" }).stdout).value, "3");
  assert.equal(ribcage(["run", "-", "--language", "scheme"], { input: summer }).stdout, "0\n");
});

test("run shows a question before it reads, and never waits for more than it needs", async (context) => {
  const asking = start(context, ["run", "a.scm"], { "a.scm": greeter });
  await asking.until("Name? ");
  asking.stdin.write("Zoë\n");
  assert.deepEqual(await asking.ended(), [0, "Name? Hello, Zoë\n"]);
  assert.deepEqual(await start(context, ["run", "a.scm"], { "a.scm": "(+ 1 2)" }).ended(), [0, "3\n"]);
});

test("repl keeps definitions, takes several lines, and outlives errors", () => {
  const { status, stdout, stderr } = repl('(define (f x)\n  (* x x))\n\n(f y)\n)\n(display "a")\n(f 3)\n(f');
  assert.deepEqual([status, stdout], [0, "a\n9\n"]);
  assert.match(stderr, /^<entry 2>:1:4: `y` is not bound\.\n {2}\(f y\)\n {5}\^\n/);
  assert.deepEqual(stderr.match(/^<entry \d+>/gm), ["<entry 2>", "<entry 3>", "<entry 6>"]);
});

test("repl serves every family of languages", () => {
  assert.equal(repl("let a = 5 in\n-(a, 1)\n", ["--language", "letrec"]).stdout, "4\n");
  assert.equal(repl("(define a 2)\n(* a a)\n", ["--language", "l1"]).stdout, "4\n");
  assert.equal(
    repl("(NOT y)\n(NOT x)\n", ["--language", "lex", "--bindings", "((x 1))"]).stdout,
    "not-covered\n#f\n",
  );
});

test("repl runs its file once, loads others, and tells of each check once", (context) => {
  const cwd = folderOf(context, {
    "a.scm": '(display "once") (define n 1) (check-equal? n 2) (car 0)',
    "b.scm": "(define m 41)",
    "broken.scm": "(define",
  });
  const { stdout, stderr } = repl('n\n(load "b.scm")\n(+ n m)\n', ["a.scm"], { cwd });
  assert.equal(stdout, "once\n1\n42\n");
  assert.equal(stderr.match(/^a\.scm:1:/gm).length, 2);
  assert.equal(repl("1\n", ["broken.scm"], { cwd }).status, 1);
  assert.equal(repl("1\n", ["-"]).status, 2);
});

test("in repl a program reads the lines that follow", () => {
  assert.equal(repl(`(list (read-line))\nhello\n${summer}\n1 2\n3\n`).stdout, '("hello")\n6\n');
});

test("repl undoes what reaches a limit, and goes on", (context) => {
  const limit = ["--max-steps", "5000"];
  const spin = "(define n 0) (define (spin) (set! n (+ n 1)) (spin))";
  const { stdout, stderr } = repl(`${spin}\n(spin)\nn\n`, limit);
  assert.equal(stdout, "0\n");
  assert.match(stderr, /That entry did not finish, and was undone/);
  const cwd = folderOf(context, { "a.scm": `${spin} (spin)` });
  assert.equal(repl("(> n 0)\n", ["a.scm", ...limit], { cwd }).stdout, "#t\n");
});

test("an entry cannot send controls to the terminal", () => {
  const { stdout, stderr } = repl('(display "\x1b[2J")\n(error "\x1b]0;title")\n');
  assert.equal(stdout, "␛[2J\n");
  assert.doesNotMatch(stderr, /(?!\n)\p{Cc}/u);
});
