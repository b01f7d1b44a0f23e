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
const literals = (/** @type {string[]} */ words = []) => words.map((word) => JSON.stringify(word)).join(", ");

writeFileSync(
  output,
  `#include "languages/scheme/course/course.hpp"

ribcage::Vocabulary ribcage::courseVocabulary() {
  static constexpr const char* kKeywords[] = {${literals(course?.keywords)}};
  static constexpr const char* kBuiltins[] = {${literals(course?.builtins)}};
  return {{std::begin(kKeywords), std::end(kKeywords)}, {std::begin(kBuiltins), std::end(kBuiltins)}};
}
`,
);
