#include "languages/scheme/course/linker.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// Other languages, such as `lazy` and `typed/racket`, would be given a wrong meaning.
void checkLanguage(const std::string& header, Span span) {
  constexpr std::string_view kKnown[] = {"eopl", "racket", "scheme", "mzscheme", "sicp",
                                         "r5rs", "r6rs",   "r7rs",   "htdp",     "neil",
                                         "plai", "l1",     "l2",     "l3",       "l4"};
  const std::string_view first = std::string_view(header).substr(0, header.find_first_of("/ "));
  if (header.empty() || std::find(std::begin(kKnown), std::end(kKnown), first) != std::end(kKnown)) return;
  failUnsupported(span, phrase("`#lang {}`", excerpt(header)),
                  "The languages are `eopl`, `racket`, `racket/base`, `sicp`, `r5rs` and `scheme`.");
}

bool isModule(const Datum& form) {
  return startsWith(form, "module") && form.items.size() >= 3 && form.items[1].isSymbol();
}

// The language of `(module name (lib "eopl.ss" "eopl") …)` is its last part.
std::string languageOf(const Datum& module) {
  const Datum& language = module.items[2];
  return language.items.empty() ? language.text : language.items.back().text;
}

bool quotes(const Datum& form, const std::string& name) {
  if (startsWith(form, "quote")) return form.items.back().isSymbol(name);
  return std::any_of(form.items.begin(), form.items.end(),
                     [&](const Datum& part) { return quotes(part, name); });
}

void noteSllgenOperands(const Datum& form, std::set<std::string_view>& names) {
  const bool isSllgen = !form.items.empty() && form.items[0].text.starts_with("sllgen:make-");
  for (const Datum& part : form.items) {
    if (isSllgen && part.isSymbol()) names.insert(part.text);
    noteSllgenOperands(part, names);
  }
}

// SLLGEN finds its tables before the run, so a file may define them below the parser that is made from them.
class LateTables {
 public:
  void note(const Datum& form) {
    const bool defines = startsWith(form, "define") && form.items.size() == 3 && form.items[1].isSymbol();
    if (defines && defined_.insert(form.items[1].text).second && wanted_.contains(form.items[1].text) &&
        startsWith(form.items[2], "quote")) {
      late_.insert(&form);
    }
    noteSllgenOperands(form, wanted_);
  }

  bool contains(const Datum* form) const { return late_.contains(form); }

 private:
  std::set<std::string_view> defined_;
  std::set<std::string_view> wanted_;
  std::set<const Datum*> late_;
};

// The grammar may be defined further down than the datatypes that are made from it.
bool waitsForGrammar(const Form* kind) {
  return kind != nullptr && kind->keyword == "sllgen:make-define-datatypes";
}

Node* misplaced(Translator& t, const Datum& form) {
  const Datum& keyword = form.items[0];
  return t.failingVariable(
      keyword,
      {ErrorKind::NotInLanguage,
       phrase("`{}` is not supported inside another form.", keyword.text),
       {},
       "Files and modules are put together before the run, so it belongs at the top level of a file."});
}

constexpr Form kModuleForms[] = {
    {"load", 1, 1, "\"file\"", misplaced},
    {"load-relative", 1, 1, "\"file\"", misplaced},
    {"include", 1, 1, "\"file\"", misplaced},
    {"require", 0, kMany, "\"file\" …", misplaced},
    {"#%require", 0, kMany, "\"file\" …", misplaced},
    {"provide", 0, kMany, "name …", misplaced},
    {"#%provide", 0, kMany, "name …", misplaced},
    {"provide/contract", 0, kMany, "(name contract) …", misplaced},
    {"import", 0, kMany, "library …", misplaced},
    {"use-modules", 0, kMany, "library …", misplaced},
    {"module", 2, kMany, "name language form …", misplaced},
    {"module*", 2, kMany, "name #f form …", misplaced},
    {"module+", 1, kMany, "name form …", misplaced},
};

}  // namespace

FormTable moduleForms() { return kModuleForms; }

