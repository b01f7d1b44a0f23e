// The specifications inside `require` and `provide`, in Racket's spelling and in that of `#%require`.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/linker.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

constexpr size_t kPathBytes = 200;

bool isOneOf(const Datum& spec, std::initializer_list<std::string_view> heads) {
  return std::any_of(heads.begin(), heads.end(),
                     [&](std::string_view head) { return startsWith(spec, head); });
}

bool isSelection(const Datum& spec) {
  return isOneOf(spec, {"only-in", "only", "except-in", "all-except", "rename-in", "rename"});
}

// The libraries of which we have the commonly used names.
bool isFamiliar(std::string_view library) {
  const auto mentions = [&](std::string_view word) { return library.find(word) != std::string_view::npos; };
  for (const std::string_view word : {"gui", "draw", "pict", "class"}) {
    if (mentions(word)) return false;
  }
  for (const std::string_view word : {"racket", "scheme", "eopl", "sicp", "r5rs", "rackunit", "test-engine",
                                      "srfi", "mlist", "trace", "pretty", "list.ss"}) {
    if (mentions(word)) return true;
  }
  return false;
}

void expectParts(const Datum& spec, size_t least) {
  if (spec.items.size() < least) failSyntax(spec.span, phrase("This `{}` lacks a part.", spec.items[0].text));
}

// The module that a specification selects from, or renames.
const Datum& modulePathIn(const Datum& spec) {
  if (isOneOf(spec, {"prefix-in", "prefix"})) return modulePathIn(spec.items[2]);
  return isSelection(spec) ? modulePathIn(spec.items[1]) : spec;
}

// In the libraries that are older than Racket, `pretty-print` writes its value as `write` does.
bool isOldPrettyPrinter(std::string_view library) {
  return library == "mzlib/pretty" || library == "scheme/pretty" ||
         library.find("\"pretty.ss\"") != std::string_view::npos;
}

Bindings prefixed(const Bindings& names, const std::string& prefix) {
  Bindings result;
  for (const auto& [name, binding] : names) result[prefix + name] = binding;
  return result;
}

}  // namespace

// `only-in`, `except-in`, `rename-in` and their kin.
Linker::Imports Linker::selection(Unit& unit, const Datum& spec) {
  expectParts(spec, 2);
  Imports all = importsOf(unit, spec.items[1]);
  const auto take = [&](const Datum& name) -> Binding {
    if (auto taken = all.names.extract(name.text)) return taken.mapped();
    // A module may pass on a built-in or a type without naming it.
    const bool isKnown = all.builtinPrefix || missing_ || t_.builtins.has(name.text) ||
                         findForm(name.text) != nullptr || t_.names.topLevel->datatypes.contains(name.text);
    if (!isKnown || !name.isSymbol()) {
      failSyntax(name.span, phrase("That module does not provide `{}`.", excerpt(name.text)));
    }
    return {.builtin = name.text};
  };
  Imports chosen;
  if (startsWith(spec, "rename")) {
    expectParts(spec, 4);
    chosen.names[spec.items[2].text] = take(spec.items[3]);
    return chosen;
  }
  for (const Datum& name : after(spec, 2)) {
    const bool renames = name.items.size() == 2;
    chosen.names[(renames ? name.items[1] : name).text] = take(renames ? name.items[0] : name);
  }
  if (isOneOf(spec, {"only-in", "only"})) return chosen;
  if (startsWith(spec, "rename-in")) all.names.merge(chosen.names);
  return all;
}

Linker::Imports Linker::importsOf(Unit& unit, const Datum& spec) {
  if (isSelection(spec)) return selection(unit, spec);
  if (isOneOf(spec, {"for-syntax", "for-label"})) return {};
  if (isOneOf(spec, {"prefix-in", "prefix"})) {
    expectParts(spec, 3);
    Imports inner = importsOf(unit, spec.items[2]);
    if (inner.builtinPrefix) inner.builtinPrefix->insert(0, spec.items[1].text);
    return {prefixed(inner.names, spec.items[1].text), inner.builtinPrefix};
  }
  const std::string text = oneLine(t_.program.sources, spec.span, kPathBytes);
  TopLevel& importer = *unit.topLevel;
  const TopLevel* module = nullptr;
  if (spec.kind == Datum::Kind::String || startsWith(spec, "file")) {
    module = moduleAt(spec.items.empty() ? spec : spec.items.back());
  } else if (startsWith(spec, "submod") && spec.items.size() == 2 && spec.items[1].text == ".." &&
             unit.outer != nullptr) {
    module = unit.outer->topLevel;
  } else if (startsWith(spec, "submod") &&
             (spec.items.size() != 3 || spec.items[1].text.find_first_not_of('.') != std::string::npos)) {
    failUnsupported(spec.span, "Requiring a submodule of another file");
  } else if (isOneOf(spec, {"quote", "submod"})) {
    module = &submodule(unit, spec.items.back());
  } else {
    if (!isFamiliar(text)) importer.unknownLibrary = text;
    importer.usesTestEngine = importer.usesTestEngine || text.starts_with("test-engine");
    if (isOldPrettyPrinter(text)) return {{{"pretty-print", {.builtin = "pretty-write"}}}, ""};
    return {{}, ""};
  }
  if (module == nullptr) return {};
  importer.required.push_back(module);
  importer.datatypes.insert(module->datatypes.begin(), module->datatypes.end());
  importer.structs.insert(module->structs.begin(), module->structs.end());
  return {module->exports};
}

