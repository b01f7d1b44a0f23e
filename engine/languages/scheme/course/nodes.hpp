#pragma once

#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "core/program.hpp"

namespace ribcage::course {

using Data = std::span<const Datum>;
using Nodes = std::vector<Node*>;
// Overloads take one, so that each of the many calls with braces has no vector to make and destroy.
using NodeList = std::initializer_list<Node*>;
using Role = Origin::Role;

// The items of a list from `first` on.
inline Data after(const Datum& list, size_t first) { return Data(list.items).subspan(first); }

// Makes the nodes of the form being translated, and records where each came from. A node starts as hidden
// plumbing. It refers to its scope or built-in directly, so no name of the student's can capture it.
class NodeMaker {
 public:
  explicit NodeMaker(Program& program) : program_(program) {}

  bool hiding = false;      // even the nodes that stand for source text are hidden
  bool evaluating = false;  // the forms come from `eval`

  // While this lives, new nodes belong to the form, which the program must keep.
  class Within {
   public:
    Within(NodeMaker& maker, const Datum& form) : maker_(maker), outer_(std::exchange(maker.form_, &form)) {}
    ~Within() { maker_.form_ = outer_; }
    Within(const Within&) = delete;
    Within& operator=(const Within&) = delete;

   private:
    NodeMaker& maker_;
    const Datum* outer_;
  };

  Node* node(NodeKind kind, Nodes children);
  Node* node(NodeKind kind, NodeList children = {});
  Node* constant(Datum datum);
  Node* symbol(std::string_view name);
  Node* number(size_t value);
  Node* boolean(bool truth);
  Node* nothing() { return constant({}); }
  Scope* hiddenScope(std::initializer_list<std::string_view> names);
  Node* slot(const Scope* scope, size_t index = 0);
  Node* let(Scope* scope, Nodes values, Node* body);
  Node* let(Scope* scope, NodeList values, Node* body);
  Node* lambda(Scope* scope, Node* body);
  Node* thunk(Node* body) { return lambda(hiddenScope({}), body); }

  // Lets a node take steps.
  Node* visible(Node* node, Role role, Span span) const;
  // The same, in the name of `form`, whose keyword and span it takes.
  Node* shown(Node* node, const Datum& form, Role role = Role::Plumbing) const;

 private:
  Program& program_;
  const Datum* form_ = nullptr;
};

// Sets the parents, the scopes' owners and parents, and the depths of addresses.
void completeTree(Node& root, const Scopes& around = {});

}  // namespace ribcage::course
