// The help's text, held to the engine. No browser is needed.
import { expect, test } from "@playwright/test";
import { load } from "../../../lib/api/index.js";
import { readTopics } from "../../../scripts/manual/builtins.js";
import { folderOf, helpIn } from "../../../web/help/topic.js";

const engine = await load();
const { languages } = engine.catalog();
const folders = [...new Set(languages.map(folderOf))];
const helpOf = (folder: string) => readTopics(".", folder).flatMap(helpIn);

/** The least and the most arguments that a procedure's shape allows. Keyword arguments do not count. */
function countsOf(shape: string): [number, number] {
  const operands = shape.replace(/^\(\S+?(?=[ )])|\[#:[^\]]*\]|\)$/g, "");
  const count = (text: string) => text.match(/[^\s[\]…]+/g)?.length ?? 0;
  const least = count(operands.replace(/\[[^[\]]*\]/g, "").replace(/\[[^[\]]*\]/g, ""));
  return [least, operands.includes("…") ? Infinity : count(operands)];
}

// These take a list of the arguments after those that they need, and read only as many as their shapes show.
const readsFewer = new Set(
  `abridged-test-output plai-catch-test-exn plai-ignore-exn-strings test-inexact-epsilon print-struct
  current-input-port current-output-port current-error-port current-namespace pretty-print-columns
  flush-output flush-output-port force-output collect-garbage interaction-environment namespace-require
  hash-ref hash-ref-key hash-update hash-update! hash-table-ref hash-table-get hash-table-update!
  dict-ref dict-update dict-update! string->vector vector->string sllgen:make-stream-parser`.split(/\s+/),
);

// These accept fewer arguments than their shapes show, only to fail for the lack of them.
const needsMore = new Set(["keyword-apply", "mmap", "mfor-each"]);

for (const folder of folders) {
  test(`${folder}: each name of the catalog has one entry, and each entry a name`, () => {
    const served = languages.filter((language) => folderOf(language) === folder);
    const names = new Set(served.flatMap(({ keywords, builtins }) => [...keywords, ...builtins]));
    const described = helpOf(folder).map(({ name }) => name);
    expect(described.sort()).toEqual([...names].sort());
  });

  test(`${folder}: each line is short, and reads the same as text and as Markdown`, () => {
    const isSound = (line: string) =>
      line.length <= 120 && line.endsWith(".") && !/[`*_<>[\]\\&~]/.test(line.replace(/`[^`]+`/g, ""));
    const faulty = helpOf(folder).filter(({ name, shape, line }) => !isSound(line) || !shape.includes(name));
    expect(faulty).toEqual([]);
  });
}

test("the shape of each built-in of Scheme has its arity", () => {
  const { builtins } = languages.find(({ id }) => id === "scheme");
  const entries = helpOf("scheme").filter(({ name }) => builtins.includes(name));
  const ask = ({ name }) => `(displayln (and (procedure? ${name}) (procedure-arity ${name})))`;
  const { output, error } = engine.run({ language: "scheme", source: entries.map(ask).join("\n") });
  expect(error).toBeUndefined();
  const arities = output.split("\n");
  const wrong = entries.flatMap(({ name, shape }, index) => {
    const arity = arities[index];
    if (arity === "#f") return shape === name ? [] : [`${shape} is not a procedure`];
    const counts = arity.match(/\d+/g).map(Number);
    const [least, most] = countsOf(shape);
    const mostTaken = arity.includes("at-least") ? Infinity : Math.max(...counts);
    const fits =
      (needsMore.has(name) ? least > counts[0] : least === counts[0]) &&
      (readsFewer.has(name) ? most < mostTaken : most === mostTaken);
    return fits && shape !== name ? [] : [`${shape} takes ${arity}`];
  });
  expect(wrong).toEqual([]);
});

test("the small languages accept as many operands as the shapes show", () => {
  const accepts = (language: string, source: string) =>
    !["arity", "syntax"].includes(engine.run({ language, source }).error?.kind);
  const operands = (count: number, separator: string) => Array(count).fill("1").join(separator);
  const wrong = [];
  for (const language of languages.filter(({ id }) =>
    ["l4", "explicit-refs", "mutable-pairs"].includes(id),
  )) {
    const infix = language.family === "eopl";
    for (const { name, shape } of helpOf(folderOf(language))) {
      if (!language.builtins.includes(name) || shape === name) continue;
      const [least] = countsOf(infix ? `(${shape.replace("(", " ").replaceAll(",", "")}` : shape);
      const call = (count: number) =>
        infix ? `${name}(${operands(count, ", ")})` : `(${name} ${operands(count, " ")})`;
      const takesFewer =
        least > 0 && !(infix && shape.includes("…")) && accepts(language.id, call(least - 1));
      if (takesFewer || !accepts(language.id, call(least))) wrong.push(shape);
    }
  }
  expect(wrong).toEqual([]);
});
