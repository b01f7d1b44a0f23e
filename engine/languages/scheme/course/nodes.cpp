// Making nodes, and completing a tree of them.
#include "core/resolve.hpp"
#include "languages/scheme/course/translator.hpp"

namespace ribcage::course {

Node* Translator::node(NodeKind kind, Nodes children) {
  Node* made = program.addNode(kind, span_, std::move(children));
  made->hidden = true;
  return made;
}

Node* Translator::constant(Datum datum) {
  Node* made = node(NodeKind::Constant);
  made->datum = std::move(datum);
  return made;
}

Node* Translator::symbol(std::string_view name) {
  return constant({Datum::Kind::Symbol, span_, std::string(name)});
}
Node* Translator::number(size_t value) {
  return constant({Datum::Kind::Number, span_, std::to_string(value)});
}
Node* Translator::boolean(bool truth) { return constant({Datum::Kind::Boolean, span_, truth ? "#t" : "#f"}); }

Scope* Translator::hiddenScope(std::initializer_list<std::string_view> names) {
  std::vector<Binder> binders;
  for (const std::string_view name : names) binders.push_back({std::string(name), span_});
  Scope* scope = program.addScope(std::move(binders));
  scope->hidden = true;
  return scope;
}

Scope* Translator::scopeOf(const std::vector<const Datum*>& names, std::string_view where) {
  std::vector<Binder> binders;
  binders.reserve(names.size());
  for (const Datum* name : names) binders.push_back({name->text, name->span});
  Scope* scope = program.addScope(std::move(binders));
  scope->hidden = hiding;
  requireDistinct(*scope, where);
  return scope;
}

Node* Translator::slot(const Scope* scope, size_t index) {
  Node* made = node(NodeKind::Variable);
  made->name = scope->binders[index].name;
  made->address = {scope, 0, static_cast<uint32_t>(index)};
  return made;
}

Node* Translator::let(Scope* scope, Nodes values, Node* body) {
  values.push_back(body);
  Node* made = node(NodeKind::Let, std::move(values));
  made->scope = scope;
  return made;
}

Node* Translator::lambda(Scope* scope, Node* body) {
  Node* made = node(NodeKind::Lambda, {body});
  made->scope = scope;
  made->bodySpan = body->span;
  return made;
}

Node* Translator::shown(Node* node, const Datum& form) {
  node->hidden = hiding;
  node->span = form.span;
  node->form = form.items[0].text;
  return node;
}

void completeTree(Node& root) {
  struct Place {
    Node* node;
    const Scope* scope;
    uint32_t level;
  };
  std::unordered_map<const Scope*, uint32_t> levels{{nullptr, 0}};
  std::vector<Place> waiting{{&root, nullptr, 0}};
  while (!waiting.empty()) {
    const auto [node, scope, level] = waiting.back();
    waiting.pop_back();
    if (node->kind == NodeKind::Variable || node->kind == NodeKind::Define ||
        node->kind == NodeKind::Assign) {
      node->address.depth = level - levels[node->address.scope];
    }
    if (node->scope != nullptr) {
      node->scope->owner = node;
      node->scope->parent = scope;
      levels[node->scope] = level + 1;
    }
    for (size_t index = 0; index < node->children.size(); ++index) {
      Node* child = node->children[index];
      child->parent = node;
      waiting.push_back(isInScope(*node, index) ? Place{child, node->scope, level + 1}
                                                : Place{child, scope, level});
    }
  }
}

}  // namespace ribcage::course