void Linker::require(Unit& unit, const Datum& spec) {
  if (startsWith(spec, "combine-in")) {
    for (const Datum& part : after(spec, 1)) require(unit, part);
    return;
  }
  TopLevel& importer = *unit.topLevel;
  const Imports imports = importsOf(unit, spec);
  unit.imports[oneLine(t_.program.sources, modulePathIn(spec).span, kPathBytes)].insert(imports.names.begin(),
                                                                                        imports.names.end());
  if (!imports.builtinPrefix.value_or("").empty()) {
    importer.builtinPrefixes.push_back(*imports.builtinPrefix);
    t_.program.hasPlaceBoundText = true;
  }
  for (const auto& [name, binding] : imports.names) {
    if (binding.datatype != nullptr && !importer.ownDatatypes.contains(name))
      importer.datatypes[name] = binding.datatype;
    if (binding.builtin == name && binding.macro == nullptr) continue;
    t_.program.hasPlaceBoundText = true;
    const auto [entry, isNew] = importer.bindings.emplace(name, binding);
    const bool isOwn =
        !isNew && std::find(importer.defined.begin(), importer.defined.end(), name) != importer.defined.end();
    if (!isOwn) entry->second = binding;
  }
}

Bindings Linker::exportsOf(Unit& unit, const Datum& spec) {
  const TopLevel& exporter = *unit.topLevel;
  Bindings result;
  const auto add = [&](const std::string& inside, const std::string& outside) {
    const auto found = exporter.bindings.find(inside);
    result[outside] = found != exporter.bindings.end() ? found->second : Binding{.builtin = inside};
    if (const auto type = exporter.datatypes.find(inside); type != exporter.datatypes.end())
      result[outside].datatype = type->second;
  };
  if (spec.isSymbol()) {
    add(spec.text, spec.text);
  } else if (isOneOf(spec, {"provide", "#%provide", "combine-out", "protect-out"})) {
    for (const Datum& part : after(spec, 1)) result.merge(exportsOf(unit, part));
  } else if (isOneOf(spec, {"all-defined-out", "all-defined", "all-defined-except"})) {
    for (const std::string& type : exporter.ownDatatypes) add(type, type);
    for (const std::string& name : exporter.defined) add(name, name);
    for (const Datum& name : after(spec, 1)) result.erase(name.text);
  } else if (isOneOf(spec, {"all-from-out", "all-from"})) {
    for (const Datum& path : after(spec, 1)) {
      result.merge(Bindings(unit.imports[oneLine(t_.program.sources, path.span, kPathBytes)]));
    }
  } else if (isOneOf(spec, {"rename-out", "contract-out", "provide/contract"})) {
    for (const Datum& part : after(spec, 1)) {
      if (part.items.size() < 2) failSyntax(part.span, "This needs two parts, in parentheses.");
      if (startsWith(part, "struct")) result.merge(exportsOf(unit, part));
      add(part.items[0].text, part.items[startsWith(spec, "rename-out") ? 1 : 0].text);
    }
  } else if (startsWith(spec, "rename")) {
    expectParts(spec, 3);
    add(spec.items[1].text, spec.items[2].text);
  } else if (isOneOf(spec, {"struct-out", "struct"})) {
    expectParts(spec, 2);
    const std::string& name = spec.items[1].text;
    std::vector<std::string> names{name, name + "?", "make-" + name};
    const auto type = exporter.structs.find(name);
    if (type == exporter.structs.end())
      failSyntax(spec.span, phrase("`{}` is not the name of a struct.", excerpt(name)));
    for (const std::string& field : type->second.fields) {
      names.push_back(phrase("{}-{}", name, field));
      names.push_back(phrase("set-{}-{}!", name, field));
    }
    for (const std::string& one : names) add(one, one);
  } else if (startsWith(spec, "except-out")) {
    expectParts(spec, 2);
    result = exportsOf(unit, spec.items[1]);
    for (const Datum& part : after(spec, 2)) {
      for (const auto& excepted : exportsOf(unit, part)) result.erase(excepted.first);
    }
  } else if (startsWith(spec, "prefix-out")) {
    expectParts(spec, 3);
    result = prefixed(exportsOf(unit, spec.items[2]), spec.items[1].text);
  } else {
    failUnsupported(spec.span, "This part of `provide`",
                    "Name what is provided, or write `(all-defined-out)`.");
  }
  return result;
}

}  // namespace ribcage::course
