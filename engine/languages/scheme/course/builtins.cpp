// The built-ins that a program reaches: primitives, and definitions of the library.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/library.hpp"
#include "runtime/primitive.hpp"
#include "syntax/reader.hpp"

namespace ribcage::course {
namespace {

constexpr const char* kLibraryName = "<library>";

// Even with `library=shown`, a check must find its place in the user's code, and checking an argument is
// noise.
bool staysHidden(const LibraryEntry& entry) {
  const std::string_view file = libraryFiles()[entry.file].name;
  return file == "checks.scm" || (file == "basics.scm" && isPrivate(entry.name));
}

void moveSpans(Datum& datum, uint32_t file, uint32_t offset) {
  datum.span = {file, datum.span.begin + offset, datum.span.end + offset};
  for (Datum& item : datum.items) moveSpans(item, file, offset);
}

// Reading is the dearest part of loading the library, so a definition is read without the rest of its file.
Datum readDefinition(const LibraryEntry& entry, uint32_t source) {
  const std::string_view text = libraryFiles()[entry.file].text;
  const size_t end = std::min(text.find("\n(", entry.offset), text.size());
  const Sources alone{
      {"", std::string(text.substr(entry.offset, end - entry.offset)), Notation::SExpression}};
  Datum definition = std::move(readData(alone, 0, {}).data.front());
  moveSpans(definition, source, entry.offset);
  return definition;
}

}  // namespace

Translator::Builtin* Translator::findBuiltin(std::string_view name) {
  if (name.empty()) return nullptr;
  const auto [entry, isNew] = builtins_.try_emplace(std::string(name));
  Builtin& found = entry->second;
  if (isNew) {
    found.primitive = findPrimitive(PrimitiveSet::Basic, name);
    if (found.primitive == nullptr) found.primitive = findPrimitive(PrimitiveSet::Course, name);
    found.entry = findInLibrary(name);
  }
  return found.primitive != nullptr || found.entry != nullptr ? &found : nullptr;
}

bool Translator::isBuiltin(std::string_view name) { return findBuiltin(name) != nullptr; }

bool Translator::reaches(std::string_view builtin) const {
  const auto found = builtins_.find(std::string(builtin));
  return found != builtins_.end() && found->second.reached;
}

uint32_t Translator::globalOf(std::string_view builtin) {
  Builtin& found = *findBuiltin(builtin);
  found.reached = true;
  if (found.global) return *found.global;
  found.global = addGlobal(std::string(builtin));
  Global& global = program.globals.back();
  global.module = kLibraryName;
  global.library = true;
  global.defined = found.entry != nullptr;
  if (found.entry != nullptr) {
    reachedEntries_.push_back(found.entry);
  } else {
    global.primitive = found.primitive;
  }
  return *found.global;
}

void Translator::adoptBuiltin(uint32_t global) {
  const std::string name = program.globals[global].name;
  Builtin* replaced = isPrivate(name) ? nullptr : findBuiltin(name);
  if (replaced == nullptr) return;
  replaced->reached = true;
  if (replaced->entry != nullptr) {
    const uint32_t original = globalOf(name);
    program.globals[global].fallback = original;
  } else {
    program.globals[global].primitive = replaced->primitive;
  }
}

Node* Translator::builtin(std::string_view name) {
  Node* use = node(NodeKind::Variable);
  use->name = name;
  use->address.index = globalOf(name);
  return use;
}

Node* Translator::apply(std::string_view builtin, Nodes operands) {
  const Builtin& found = *findBuiltin(builtin);
  const Primitive* primitive = found.primitive;
  const bool inlines = primitive != nullptr && primitive->control == Control::None &&
                       (found.entry == nullptr || operands.size() <= primitive->most);
  if (!inlines) operands.insert(operands.begin(), this->builtin(builtin));
  Node* made = node(inlines ? NodeKind::Primitive : NodeKind::Call, std::move(operands));
  if (inlines) {
    made->primitive = primitive;
    made->name = builtin;
  }
  return made;
}

std::vector<Statement> Translator::translateLibrary() {
  // What `eval` will be given cannot be known, and a replay must find the library as the first run did.
  if (reaches("eval")) {
    for (const LibraryEntry& entry : libraryEntries()) globalOf(entry.name);
  }
  topLevel = &addTopLevel(kLibraryName);
  inLibrary_ = true;
  std::vector<uint32_t> sources(libraryFiles().size());
  std::vector<Statement> statements;
  // Translating one definition reaches further ones.
  while (!reachedEntries_.empty()) {
    const LibraryEntry& entry = *reachedEntries_.back();
    reachedEntries_.pop_back();
    uint32_t& source = sources[entry.file];
    if (source == 0) {
      const LibraryFile& file = libraryFiles()[entry.file];
      source = static_cast<uint32_t>(program.sources.size());
      program.sources.emplace_back(std::string(kLibraryName) + "/" + std::string(file.name),
                                   std::string(file.text), Notation::SExpression);
    }
    hiding = program.semantics.library == LibraryCode::Hidden || staysHidden(entry);
    Node* definition = definitionOrExpression(readDefinition(entry, source));
    // Setting the library up is no part of the program's run, even when its procedures are stepped.
    definition->hidden = definition->body()->hidden = true;
    program.globals[definition->address.index].span = definition->nameSpan;
    statements.push_back({definition, {}, true, false});
  }
  inLibrary_ = hiding = false;
  std::stable_partition(statements.begin(), statements.end(), [](const Statement& statement) {
    return statement.node->body()->kind == NodeKind::Lambda;
  });
  return statements;
}

// Under dynamic scope any caller may have rebound a primitive's name, so such a name is looked up after all.
void Translator::undoInlining() {
  std::unordered_set<std::string> rebound;
  for (const Scope& scope : program.scopes) {
    for (size_t i = 0; !scope.hidden && i < scope.binders.size(); ++i) rebound.insert(scope.binders[i].name);
  }
  for (size_t id = 0, count = program.nodes.size(); id < count; ++id) {
    Node& call = program.nodes[id];
    if (call.kind != NodeKind::Primitive || call.hidden || !call.form.empty() || !rebound.contains(call.name))
      continue;
    Node* callee = builtin(call.name);
    callee->hidden = false;
    const uint32_t begin = call.span.begin + 1;
    callee->span = {call.span.file, begin,
                    std::min(call.span.end, begin + static_cast<uint32_t>(call.name.size()))};
    call.kind = NodeKind::Call;
    call.primitive = nullptr;
    call.children.insert(call.children.begin(), callee);
  }
}

void Translator::finish() {
  topLevel = &topLevels_.front();
  if (reaches("%defer-check")) {
    span_ = program.statements.back().node->span;
    program.statements.push_back({apply("%run-waiting-checks", {}), {}, false, false});
  }
  if (program.semantics.scope == Scoping::Dynamic) undoInlining();
  const std::vector<Statement> library = translateLibrary();
  program.statements.insert(program.statements.begin(), library.begin(), library.end());
  for (const Statement& statement : program.statements) completeTree(*statement.node);
}

}  // namespace ribcage::course
