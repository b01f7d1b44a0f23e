import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../lib/api/index.js";
import { decodeLink, programOf } from "../../lib/links/index.js";

// A link, its number of steps, and the rule, expression and frame of the step that it names. Course notes point
// at steps by number, so a change that moves one of these breaks released links: mend the engine, not this table.
const pinned = [
  ["#language=lex&source=(AND p (NOT q))&bindings=((p 1) (q 0))&step=3", 5, "var", "q", "ρ₀"],
  ["#language=l1&source=(define n 4) (* n (+ n 1))&step=5", 8, "const", "1", "GE"],
  [
    "#language=l2&source=(define f (lambda (n) (if (= n 0) 1 (* n (f (- n 1)))))) (f 3)&step=25",
    48,
    "call",
    "(f (- n 1))",
    "E3",
  ],
  [
    "#language=l2&source=((lambda (f) (f (f 2))) (lambda (n) (* n n)))&model=substitution&step=2",
    6,
    "apply",
    "(f 2)",
    null,
  ],
  [
    "#language=l3&source=(let ((p '(1 2))) (cond ((null? p) 0) (else (cons (car p) p))))&step=7",
    11,
    "primitive",
    "(car p)",
    "E1",
  ],
  [
    "#language=l4&source=(letrec ((n 1) (bump (lambda () (set! n (+ n 1))))) (bump) n)&step=9",
    15,
    "const",
    "1",
    "E2",
  ],
  ["#language=l2&source=((lambda (a) (+ a a)) (* 2 3))&passing=need&step=8", 12, "force", "a", "E1"],
  [
    "#language=scheme&source=(define (twice n) (* 2 n)) (apply + (map twice '(1 2 3)))&step=14",
    25,
    "const",
    "2",
    "E2",
  ],
  ["#language=let&source=let a = 3 b = x in -(a, b)&step=4", 8, "var", "a", "E1"],
  [
    "#language=proc&source=let k = 1 in let f = proc (n) k in let k = 2 in (f 0)&scope=dynamic&step=10",
    15,
    "var",
    "k",
    "E4",
  ],
  [
    "#language=letrec&source=letrec d(n) = if zero?(n) then 0 else -((d -(n,1)), -2) in (d 2)&letrec=rebuild&frames=chain&step=20",
    33,
    "call",
    "(d -(n,1))",
    "E4",
  ],
  [
    "#language=explicit-refs&source=let r = newref(1) in begin setref(r, 5); deref(r) end&step=6",
    10,
    "setref",
    "setref(r, 5)",
    "E1",
  ],
  [
    "#language=implicit-refs&source=let a = 1 in begin (proc (p) set p = 2 a); a end&passing=reference&step=6",
    11,
    "const",
    "2",
    "E2",
  ],
  [
    "#language=mutable-pairs&source=let p = newpair(1, 2) in begin setleft(p, 9); left(p) end&step=7",
    11,
    "setside",
    "setleft(p, 9)",
    "E1",
  ],
];

const engine = await load();

for (const [link, ...expected] of pinned) {
  test(link, async () => {
    const snapshot = await decodeLink(link);
    const timeline = engine.record(programOf(snapshot));
    const { rule, range, frame = null } = timeline.seek(snapshot.step);
    const expression = snapshot.source.slice(range.column - 1, range.endColumn - 1);
    assert.deepEqual([timeline.length, rule, expression, frame], expected);
    timeline.dispose();
  });
}
