#include "languages/scheme/course/course.hpp"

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
void undoInlining(Translator& t) {
  std::unordered_set<std::string> rebound;
  for (const Scope& scope : t.program.scopes) {
    for (size_t i = 0; !scope.hidden && i < scope.binders.size(); ++i) rebound.insert(scope.binders[i].name);
  }
  for (size_t id = 0, count = t.program.nodes.size(); id < count; ++id) {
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

void addWaitingChecks(Translator& t) {
  if (!t.builtins.isReached("%defer-check")) return;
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

}  // namespace
}  // namespace course

void translateCourse(Program& program, const Request& request, Reading main) {
  const auto translator = std::make_shared<course::Translator>(program);
  course::Linker(*translator, request).link(std::move(main));
  course::addWaitingChecks(*translator);
  if (!program.expansions.empty() && course::quotesVariable(program)) program.hasPlaceBoundText = true;
  if (program.semantics.scope == Scoping::Dynamic) course::undoInlining(*translator);
  course::prepareForEval(translator);
  course::addLibraryStatements(*translator);
  for (const Statement& statement : program.statements) course::completeTree(*statement.node);
}

Vocabulary courseVocabulary() {
  Vocabulary words;
  for (const auto table : course::formTables()) {
    for (const course::Form& form : table) words.keywords.emplace_back(form.keyword);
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
