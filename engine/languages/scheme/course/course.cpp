#include "languages/scheme/course/course.hpp"

#include <algorithm>
#include <memory>
#include <unordered_set>

#include "languages/scheme/course/evaluation.hpp"
#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/library.hpp"
#include "languages/scheme/course/library_statements.hpp"
#include "languages/scheme/course/linker.hpp"
#include "runtime/primitive.hpp"

namespace ribcage {

namespace course {
namespace {

// Under dynamic scope any caller may have rebound a primitive's name, so such a name is looked up after all.
void undoInlining(Translator& t, size_t firstNode) {
  std::unordered_set<std::string> rebound;
  for (const Scope& scope : t.program.scopes) {
    for (size_t i = 0; !scope.hidden && i < scope.binders.size(); ++i) rebound.insert(scope.binders[i].name);
  }
  for (size_t id = firstNode, count = t.program.nodes.size(); id < count; ++id) {
    Node& call = t.program.nodes[id];
    if (call.kind != NodeKind::Primitive || call.origin.role != Role::Whole || !rebound.contains(call.name))
      continue;
    const Datum& head = call.origin.form->items[0];
    const NodeMaker::Within within(t.make, head);
    call.kind = NodeKind::Call;
    call.primitive = nullptr;
    call.children.insert(call.children.begin(),
                         t.make.visible(t.builtins.variable(call.name), Role::Whole, head.span));
  }
}

void addWaitingChecks(Translator& t, size_t firstNode) {
  const auto defers = [](const Node& node) { return node.name == "%defer-check"; };
  if (!t.builtins.isReached("%defer-check") ||
      std::none_of(t.program.nodes.begin() + static_cast<ptrdiff_t>(firstNode), t.program.nodes.end(),
                   defers))
    return;
  const NodeMaker::Within within(t.make, t.program.keep({.span = t.program.statements.back().node->span}));
  t.program.statements.push_back({t.builtins.apply("%run-waiting-checks", {}), {}, false, false});
}

// A macro may both evaluate an operand and quote it, and then no value can be written in the operand's place.
bool quotesVariable(const Program& program) {
  std::unordered_set<uint32_t> variables;
  std::vector<const Datum*> quoted;
  for (const Node& node : program.nodes) {
    if (node.kind == NodeKind::Variable && !node.address.isGlobal()) variables.insert(node.origin.translates);
    if (node.kind == NodeKind::Constant && !node.origin.isTyped()) quoted.push_back(&node.datum);
  }
  while (!quoted.empty()) {
    const Datum& datum = *quoted.back();
    quoted.pop_back();
    if (datum.id != 0 && datum.context == 0 && variables.contains(datum.id)) return true;
    for (const Datum& item : datum.items) quoted.push_back(&item);
  }
  return false;
}

// Readies the statements from `first` on, and puts before them the part of the library that they newly reach.
void finishTranslation(const std::shared_ptr<Translator>& translator, size_t first, size_t firstNode,
                       const Scopes& around) {
  Program& program = translator->program;
  addWaitingChecks(*translator, firstNode);
  if (!program.expansions.empty() && quotesVariable(program)) program.hasPlaceBoundText = true;
  if (program.semantics.scope == Scoping::Dynamic) undoInlining(*translator, firstNode);
  prepareForEval(translator);
  addLibraryStatements(*translator, first);
  for (size_t i = first; i < program.statements.size(); ++i)
    completeTree(*program.statements[i].node, around);
}

}  // namespace
}  // namespace course

void translateCourse(Program& program, const Request& request, Reading main) {
  const auto translator = std::make_shared<course::Translator>(program);
  const auto linker = std::make_shared<course::Linker>(*translator, request);
  linker->link(std::move(main));
  course::finishTranslation(translator, 0, 0, {});
  program.translateEntry = [translator, linker](uint32_t file, const Scopes& around) {
    const size_t first = translator->program.statements.size();
    const size_t firstNode = translator->program.nodes.size();
    linker->linkEntry(file, around);
    course::finishTranslation(translator, first, firstNode, around);
  };
}

Vocabulary courseVocabulary() {
  Vocabulary words;
  for (const auto table : course::formTables()) {
    for (const course::Form& form : table) {
      if (course::findInLibrary(form.keyword) == nullptr) words.keywords.emplace_back(form.keyword);
    }
  }
  for (const PrimitiveSet set : {PrimitiveSet::Basic, PrimitiveSet::Course}) {
    for (const Primitive* primitive : primitivesIn(set)) {
      if (!course::isPrivate(primitive->name) && course::findInLibrary(primitive->name) == nullptr) {
        words.builtins.emplace_back(primitive->name);
      }
    }
  }
  for (const course::LibraryEntry& entry : course::libraryEntries()) {
    if (!course::isPrivate(entry.name)) words.builtins.emplace_back(entry.name);
  }
  return words;
}

}  // namespace ribcage
