#include "core/resolve.hpp"

#include <span>
#include <unordered_map>
#include <unordered_set>

#include "syntax/messages.hpp"

namespace ribcage {
namespace {

class Resolver {
 public:
  Resolver(Program& program, const Builtins& builtins) : program_(program), builtins_(builtins) {}

  void resolve(size_t first, const Scopes& around) {
    if (!program_.entries.empty()) recallEarlierNames();
    const std::span<const Statement> statements = std::span(program_.statements).subspan(first);
    // Definitions come first among the globals, in the order of the text.
    for (const Statement& statement : statements) {
      if (statement.node->kind == NodeKind::Define) define(*statement.node);
    }
    for (Scope* scope : around) enter(*scope);
    for (const Statement& statement : statements) visit(*statement.node);
    for (Node* use : globalUses_) settle(*use);
  }

 private:
  struct Binding {
    const Scope* scope;
    uint32_t level;
    uint32_t index;
  };

  struct Name {
    std::vector<Binding> visible;  // innermost last
    std::optional<uint32_t> global;
    bool boundLocally = false;  // anywhere in the program
    bool assigned = false;      // as a global
  };

  void recallEarlierNames() {
    for (uint32_t index = 0; index < program_.globals.size(); ++index)
      names_[program_.globals[index].name].global = index;
    for (const Scope& scope : program_.scopes) {
      for (const Binder& binder : scope.binders) names_[binder.name].boundLocally = true;
    }
    for (const Node& node : program_.nodes) {
      const bool isResolved = node.kind == NodeKind::Assign && !node.hidden && node.body()->parent != nullptr;
      if (isResolved && node.address.isGlobal()) names_[node.name].assigned = true;
    }
  }

  uint32_t globalOf(const std::string& text) {
    Name& name = names_[text];
    if (!name.global) {
      name.global = static_cast<uint32_t>(program_.globals.size());
      Global& global = program_.globals.emplace_back();
      global.name = text;
      if (builtins_.primitive) global.primitive = builtins_.primitive(text);
    }
    return *name.global;
  }

  void define(const Node& node) {
    Global& global = program_.globals[globalOf(node.name)];
    if (!global.defined) global.span = node.nameSpan;
    global.defined = true;
    global.whenUnbound.reset();
  }

  void enter(Scope& scope) {
    current_ = &scope;
    ++level_;
    // Backwards, so that the first of two binders with one name wins.
    for (auto index = static_cast<uint32_t>(scope.binders.size()); index-- > 0;) {
      Name& name = names_[scope.binders[index].name];
      name.visible.push_back({&scope, level_, index});
      name.boundLocally = true;
    }
  }

  void leave() {
    for (const Binder& binder : current_->binders) names_[binder.name].visible.pop_back();
    current_ = current_->parent;
    --level_;
  }

  void locate(Node& node) {
    Name& name = names_[node.name];
    if (!name.visible.empty()) {
      const Binding& binding = name.visible.back();
      node.address = {binding.scope, level_ - binding.level, binding.index};
      return;
    }
    node.address = {nullptr, level_, globalOf(node.name)};
    if (node.kind == NodeKind::Assign) name.assigned = true;
    if (node.kind == NodeKind::Variable) globalUses_.push_back(&node);
  }

  void visit(Node& node) {
    if (node.kind == NodeKind::Variable || node.kind == NodeKind::Assign || node.kind == NodeKind::Define) {
      locate(node);
    }
    if (node.scope != nullptr) node.scope->owner = &node;
    for (size_t child = 0; child < node.children.size(); ++child) {
      if (isInScope(node, child) && current_ != node.scope) {
        node.scope->parent = current_;
        enter(*node.scope);
      }
      node.children[child]->parent = &node;
      visit(*node.children[child]);
    }
    if (node.scope != nullptr) leave();
  }

  // What can be decided about a global only once the whole program has been seen.
  void settle(Node& use) {
    Global& global = program_.globals[use.address.index];
    const Name& name = names_[use.name];
    if (global.defined) return;
    if (global.primitive == nullptr) {
      if (name.boundLocally || !builtins_.refusal) return;
      if (!global.whenUnbound || isOperator(use)) global.whenUnbound = builtins_.refusal(use);
      return;
    }
    Node* call = use.parent;
    const bool rebound = name.assigned || (name.boundLocally && program_.semantics.scope == Scoping::Dynamic);
    if (rebound || !isOperator(use)) return;
    call->kind = NodeKind::Primitive;
    call->primitive = global.primitive;
    call->name = use.name;
    call->children.erase(call->children.begin());
    use.parent = nullptr;
    use.hidden = true;
  }

  Program& program_;
  const Builtins& builtins_;
  std::unordered_map<std::string, Name> names_;
  std::vector<Node*> globalUses_;
  const Scope* current_ = nullptr;
  uint32_t level_ = 0;
};

}  // namespace

void resolve(Program& program, size_t first, const Scopes& around, const Builtins& builtins) {
  Resolver(program, builtins).resolve(first, around);
}

Scopes outermostScopes(const Program& program) {
  return program.initialScope != nullptr ? Scopes{program.initialScope} : Scopes();
}

void requireDistinct(const Scope& scope, std::string_view form) {
  if (scope.binders.size() < 2) return;
  std::unordered_set<std::string_view> seen;
  for (const Binder& binder : scope.binders) {
    if (!seen.insert(binder.name).second) failOnRepeatedName(binder, form);
  }
}

void failOnRepeatedName(const Binder& binder, std::string_view form) {
  failSyntax(binder.span, phrase("`{}` is bound twice in this {}.", excerpt(binder.name), form),
             "Give one of the two another name.");
}

bool isOperator(const Node& node) {
  return node.parent != nullptr && node.parent->kind == NodeKind::Call && node.parent->children[0] == &node;
}

bool isInScope(const Node& node, size_t child) {
  if (node.scope == nullptr) return false;
  return node.kind == NodeKind::Lambda || node.kind == NodeKind::Letrec || child + 1 == node.children.size();
}

void walk(const Program& program, const std::function<void(const Node&, const Scope*, uint32_t)>& visit) {
  struct Place {
    const Node* node;
    const Scope* scope;
    uint32_t depth;
  };
  std::vector<Place> waiting;
  for (const Statement& statement : program.statements) {
    if (!statement.library) waiting.push_back({statement.node, program.initialScope, 0});
    while (!waiting.empty()) {
      const auto [node, scope, depth] = waiting.back();
      waiting.pop_back();
      visit(*node, scope, depth);
      for (size_t child = node->children.size(); child-- > 0;) {
        waiting.push_back({node->children[child], isInScope(*node, child) ? node->scope : scope, depth + 1});
      }
    }
  }
}

}  // namespace ribcage
