// The specifications inside `provide`, `#%provide` and a library's `export`.
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/linker.hpp"
#include "languages/scheme/course/pitfalls.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

void addExport(Bindings& exports, const TopLevel& exporter, const std::string& inside,
               const std::string& outside) {
  Binding& binding = exports[outside] = {.builtin = inside};
  for (const TopLevel* owner = &exporter; owner != nullptr; owner = owner->parent) {
    const auto found = owner->bindings.find(inside);
    if (found == owner->bindings.end()) continue;
    binding = found->second;
    break;
  }
  if (const auto type = exporter.datatypes.find(inside); type != exporter.datatypes.end())
    binding.datatype = type->second;
}

void addStructExports(Bindings& exports, const TopLevel& exporter, const Datum& spec) {
  expectParts(spec, 2);
  // In a contract, a struct is named together with its parent.
  const std::string& name = (spec.items[1].items.empty() ? spec.items[1] : spec.items[1].items[0]).text;
  std::vector<std::string> names{name, name + "?", "make-" + name};
  const auto type = exporter.structs.find(name);
  if (type == exporter.structs.end())
    failSyntax(spec.span, phrase("`{}` is not the name of a struct.", excerpt(name)));
  if (const StructLayout* layout = type->second.layout) {
    for (const auto& constructor : layout->constructors) names.push_back(constructor.name.text);
  }
  for (const std::string& field : type->second.fields) {
    names.push_back(phrase("{}-{}", name, field));
    names.push_back(phrase("set-{}-{}!", name, field));
  }
  for (const std::string& one : names) addExport(exports, exporter, one, one);
}

void addContractedExports(Bindings& exports, const TopLevel& exporter, Data clauses) {
  for (size_t i = 0; i < clauses.size(); ++i) {
    const Datum& clause = clauses[i];
    if (isKeywordArgument(clause)) {
      ++i;  // `#:exists` and its like, with an operand that only contracts use
    } else if (clause.items.size() < 2) {
      failSyntax(clause.span, "This needs a name and a contract, in parentheses.");
    } else if (startsWith(clause, "struct") && clause.items.size() > 2) {
      addStructExports(exports, exporter, clause);
    } else {
      const bool renames = startsWith(clause, "rename") && clause.items.size() > 2;
      addExport(exports, exporter, clause.items[renames ? 1 : 0].text, clause.items[renames ? 2 : 0].text);
    }
  }
}

}  // namespace

Bindings Linker::exportsOf(Unit& unit, const Datum& spec) {
  TopLevel& exporter = *unit.topLevel;
  Bindings result;
  const auto add = [&](const std::string& name) { addExport(result, exporter, name, name); };
  const auto except = [&](Data names) {
    for (const Datum& name : names) result.erase(name.text);
  };
  if (spec.isSymbol()) {
    add(spec.text);
  } else if (startsWithOneOf(spec,
                             {"provide", "#%provide", "export", "combine-out", "protect-out", "protect"})) {
    for (const Datum& part : after(spec, 1)) result.merge(exportsOf(unit, part));
  } else if (startsWithOneOf(spec, {"all-defined-out", "all-defined", "all-defined-except",
                                    "prefix-all-defined", "prefix-all-defined-except"})) {
    const bool hasPrefix = spec.items[0].text.starts_with("prefix");
    expectParts(spec, hasPrefix ? 2 : 1);
    for (const std::string& type : exporter.ownDatatypes) add(type);
    for (const std::string& name : exporter.defined) add(name);
    except(after(spec, hasPrefix ? 2 : 1));
    if (hasPrefix) result = prefixed(result, spec.items[1].text);
  } else if (startsWithOneOf(spec, {"all-from-out", "all-from"})) {
    exporter.passesLibrariesOn = true;
    for (const Datum& path : after(spec, 1)) result.merge(Bindings(unit.imports[textOfPath(path)]));
  } else if (startsWith(spec, "all-from-except")) {
    expectParts(spec, 2);
    exporter.passesLibrariesOn = true;
    result = unit.imports[textOfPath(spec.items[1])];
    except(after(spec, 2));
  } else if (startsWithOneOf(spec, {"contract-out", "provide/contract"})) {
    warnOfUncheckedContract(t_.program, spec.items[0].span);
    addContractedExports(result, exporter, after(spec, 1));
  } else if (startsWith(spec, "rename") && spec.items.size() == 3 && spec.items[1].isSymbol()) {
    addExport(result, exporter, spec.items[1].text, spec.items[2].text);
  } else if (startsWithOneOf(spec, {"rename-out", "rename"})) {
    for (const Datum& part : after(spec, 1)) {
      if (part.items.size() != 2) failSyntax(part.span, "This needs two names, in parentheses.");
      addExport(result, exporter, part.items[0].text, part.items[1].text);
    }
  } else if (startsWithOneOf(spec, {"struct-out", "struct"})) {
    addStructExports(result, exporter, spec);
  } else if (startsWith(spec, "define/provide-test-suite")) {
    add(spec.items[1].text);
  } else if (startsWith(spec, "except-out")) {
    expectParts(spec, 2);
    result = exportsOf(unit, spec.items[1]);
    for (const Datum& part : after(spec, 2)) {
      for (const auto& excepted : exportsOf(unit, part)) result.erase(excepted.first);
    }
  } else if (startsWith(spec, "prefix-out")) {
    expectParts(spec, 3);
    result = prefixed(exportsOf(unit, spec.items[2]), spec.items[1].text);
  } else if (startsWith(spec, "for-meta") && spec.items.size() > 1 && spec.items[1].text == "0") {
    for (const Datum& part : after(spec, 2)) result.merge(exportsOf(unit, part));
  } else if (!startsWithOneOf(spec, {"for-syntax", "for-label", "for-template", "for-meta"})) {
    failUnsupported(spec.span, "This part of `provide`",
                    "Name what is provided, or write `(all-defined-out)`.");
  }
  return result;
}

}  // namespace ribcage::course
