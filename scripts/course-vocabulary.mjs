// node course-vocabulary.mjs ENGINE.js OUTPUT.cpp
// The small engine has no `scheme`, yet must know its words to say "that needs scheme". The whole one lists them.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [script = "", output = ""] = process.argv.slice(2);
const { default: createEngine } = await import(pathToFileURL(script).href);
const module = await WebAssembly.compile(readFileSync(script.replace(/\.js$/, ".wasm")));
const engine = await createEngine({
  /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => object} */
  instantiateWasm(imports, done) {
    WebAssembly.instantiate(module, imports).then(done);
    return {};
  },
});

/** @type {import("../bindings/api/types/catalog.js").Catalog} */
const { languages } = JSON.parse(engine.catalog());
const course = languages.find(({ id }) => id === "scheme");
const literal = (/** @type {string[]} */ words = []) =>
  JSON.stringify(words.map((word) => `${word} `).join(""));

// One string compresses far better than a table of pointers.
writeFileSync(
  output,
  `#include "languages/scheme/course/course.hpp"

static std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words;
  for (; !text.empty(); text.remove_prefix(text.find(' ') + 1)) words.emplace_back(text.substr(0, text.find(' ')));
  return words;
}

ribcage::Vocabulary ribcage::courseVocabulary() {
  return {wordsOf(${literal(course?.keywords)}), wordsOf(${literal(course?.builtins)})};
}
`,
);
