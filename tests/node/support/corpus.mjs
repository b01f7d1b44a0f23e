import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../corpus/", import.meta.url));
const directive =
  /^\uFEFF?[ \t]*[;%] (value|error|line|column|message|output|checks|options|bindings|limits|files): ?(.*)$/s;

const words = (text = "") => text.split(/\s+/).filter(Boolean);
const settings = (text) => words(text).map((word) => word.split("="));

function read(name) {
  const path = join(folder, name);
  const source = readFileSync(path, "utf8");
  const directives = {};
  for (const [, key, text] of source.split(/[\r\n]/).map((line) => directive.exec(line) ?? [])) {
    if (key) directives[key] = [...(directives[key] ?? []), text];
  }
  const last = (key) => directives[key]?.at(-1);
  const program = {
    language: name.split("/")[0],
    source,
    options: Object.fromEntries(settings(last("options"))),
    bindings: last("bindings"),
    limits: Object.fromEntries(settings(last("limits")).map(([key, amount]) => [key, Number(amount)])),
    files: Object.fromEntries(
      words(last("files")).map((file) => [file, readFileSync(join(dirname(path), file), "utf8")]),
    ),
  };
  return { name, program, directives, last };
}

/** Every program of tests/corpus that has directives. */
export function readCorpus() {
  return readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort()
    .map(read)
    .filter(({ directives }) => Object.keys(directives).length > 0);
}
