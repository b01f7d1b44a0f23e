import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { load } from "../../lib/api/index.js";
import { programOf } from "../../lib/links/index.js";
import { snapshotOf, topics } from "../../web/examples/topics.js";

// An example's value, or the kind of its error; then the same for the other side of its comparison.
const answers = {
  wet: ["#t"],
  "first-binding": ["#f"],
  "not-covered": ["not-covered"],
  malformed: ["syntax"],
  names: ["9"],
  clamp: ["10"],
  pending: ["16"],
  newton: ["4.0"],
  sharing: ["((a b c) (z b c) (1 . 2))"],
  keep: ["(4 5)"],
  twice: ["81"],
  capture: ["101"],
  "normal-order": ["42", "division-by-zero"],
  omega: ["limit"],
  "two-ribs": ["40"],
  adders: ["26"],
  dynamic: ["14", "70"],
  counters: ["(1 2 101)"],
  shadowing: ["2"],
  lists: ["(#f (1 2))"],
  bottom: ["type"],
  "eager-cond": ["0", "type"],
  gcd: ["3"],
  mutual: ["(1 3 5)"],
  rebuild: ["10", "10"],
  chain: ["42"],
  procedural: ["42"],
  nameless: ["42"],
  "dynamic-recursion": ["#t"],
  store: ["(30 50)"],
  "swap-value": ["(1 2 1)"],
  "swap-reference": ["(2 1 1)"],
  "swap-name": ["(2 1 2)"],
  "swap-need": ["(2 1 1)"],
  "lex-in-scheme": ["#t"],
  "little-scheme": ["(3 2 1 lift-off)"],
  "letrec-in-eopl": ["6"],
};

const examples = topics.flatMap((topic) => topic.examples);
const folder = "web/examples/programs";

for (const example of examples) {
  test(`example: ${example.title}`, async () => {
    const engine = await load();
    const snapshot = snapshotOf(example, readFileSync(`${folder}/${example.file}`, "utf8"));
    const program = { ...programOf(snapshot), limits: { steps: 1_000_000 } };
    const sides = snapshot.compare ? [program, { ...program, options: snapshot.compare }] : [program];
    const results = sides.map((side) => engine.run(side));
    expect(results.map(({ error, value }) => error?.kind ?? value)).toEqual(answers[example.id]);
    expect(results[0].checks.failed).toBe(0);
  });
}

test("every program is in the gallery, and every example has one answer", () => {
  const files = readdirSync(folder).flatMap((topic) =>
    readdirSync(`${folder}/${topic}`).map((name) => `${topic}/${name}`),
  );
  expect(new Set(examples.map(({ file }) => file))).toEqual(new Set(files));
  expect(examples.map(({ id }) => id)).toEqual(Object.keys(answers));
});
