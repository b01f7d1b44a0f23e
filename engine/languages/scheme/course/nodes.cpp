#include "languages/scheme/course/nodes.hpp"

#include <unordered_map>

#include "core/resolve.hpp"

namespace ribcage::course {

Node* NodeMaker::node(NodeKind kind, NodeList children) { return node(kind, Nodes(children)); }

Node* NodeMaker::node(NodeKind kind, Nodes children) {
  Node* made = program_.addNode(kind, form_->span, std::move(children));
  made->hidden = true;
  made->origin = {.form = form_, .role = Role::Plumbing};
  if (evaluating) made->origin.author = Origin::Author::Eval;
  if (form_->context != 0) made->origin.author = Origin::Author::Template;
  return made;
}

Node* NodeMaker::constant(Datum datum) {
  Node* made = node(NodeKind::Constant);
  made->datum = std::move(datum);
  return made;
}

Node* NodeMaker::symbol(std::string_view name) {
  return constant({Datum::Kind::Symbol, form_->span, std::string(name)});
}
Node* NodeMaker::number(size_t value) {
  return constant({Datum::Kind::Number, form_->span, std::to_string(value)});
}
Node* NodeMaker::boolean(bool truth) {
  return constant({Datum::Kind::Boolean, form_->span, truth ? "#t" : "#f"});
}

Scope* NodeMaker::hiddenScope(std::initializer_list<std::string_view> names) {
  std::vector<Binder> binders;
  for (const std::string_view name : names) binders.push_back({std::string(name), form_->span});
  Scope* scope = program_.addScope(std::move(binders));
  scope->hidden = true;
  return scope;
}

Node* NodeMaker::slot(const Scope* scope, size_t index) {
  Node* made = node(NodeKind::Variable);
  made->name = scope->binders[index].name;
  made->address = {scope, 0, static_cast<uint32_t>(index)};
  return made;
}

Node* NodeMaker::let(Scope* scope, NodeList values, Node* body) { return let(scope, Nodes(values), body); }

Node* NodeMaker::let(Scope* scope, Nodes values, Node* body) {
  values.push_back(body);
  Node* made = node(NodeKind::Let, std::move(values));
  made->scope = scope;
  return made;
}

Node* NodeMaker::lambda(Scope* scope, Node* body) {
  Node* made = node(NodeKind::Lambda, {body});
  made->scope = scope;
  made->bodySpan = body->span;
  return made;
}

Node* NodeMaker::visible(Node* node, Role role, Span span) const {
  node->hidden = hiding;
  node->span = span;
  if (!hiding) node->origin.role = role;
  return node;
}

Node* NodeMaker::shown(Node* node, const Datum& form, Role role) const {
  node->form = form.items[0].text;
  return visible(node, role, form.span);
}

void completeTree(Node& root, const Scopes& around) {
  struct Place {
    Node* node;
    const Scope* scope;
    uint32_t level;
  };
  std::unordered_map<const Scope*, uint32_t> levels{{nullptr, 0}};
  uint32_t outer = 0;
  for (const Scope* scope : around) levels[scope] = ++outer;
  std::vector<Place> waiting{{&root, around.empty() ? nullptr : around.back(), outer}};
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
