// Finding the module that a path names: a file, a submodule, or a library of R7RS or R6RS.
#include "languages/scheme/course/dialects.hpp"
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/linker.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {

// The modules inside it are noted at once, since one of them can be required without running the rest.
Linker::Unit& Linker::addUnit(const std::string& name, File file, Unit* outer) {
  Unit& unit = units_.emplace_back(Unit{&t_.names.addTopLevel(name), std::move(file), outer});
  unit.isMain = name.empty();
  for (const Entry& entry : unit.file.entries) {
    if (isModule(*entry.form)) unit.submodules.emplace(entry.form->items[1].text, entry.form);
    declareIfLibrary(*entry.form);
  }
  return unit;
}

void Linker::instantiate(Unit& unit, Span span) {
  if (unit.stage == Unit::Stage::Built) return;
  if (unit.topLevel->name.empty()) {
    failSyntax(span, "A module cannot require the one that requires it.",
               "A submodule made with `module+` sees all of the module around it.");
  }
  descend(unit.topLevel->name, span);
  build(unit);
  underWay_.pop_back();
}

void Linker::runSubmodules(Unit& unit) {
  for (const char* name : {"test", "main"}) {
    Unit* inner = findSubmodule(unit, symbolAt(name, {}));
    if (inner == nullptr) continue;
    inner->isMain = inner->topLevel->parent != nullptr;
    descend(inner->topLevel->name, {});
    if (inner->stage == Unit::Stage::Declared) build(*inner);
    if (inner->isMain) runSubmodules(*inner);
    underWay_.pop_back();
  }
}

Linker::Unit& Linker::moduleInFile(const std::string& key) {
  Unit*& unit = modules_[key];
  if (unit == nullptr) unit = &addUnit(key, read(key), nullptr);
  return *unit;
}

Linker::Unit* Linker::moduleAt(Unit& from, const Datum& path) {
  if (path.kind == Datum::Kind::String || startsWith(path, "file")) {
    const std::optional<std::string> key = findFile(path.items.empty() ? path : path.items.back());
    return key ? &moduleInFile(*key) : nullptr;
  }
  if (startsWith(path, "quote")) {
    // Such as `'#%kernel`, which Racket has from the start.
    return path.items.back().text.starts_with("#%") ? nullptr : &submodule(from, path.items.back());
  }
  if (!startsWith(path, "submod")) return nullptr;
  expectParts(path, 2);
  const bool isRelative = path.items[1].text == "." || path.items[1].text == "..";
  Unit* unit = isRelative ? &from : moduleAt(from, path.items[1]);
  for (const Datum& step : after(path, path.items[1].text == ".." ? 1 : 2)) {
    if (unit == nullptr) break;
    unit = step.text == ".." ? unit->outer : &submodule(*unit, step);
    if (unit == nullptr) failSyntax(step.span, "There is no module around this one.");
  }
  return unit;
}

Linker::Unit* Linker::findSubmodule(Unit& owner, const Datum& name) {
  Unit*& unit = owner.inner[name.text];
  if (unit != nullptr) return unit;
  if (!owner.submodules.contains(name.text) && owner.stage == Unit::Stage::Declared)
    instantiate(owner, name.span);
  const TopLevel& outer = *owner.topLevel;
  if (unit != nullptr) return unit;
  if (owner.extensions.contains(name.text) && owner.stage == Unit::Stage::Built) {
    unit = &addUnit(phrase("{}{}{}", outer.name, outer.name.empty() ? "" : " ", name.text),
                    {outer.header, owner.extensions[name.text]}, &owner);
    TopLevel& inner = *unit->topLevel;
    inner.parent = &outer;
    inner.required = outer.required;
    inner.builtinPrefixes = outer.builtinPrefixes;
    inner.unknownLibrary = outer.unknownLibrary;
    inner.usesTestEngine = outer.usesTestEngine;
    inner.checksErrorsAtOnce = outer.checksErrorsAtOnce;
    inner.datatypes = outer.datatypes;
    inner.structs = outer.structs;
  } else if (owner.submodules.contains(name.text)) {
    const Datum& form = *owner.submodules[name.text];
    File file{languageOf(form)};
    for (const Datum& part : after(form, 3)) file.entries.push_back({&part});
    unit = &addUnit(phrase("(submod {} {})", outer.name.empty() ? "." : outer.name, name.text),
                    std::move(file), &owner);
  }
  return unit;
}

// Modules at a top level name each other as they do their own submodules, so the search goes outward.
Linker::Unit& Linker::submodule(Unit& from, const Datum& name) {
  for (Unit* owner = &from; owner != nullptr; owner = owner->outer) {
    if (Unit* found = findSubmodule(*owner, name)) return *found;
  }
  failSyntax(name.span, phrase("No module before this is called `{}`.", excerpt(name.text)));
}

bool Linker::declareIfLibrary(const Datum& form) {
  const bool isOfR6rs =
      startsWith(form, "library") && form.items.size() > 2 && startsWith(form.items[2], "export");
  if ((!isOfR6rs && !startsWith(form, "define-library")) || form.items.size() < 2) return false;
  if (!form.items[1].isList()) return false;
  const auto [entry, isNew] = libraries_.emplace(importedLibraryName(form.items[1]), nullptr);
  if (!isNew) return true;
  File file{"r7rs"};
  std::vector<const Datum*> exports;
  for (const Datum& part : after(form, 2)) {
    if (startsWith(part, "export")) {
      exports.push_back(&part);
    } else {
      file.entries.push_back({&part, nullptr, false});
    }
  }
  entry->second = &addUnit(textOfPath(form.items[1]), std::move(file), nullptr);
  entry->second->provides = std::move(exports);
  return true;
}

// The library `(a b)` may be in the file `a/b.sld`, `a/b.sls` or `a/b.scm`.
Linker::Unit* Linker::libraryNamed(const Datum& name) {
  const std::string library = importedLibraryName(name);
  const bool isStandard =
      name.items.empty() ||
      startsWithOneOf(name, {"scheme", "srfi", "rnrs", "racket", "chezscheme", "chibi", "chicken", "ice-9"});
  if (!isStandard && !libraries_.contains(library)) {
    const std::string path = pathFrom(name.span, library);
    if (const auto key = seekFile({path + ".sld", path + ".sls", path + ".scm"})) moduleInFile(*key);
  }
  const auto found = libraries_.find(library);
  return found != libraries_.end() ? found->second : nullptr;
}

}  // namespace ribcage::course
