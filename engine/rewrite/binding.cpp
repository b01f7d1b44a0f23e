#include "rewrite/rewriter.hpp"

// Each form that binds puts its arguments in `arguments_`, and `bind` does the rest.
namespace ribcage::rewrite {

void Rewriter::enterLet(Value let) {
  arguments_.assign(operands().begin(), operands().end());
  bind(Rule::Let, let);
}

void Rewriter::unpack(Value form) {
  const Node& node = terms_.node(form);
  const Value list = plain(operands()[0]);
  if (runtime_.listLength(list) != node.scope->parameters) failOnUnpack(runtime_, node, list);
  arguments_.clear();
  appendItems(arguments_, operands()[0]);
  bind(Rule::Unpack, form);
}

void Rewriter::bind(Rule rule, Value binderTerm) {
  const Scope& scope = *terms_.node(binderTerm).scope;
  if (needsRenaming(binderTerm)) return renameOne(binderTerm);
  pinProcedures();
  makeDefinitions(binderTerm);
  if (stepping_) event_.scope = &scope;
  const Value body = terms_.substitute(terms_.body(binderTerm), scope, arguments_);
  replaceRedex(rule, scope.binders.size() > scope.parameters ? defineLeadingValues(body) : body);
}

// A procedure is passed by its name, which a later entry may give another meaning.
void Rewriter::pinProcedures() {
  if (program_.semantics.delaysOperands()) return;
  for (Value& argument : arguments_) {
    if (!Terms::is(argument, NodeKind::Variable) || !terms_.detail(argument).isFalse()) continue;
    argument = terms_.make(NodeKind::Variable, Terms::isHidden(argument), terms_.node(argument),
                           contentOf(argument), {});
  }
}

// (letrec ((x e) …) b) becomes (define x e) … b, with the names at top level.
void Rewriter::enterLetrec(Value letrec) {
  arguments_.clear();
  if (needsRenaming(letrec)) return renameOne(letrec);
  makeDefinitions(letrec);
  const Node& node = terms_.node(letrec);
  const bool hidden = Terms::isHidden(letrec);
  parts_.clear();
  for (uint32_t i = 0; i < terms_.count(letrec); ++i) {
    const Value part = terms_.substitute(terms_.child(letrec, i), *node.scope, arguments_);
    const bool isInit = i < node.scope->parameters;
    parts_.push_back(isInit ? terms_.make(NodeKind::Define, hidden, node, arguments_[i], {&part, 1}) : part);
  }
  const Value body =
      parts_.size() == 1 ? parts_[0] : terms_.make(NodeKind::Sequence, hidden, node, kFalse, parts_);
  replaceRedex(Rule::Letrec, defineLeadingValues(body));
}

// The binders past `arguments_` are defined by the form's own code. So is one that library code assigns to.
void Rewriter::makeDefinitions(Value binderTerm) {
  const Scope& scope = *terms_.node(binderTerm).scope;
  const std::vector<Names::BinderFacts>& binders = terms_.names().of(scope).binders;
  for (uint32_t i = 0; i < binders.size(); ++i) {
    if (i == arguments_.size()) {
      arguments_.push_back(kUnassigned);
    } else if (!binders[i].assigned) {
      continue;
    }
    const uint32_t suffix = terms_.suffix(binderTerm, i);
    arguments_[i] = terms_.makeDefinition(scope, i, suffix, resolved(arguments_[i]));
    if (binders[i].name != Names::kNone) suffixesOf(binders[i].name).lifted = suffix + 1;
  }
}

// Local definitions that are values already need no steps of their own.
Value Rewriter::defineLeadingValues(Value body) {
  while (Terms::is(body, NodeKind::Sequence)) {
    const uint32_t last = terms_.count(body) - 1;
    uint32_t done = 0;
    for (; done < last; ++done) {
      const Value form = terms_.child(body, done);
      if (!Terms::is(form, NodeKind::Define) || !Terms::isDefinition(terms_.detail(form))) break;
      Value value = terms_.body(form);
      if (Terms::is(value, NodeKind::Lambda)) value = terms_.close(value);
      if (!isValue(value)) break;
      terms_.define(terms_.detail(form), resolved(value));
    }
    if (done < last) return done == 0 ? body : terms_.withoutFirst(body, done);
    body = terms_.body(body);
  }
  return body;
}

bool Rewriter::needsRenaming(Value binderTerm) { return findClash(binderTerm) || findCaptor(binderTerm); }

// A binder that is about to be defined at top level, where its name is or has been another's.
std::optional<uint32_t> Rewriter::findClash(Value binderTerm) {
  const Scope& scope = *terms_.node(binderTerm).scope;
  const std::vector<Names::BinderFacts>& binders = terms_.names().of(scope).binders;
  for (uint32_t i = 0; i < binders.size(); ++i) {
    if ((i < arguments_.size() && !binders[i].assigned) || binders[i].name == Names::kNone) continue;
    const uint32_t suffix = terms_.suffix(binderTerm, i);
    if (suffix < suffixesOf(binders[i].name).lifted) return i;
    if (suffix == 0 && terms_.names().isGlobal(scope.binders[i].name)) return i;
    // A definition in the body of a `letrec` may hide one of its names.
    for (auto hidden = static_cast<uint32_t>(arguments_.size());
         hidden < scope.parameters && i >= scope.parameters; ++hidden) {
      if (binders[hidden].name == binders[i].name && terms_.suffix(binderTerm, hidden) == suffix) return i;
    }
  }
  return std::nullopt;
}

std::optional<Terms::Captor> Rewriter::findCaptor(Value binderTerm) const {
  const Node& node = terms_.node(binderTerm);
  NameSet mentioned = 0;
  for (const Value argument : arguments_) mentioned |= terms_.mentions(argument);
  if ((mentioned & terms_.names().of(node).bindsInside) == 0) return std::nullopt;
  return terms_.findCaptor(terms_.body(binderTerm), *node.scope, arguments_);
}

// A step that leaves the redex as it was, but for one name.
void Rewriter::renameOne(Value binderTerm) {
  const bool isCall = Terms::kind(topTerm()) == NodeKind::Call;
  const auto withOperator = [this](Value procedure) {
    state_.stack[top().base + 1] = procedure;
    return reassemble();
  };
  if (isCall && Terms::is(operands()[0], NodeKind::Variable)) {
    return replaceRedex(Rule::Reveal, withOperator(resolved(operands()[0])));
  }

  const std::optional<uint32_t> clash = findClash(binderTerm);
  const Terms::Captor captor = clash ? Terms::Captor{binderTerm, *clash} : *findCaptor(binderTerm);
  const Scope& scope = *terms_.node(captor.term).scope;
  uint32_t& suffix = suffixesOf(terms_.names().of(scope).binders[captor.index].name).given;
  suffix = terms_.names().suffixAfter(suffix);
  if (stepping_) {
    event_.scope = &scope;
    event_.index = captor.index;
    event_.oldSuffix = terms_.suffix(captor.term, captor.index);
    event_.suffix = suffix;
  }
  Value renamed = terms_.rename(captor.term, captor.index, suffix);
  if (!clash) renamed = terms_.replaceInBody(binderTerm, captor.term, renamed);
  replaceRedex(clash ? Rule::Separate : Rule::Rename,
               isCall ? withOperator(terms_.close(renamed)) : plug(renamed, operands(), std::nullopt));
}

Rewriter::Suffixes& Rewriter::suffixesOf(uint32_t name) {
  if (name >= state_.suffixes.size()) state_.suffixes.resize(name + 1);
  return state_.suffixes[name];
}

}  // namespace ribcage::rewrite