Linker::File Linker::fileOf(Reading reading) {
  checkLanguage(reading.header, reading.headerSpan);
  File file{std::move(reading.header)};
  std::vector<Datum>& data = reading.data;
  // A file that is one `module` is that module. Forms after it are taken as typed at DrRacket's prompt.
  const bool isWrapped = file.header.empty() && !data.empty() && isModule(data[0]) &&
                         std::none_of(data.begin() + 1, data.end(), [&](const Datum& form) {
                           return startsWith(form, "require") && quotes(form, data[0].items[1].text);
                         });
  if (isWrapped) {
    Datum module = std::move(data[0]);
    file.header = languageOf(module);
    data.erase(data.begin());
    data.insert(data.begin(), std::make_move_iterator(module.items.begin() + 3),
                std::make_move_iterator(module.items.end()));
  }
  for (TopLevelForm& form : splitChecks(t_.program.sources, std::move(data))) {
    file.entries.push_back({&t_.program.keep(std::move(form.form)),
                            form.expected ? &t_.program.keep(std::move(*form.expected)) : nullptr});
  }
  return file;
}

void Linker::link(Reading main) {
  Unit unit{&t_.names.addTopLevel(""), true};
  build(unit, fileOf(std::move(main)));
}

void Linker::build(Unit& unit, const File& file) {
  TopLevel& topLevel = *unit.topLevel;
  TopLevel* outer = std::exchange(t_.names.topLevel, &topLevel);
  topLevel.header = file.header;
  topLevel.usesTestEngine = topLevel.usesTestEngine || file.header.starts_with("htdp");
  // The language `scheme` includes `scheme/pretty`.
  if (file.header == "scheme" && topLevel.parent == nullptr)
    topLevel.bindings["pretty-print"] = {.builtin = "pretty-write"};
  for (const Entry& entry : file.entries) gather(unit, entry);
  if (missing_) throw Diagnostic(*missing_);
  LateTables tables;
  for (const Entry& entry : unit.body) tables.note(*entry.form);
  std::stable_partition(unit.body.begin(), unit.body.end(),
                        [&](const Entry& entry) { return tables.contains(entry.form); });
  for (const Entry& entry : unit.body) {
    if (waitsForGrammar(entry.scanned.definition)) t_.scan(*entry.form);
  }
  t_.names.rewindTopLevel();
  for (const Entry& entry : unit.body) t_.names.claimAssignedNames(*entry.form);
  for (Entry& entry : unit.body) {
    entry.scanned.macroUse = entry.macroUse;
    Statement statement{t_.translate(entry.scanned)};
    if (entry.expected != nullptr) statement.expected = *entry.expected;
    // As in Racket, a required `#lang eopl` module keeps its values to itself.
    statement.reported =
        entry.reported && entry.scanned.definition == nullptr && (unit.isMain || file.header != "eopl");
    t_.program.statements.push_back(std::move(statement));
  }
  // A file that is no module has no way to say what it provides.
  if (file.header.empty() && unit.provides.empty()) {
    topLevel.exports = exportsOf(unit, listAt({symbolAt("all-defined-out", {})}, {}));
  }
  for (const Datum* form : unit.provides) topLevel.exports.merge(exportsOf(unit, *form));
  if (unit.isMain) runSubmodules(unit);
  t_.names.topLevel = outer;
}

void Linker::gather(Unit& unit, Entry entry) {
  const Datum& form = t_.macros.expandHead(*entry.form);
  if (entry.macroUse == nullptr && &form != entry.form) entry.macroUse = entry.form;
  entry.form = &form;
  const Form* kind = t_.formOf(form);
  if (kind != nullptr && kind->keyword == "begin" && form.isList()) return gatherSequence(unit, entry);
  if (kind != nullptr && kind->translate == misplaced) return gatherModuleForm(unit, *kind, form);
  entry.scanned = waitsForGrammar(kind) ? ScannedForm{&form, nullptr, kind} : t_.scan(form);
  unit.body.push_back(std::move(entry));
}

// Each part becomes a form of the top level, unless all turn out to be expressions.
void Linker::gatherSequence(Unit& unit, Entry entry) {
  const Datum& form = *entry.form;
  const Translator::Descent descent(t_, form);
  const auto first = static_cast<ptrdiff_t>(unit.body.size());
  const uint64_t moduleFormsBefore = moduleFormsSeen_;
  for (const Datum& part : after(form, 1)) {
    gather(unit,
           {&part, &part == &form.items.back() ? entry.expected : nullptr, entry.reported, entry.macroUse});
  }
  const auto defines = [](const Entry& part) { return part.scanned.definition != nullptr; };
  if (moduleFormsSeen_ != moduleFormsBefore ||
      std::any_of(unit.body.begin() + first, unit.body.end(), defines))
    return;
  unit.body.erase(unit.body.begin() + first, unit.body.end());
  entry.scanned = {&form};
  unit.body.push_back(std::move(entry));
}

void Linker::gatherModuleForm(Unit& unit, const Form& kind, const Datum& form) {
  const std::string_view keyword = kind.keyword;
  ++moduleFormsSeen_;
  checkShape(kind, form);
  if (keyword.starts_with("load") || keyword == "include") {
    splice(unit, form);
  } else if (keyword.ends_with("require")) {
    for (const Datum& spec : after(form, 1)) require(unit, spec);
  } else if (keyword.find("provide") != std::string_view::npos) {
    unit.provides.push_back(&form);
  } else if (keyword == "module+" || (keyword == "module*" && form.items[2].text == "#f")) {
    std::vector<Entry>& entries = unit.extensions[expectName(form, form.items[1]).text];
    for (const Datum& part : after(form, keyword == "module+" ? 2 : 3)) entries.push_back({&part});
  } else if (keyword.starts_with("module")) {
    unit.submodules[expectName(form, form.items[1]).text] = &form;
  }
}

void Linker::descend(const std::string& key, const Datum& path) {
  if (std::find(underWay_.begin(), underWay_.end(), key) != underWay_.end()) {
    failSyntax(path.span, phrase("`{}` needs itself, through `{}`.", excerpt(key), excerpt(underWay_.back())),
               "Files cannot load or require each other in a circle. Move what both need into a third.");
  }
  // Following one file takes about as much of the C++ stack as four levels of parentheses.
  if (underWay_.size() >= t_.program.limits.nesting / 4) failNesting(path.span, t_.program.limits);
  underWay_.push_back(key);
}

void Linker::splice(Unit& unit, const Datum& form) {
  const Datum& path = form.items[1];
  if (path.kind != Datum::Kind::String) {
    failUnsupported(path.span, "A file name that is computed", "Write the name itself, in double quotes.");
  }
  const std::optional<std::string> key = findFile(path);
  if (!key) return;
  // Files that each load the next twice would double the program each time.
  bytesLoaded_ += request_.files.at(*key).size() + 1;
  if (bytesLoaded_ > 2 * t_.program.limits.sourceBytes) {
    throw Diagnostic{.kind = ErrorKind::Limit,
                     .message = "Counting each `load` of a file, the program is past the source limit.",
                     .span = form.span,
                     .limit = "source"};
  }
  descend(*key, path);
  for (const Entry& entry : read(*key).entries) gather(unit, {entry.form, entry.expected, false});
  underWay_.pop_back();
}

const TopLevel* Linker::moduleAt(const Datum& path) {
  const std::optional<std::string> key = findFile(path);
  if (!key) return nullptr;
  if (!modules_.contains(*key)) {
    descend(*key, path);
    Unit unit{&t_.names.addTopLevel(*key)};
    build(unit, read(*key));
    underWay_.pop_back();
    modules_[*key] = unit.topLevel;
  }
  return modules_[*key];
}

const TopLevel& Linker::submodule(Unit& unit, const Datum& name) {
  Unit* owner = &unit;
  while (owner != nullptr && !owner->submodules.contains(name.text)) owner = owner->outer;
  if (owner == nullptr)
    failSyntax(name.span, phrase("No module before this is called `{}`.", excerpt(name.text)));
  const std::string key =
      phrase("(submod {} {})", owner->topLevel->name.empty() ? "." : owner->topLevel->name, name.text);
  if (!modules_.contains(key)) {
    const Datum& form = *owner->submodules[name.text];
    File file{languageOf(form)};
    for (const Datum& part : after(form, 3)) file.entries.push_back({&part});
    descend(key, name);
    Unit inner{&t_.names.addTopLevel(key)};
    inner.outer = owner;
    build(inner, file);
    underWay_.pop_back();
    modules_[key] = inner.topLevel;
  }
  return *modules_[key];
}

void Linker::runSubmodules(Unit& unit) {
  for (const char* name : {"test", "main"}) {
    if (const auto whole = unit.submodules.find(name); whole != unit.submodules.end()) {
      submodule(unit, whole->second->items[1]);
    }
    if (!unit.extensions.contains(name)) continue;
    const TopLevel& outer = *unit.topLevel;
    Unit inner{&t_.names.addTopLevel(phrase("{}{}{}", outer.name, outer.name.empty() ? "" : " ", name)),
               true};
    inner.outer = &unit;
    inner.topLevel->parent = &outer;
    inner.topLevel->required = outer.required;
    inner.topLevel->builtinPrefixes = outer.builtinPrefixes;
    inner.topLevel->usesTestEngine = outer.usesTestEngine;
    inner.topLevel->datatypes = outer.datatypes;
    inner.topLevel->structs = outer.structs;
    build(inner, {outer.header, unit.extensions[name]});
  }
}

}  // namespace ribcage::course
